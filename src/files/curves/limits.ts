import { Refusal } from '../../settings/refusal';

export const MOST_BYTES = 5_000_000;
const MOST_POINTS = 100_000;
/** Room for the counts and settings that simulators print beside each point. */
const MOST_CELLS_PER_POINT = 30;
/** Titles and comments hold digits too. */
const MOST_TITLES = 1000;
const SMALL_ARRAY = 1000;
export const TOO_LARGE = 'spans more than 100,000 points or unpacks to more than 5 MB';
/** Of structs, cell arrays and JSON's objects within each other. */
export const DEEPEST = 12;

export function checkSize(bytes: number, excess = 'is larger than', most = MOST_BYTES): void {
  if (bytes > most)
    throw new Refusal(`The file ${excess} ${most / 1e6} MB. Keep only the curves to plot, or fewer points.`);
}

export function checkPointCount(points: number): void {
  if (points > MOST_POINTS)
    throw new Refusal('The file holds more than 100,000 points. Keep fewer curves or fewer points.');
}

export function checkCellCount(cells: number): void {
  checkPointCount(cells / MOST_CELLS_PER_POINT);
}

export const elementCount = (sizes: number[]): number => sizes.reduce((a, b) => a * b, 1);

/** Whether an array is read, after `kept` numbers have been. Large ones must not crowd out the results. */
export function hasRoom(sizes: number[], kept: number): boolean {
  const count = elementCount(sizes);
  const fits = sizes.every((size) => size <= MOST_POINTS) && (kept + count) * 8 <= MOST_BYTES;
  return fits || count <= SMALL_ARRAY;
}

/** Tells a text that is too long before the work of splitting it. */
export function matchesMoreThan(most: number, pattern: RegExp, text: string): boolean {
  for (let count = 0; pattern.test(text);) if (++count > most) return true;
  return false;
}

export function checkRowCount(text: string, linesPerPoint = 1): void {
  if (matchesMoreThan(MOST_POINTS * linesPerPoint + MOST_TITLES, /\d.*/g, text)) checkPointCount(Infinity);
}
