import { Refusal } from '../settings/refusal';

import Papa from 'papaparse';

type Cell = string | number | boolean | null;
export type CsvRow = Record<string, Cell>;

/** Nested fields join their names with `_`, and `value` takes its parent's: ser, ser_low, ser_high. */
export function flatten(record: object, prefix = ''): CsvRow {
  const row: CsvRow = {};
  for (const [name, value] of Object.entries(record) as [string, Cell | object | undefined][]) {
    const column = name === 'value' ? prefix : prefix ? `${prefix}_${name}` : name;
    if (typeof value === 'object' && value !== null) Object.assign(row, flatten(value, column));
    else if (value !== undefined) row[column] = value;
  }
  return row;
}

/** This formula is how a spreadsheet keeps leading zeros. */
export function asDigits(bits: string): string {
  return `="${bits}"`;
}

/** Where a spreadsheet would start a formula, also one that splits cells at semicolons, tabs or line ends. */
const FORMULA = String.raw`(?=['"\s]*[-=+@]|[\t\r\n])`;

/** For what a user wrote, such as a curve's name: an apostrophe keeps a spreadsheet from running it. */
export function asUserText(text: string): string {
  return text.replace(new RegExp(`(?<=^|[;\t\r\n])${FORMULA}`, 'g'), "'");
}

export function fromUserText(cell: string): string {
  return cell.replace(new RegExp(`(?<=^|[;\t\r\n])'${FORMULA}`, 'g'), '');
}

/** Cells are written as they are, so that a program reads plain data. A custom alphabet is long, and is written once. */
export function toCsv(rows: readonly CsvRow[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const once = rows.map((row, i) => ({
    ...row,
    ...(i > 0 && row.settings_symbols === rows[i - 1].settings_symbols && { settings_symbols: null }),
    // A link holds the user's names too, and means the same with its semicolons escaped.
    ...(typeof row.link === 'string' && { link: row.link.replace(new RegExp(`;${FORMULA}`, 'g'), '%3B') }),
  }));
  return `${Papa.unparse(once, { columns: rows.length > 0 ? columns : undefined })}\r\n`;
}

/** A file with a header and no rows would pass for a result. */
export function requireRows<T>(rows: readonly T[]): readonly T[] {
  if (rows.length === 0)
    throw new Refusal('there are no results to save. Show a curve, or wait for its first points.');
  return rows;
}
