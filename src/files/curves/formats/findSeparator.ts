import { sum } from 'd3';
import { countNumbers, isWords, type Row } from '../cell';
import { DELIMITERS, delimitedRow } from './delimitedRows';
import { spacedRow } from './spacedRows';

export const SPACES = ' ';

const SAMPLE_LINES = 100;
const SAMPLE_LENGTH = 2000;
/** What a wrong separator leaves in a cell: `0; 0` or `-4,`. */
const NUMBERS_RUN_TOGETHER = /^[-+−\d.,e]*[;|,\s][-+−\d.,;|e\s]*$/i;

export function splitLine(text: string, separator: string, line: number): Row {
  return separator === SPACES ? spacedRow(text, line) : delimitedRow(text, separator, line);
}

/**
 * The separator that cuts the lines into numbers. Papa Parse's own guess goes by cell counts,
 * which decimal commas and titles mislead.
 */
export function findSeparator(lines: string[]): string {
  const withDigits = lines.filter((text) => /\d/.test(text));
  const ends = withDigits.toSpliced(SAMPLE_LINES, withDigits.length - 2 * SAMPLE_LINES);
  const sample = ends.map((text) => text.slice(0, SAMPLE_LENGTH));
  const separators = [...DELIMITERS, SPACES];
  const scores = separators.map((separator) => sum(sample, (text) => score(splitLine(text, separator, 0))));
  const best = Math.max(...scores);
  // Spaces cut whatever tabs cut, and titles besides, so an earlier separator need only come close.
  return separators.find((_, index) => scores[index] > best / 2) ?? ',';
}

function score(row: Row): number {
  const numbers = countNumbers(row);
  const words = row.cells.filter(isWords);
  if (numbers === 0 || row.cells.length < 2) return 0;
  const isClean = numbers >= 2 && !words.some((cell) => NUMBERS_RUN_TOGETHER.test(cell.text));
  return (isClean ? 1 : 0.1) * (numbers / (numbers + words.length));
}
