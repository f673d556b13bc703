import { textOf, cellAt, countNumbers, isNumber, isWords, type Row } from './cell';
import { quote, refusal } from './messages';

/** Splits the rows of a table into what stands above the numbers, the numbers, and what follows. */
export function findBody(rows: Row[]): { above: Row[]; body: Row[]; below: Row[] } {
  const typical = firstTypicalRow(rows);
  const column = typical.cells.findIndex(isNumber);
  const belongs = (row: Row): boolean => isNumber(cellAt(row, column)) || !row.cells.some(isWords);
  // A mistyped number at either end belongs to the body, where it is refused rather than skipped.
  const isMistyped = (row: Row): boolean => countNumbers(row) > 0 && /\d/.test(cellAt(row, column).text);

  let start = rows.indexOf(typical);
  while (start > 0 && countNumbers(rows[start - 1]) > 0 && belongs(rows[start - 1])) start--;
  const end = rows.findLastIndex((row) => belongs(row) || isMistyped(row)) + 1;
  return { above: rows.slice(0, start), body: rows.slice(start, end), below: rows.slice(end) };
}

/** Titles can hold numbers too, but the rows of data share the places where they hold words. */
function firstTypicalRow(rows: Row[]): Row {
  const shapes = new Map<string, { first: Row; count: number }>();
  let typical: { first: Row; count: number } | undefined;
  for (const row of rows) {
    if (countNumbers(row) < 2) continue;
    const key = row.cells.flatMap((cell, column) => (isWords(cell) ? [column] : [])).join();
    const shape = shapes.get(key) ?? { first: row, count: 0 };
    shapes.set(key, shape);
    if (++shape.count >= (typical?.count ?? 0)) typical = shape;
  }
  if (typical) return typical.first;

  const suspect = rows.find((row) => countNumbers(row) > 0) ?? rows.at(-1);
  if (!suspect) throw refusal(1, 'the file holds only comments. Take the # or % off the rows of points.');
  throw refusal(
    suspect.line,
    `${quote(textOf(suspect))} is not a pair of numbers, nor is any other line. Give each point as x in dB, then an error rate.`,
  );
}
