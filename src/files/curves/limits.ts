import { Refusal } from '../../settings/refusal';

export const MOST_BYTES = 5_000_000;
const MOST_POINTS = 100_000;
/** Room for the counts and settings that simulators print beside each point. */
const MOST_CELLS_PER_POINT = 30;
/** Titles and comments hold digits too. */
const MOST_TITLES = 1000;

export function checkSize(bytes: number, excess = 'is larger than'): void {
  if (bytes > MOST_BYTES) {
    throw new Refusal(`The file ${excess} 5 MB. Keep only the curves to plot, or fewer points.`);
  }
}

export function checkPointCount(points: number): void {
  if (points > MOST_POINTS) {
    throw new Refusal('The file holds more than 100,000 points. Keep fewer curves or fewer points.');
  }
}

export function checkCellCount(cells: number): void {
  checkPointCount(cells / MOST_CELLS_PER_POINT);
}

/** Refuses a long text before the work of splitting it into cells. */
export function checkRowCount(text: string, linesPerPoint = 1): void {
  const lineWithDigit = /\d.*/g;
  let rows = -MOST_TITLES;
  while (lineWithDigit.test(text)) checkPointCount(++rows / linesPerPoint);
}
