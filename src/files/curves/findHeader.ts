import { cellAt, isFilled, isFraction, isNumber, isWords, type Row } from './cell';
import { countOf } from '../../model/countOf';
import { quote, refusal } from './messages';
import { namesX } from './names';

export interface Header {
  line: number;
  /** With their units, where a row of units follows. */
  names: string[];
  /** The row above, in which a digitizer names each pair of X and Y columns. */
  groups: string[];
}

const UNIT = /^(\(.*\)|\[.*\]|db|%|-|)$/i;

export function filledWidth(row: Row): number {
  return row.cells.findLastIndex(isFilled) + 1;
}

/** The nearest row above the numbers that names their columns; failing that, the nearest such comment. */
export function findHeader(above: Row[], comments: Row[], body: Row[]): Header | null {
  const width = body.reduce((most, row) => Math.max(most, filledWidth(row)), 0);
  const firstColumn = body.reduce((least, row) => Math.min(least, row.cells.findIndex(isFilled)), width);
  const hasXName = (row: Row): boolean => row.cells.some((cell) => namesX(cell.text));
  const namesColumns = (row: Row): boolean => filledWidth(row) > firstColumn + 1 && !isUnits(row);
  const room = body.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const fits = (row: Row): boolean => {
    // A short row that names the x axis is still the header: the rows wider than it are at fault.
    if (filledWidth(row) < filledWidth(body[0])) return hasXName(row);
    return filledWidth(row) <= room || namesX(cellAt(row, firstColumn).text);
  };
  const commentsAbove = comments.filter((row) => row.line < body[0].line);

  const plain = above.findLast((row) => namesColumns(row) && fits(row));
  const commented = commentsAbove.filter((row) => namesColumns(row) && filledWidth(row) === width);
  const commentedX = commented.findLast((row) => hasXName(row) && row.line > (plain?.line ?? 0));
  const header = plain && hasXName(plain) ? plain : (commentedX ?? plain ?? commented.at(-1));
  if (!header) return null;
  checkNotData(header);

  const neighbours = above.includes(header) ? above : commentsAbove;
  const next = neighbours[neighbours.indexOf(header) + 1];
  const names = header.cells.slice(0, filledWidth(header)).map(({ text }, column) => {
    const unit = next && isUnits(next) ? cellAt(next, column).text.replace(/^[([-]|[)\]]$/g, '') : '';
    return unit ? `${text} (${unit})` : text;
  });
  const groups = neighbours[neighbours.indexOf(header) - 1]?.cells.map((cell) => cell.text) ?? [];
  return { line: header.line, names, groups };
}

/** Unquoted decimal commas, or a header that lacks a name, would shift every value after them. */
export function checkWidths(header: Pick<Header, 'line' | 'names'>, body: Row[]): void {
  const wide = body.find((row) => filledWidth(row) > header.names.length);
  if (!wide) return;
  throw refusal(
    wide.line,
    `the row has ${countOf(filledWidth(wide), 'cell')}, but the header on line ${header.line} names ${header.names.length}. ` +
      'Name every column, and use semicolons between numbers that have decimal commas.',
  );
}

function isUnits(row: Row): boolean {
  return row.cells.every((cell) => UNIT.test(cell.text));
}

function checkNotData(header: Row): void {
  const first = header.cells.find(isWords);
  if (!first || namesX(first.text)) return;
  if (header.cells.some(/^[-+−(]?\d/.test(first.text) ? isNumber : isFraction)) {
    throw refusal(header.line, `${quote(first.text)} is not a number. Correct it, or start the line with #.`);
  }
}
