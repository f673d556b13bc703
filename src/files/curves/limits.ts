import { UnreadableFile } from './curveFile';

export const MOST_BYTES = 5_000_000;
const MOST_POINTS = 100_000;
/** Titles and comments hold digits too. */
const MOST_TITLES = 1000;

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES) {
    throw new UnreadableFile('The file is larger than 5 MB. Keep only the curves to plot, or fewer points.');
  }
}

export function checkPointCount(points: number): void {
  if (points > MOST_POINTS) {
    throw new UnreadableFile('The file holds more than 100,000 points. Keep fewer curves or fewer points.');
  }
}

/** Refuses a long table before the work of splitting it into cells. */
export function checkRowCount(text: string): void {
  const lineWithDigit = /\d.*/g;
  let rows = -MOST_TITLES;
  while (lineWithDigit.test(text)) checkPointCount(++rows);
}
