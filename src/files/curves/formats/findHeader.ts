import { max, min, pairs } from 'd3';
import { cellAt, countNumbers, filledWidth, isFilled, isFraction, type Row } from '../cell';
import { namesX } from '../names';
import type { Block } from './findBlocks';

export interface Header {
  row: Row;
  /** With their units, where a row of units follows. */
  names: string[];
  /** From the row above, in which a digitizer names each pair of X and Y columns. */
  headings: string[];
}

const UNIT = /^(\(.*\)|\[.*\]|db|%|-|)$/i;

/** The nearest row above the numbers that names their columns; failing that, the nearest such comment. */
export function findHeader({ above, comments, body }: Block): Header | null {
  const width = max(body, filledWidth) ?? 0;
  const room = max(body, (row) => row.cells.length) ?? 0;
  const firstColumn = min(body, (row) => row.cells.findIndex(isFilled)) ?? 0;
  const namesColumns = (row: Row): boolean =>
    filledWidth(row) >= Math.min(width, firstColumn + 2) && !isUnits(row) && !isTitle(row);
  const fits = (row: Row): boolean => {
    // A short row is still the header if it names the x axis, or if the unnamed column numbers the rows.
    if (filledWidth(row) < filledWidth(body[0])) return hasXName(row) || lacksIndex(filledWidth(row), body);
    // The words of a long row cannot be matched to the columns if an index comes before x.
    return filledWidth(row) <= room || (namesX(cellAt(row, firstColumn).text) && !hasIndexThenX(body));
  };

  const plain = above.findLast((row) => namesColumns(row) && fits(row));
  const commented = comments.filter((row) => namesColumns(row) && filledWidth(row) === width);
  const commentedX = commented.findLast((row) => hasXName(row) && row.line > (plain?.line ?? 0));
  // `# seed 1` is a setting, but `# power 2 4` names curves by number.
  const wordy = commented.findLast(
    (row) => hasXName(row) || countNumbers(row) === 0 || (width > 2 && countNumbers(row) === width - 1),
  );
  const row = plain && hasXName(plain) ? plain : (commentedX ?? plain ?? wordy);
  if (!row) return null;

  const neighbours = above.includes(row) ? above : comments;
  const [before, after] = [-1, 1].map((step): Row | undefined => neighbours[neighbours.indexOf(row) + step]);
  const names = row.cells.slice(0, filledWidth(row)).map(({ text }, column) => {
    const unit = after && isUnits(after) ? cellAt(after, column).text.replace(/^[([-]|[)\]]$/g, '') : '';
    return unit ? `${text} (${unit})` : text;
  });
  const given = names.filter(Boolean);
  const needsHeadings = new Set(given).size < given.length || given.some((name) => /^y$/i.test(name));
  return { row, names, headings: before && needsHeadings ? headingsIn(before, names) : [] };
}

/** A heading stands over the X of its pair, and holds for the columns up to the next heading. */
function headingsIn(row: Row, names: string[]): string[] {
  const texts = names.map((_, at) => cellAt(row, at).text);
  const spread = (some: string[]): string[] => {
    let last = '';
    return some.map((text) => (last = text || last));
  };
  return texts[0] === '' && /^y$/i.test(names[0]) ? spread(texts.toReversed()).toReversed() : spread(texts);
}

/** `BER vs SNR`, `Nt = 4, Nr = 4`, `Figure 3: …` or `Date: …` may have as many cells as the table by chance. */
export function isTitle(row: Row): boolean {
  const texts = row.cells.filter(isFilled).map((cell) => cell.text);
  if (texts.some((text) => /^(=|vs\.?|versus|against)$/i.test(text))) return true;
  if (/^(fig(ure|\.)?|table) \d+[.:] /i.test(texts.join(' '))) return true;
  // `K=1, K=2` names curves, and so does any such row that leaves the corner above x empty.
  const keys = texts.flatMap((text) => /^[^=]+(?==.)/.exec(text) ?? []);
  const setsEachOnce = new Set(keys).size === keys.length;
  const isSetting =
    (/=./.test(texts[0]) && isFilled(row.cells[0]) && setsEachOnce) ||
    (/[=:]$/.test(texts[0]) && texts.slice(1).some((text) => /^\d[-\d.:/]*,?$/.test(text)));
  return !hasXName(row) && (isSetting || row.cells.some(isFraction));
}

/** R and pandas leave the column of row numbers out of the header. */
export function lacksIndex(names: number, body: Row[]): boolean {
  const first = body[0].cells[0].value ?? 0;
  const isNumbered = body.every((row, at) => row.cells[0].value === first + at);
  if (!isNumbered || body.some((row) => filledWidth(row) !== names + 1)) return false;
  return body.some((row) => (cellAt(row, 1).value ?? 2) > 1 || (cellAt(row, 1).value ?? 0) < 0);
}

function hasIndexThenX(body: Row[]): boolean {
  const second = body.map((row) => cellAt(row, 1).value ?? NaN);
  const isSweep = pairs(second).every(([a, b]) => a < b && b <= 100);
  return body[0].cells[0].value === 0 && isSweep && lacksIndex(filledWidth(body[0]) - 1, body);
}

export function hasXName(row: Row): boolean {
  return row.cells.some((cell) => namesX(cell.text));
}

export function isUnits(row: Row): boolean {
  return row.cells.every((cell) => UNIT.test(cell.text));
}
