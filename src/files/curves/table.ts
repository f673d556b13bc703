import { max, range } from 'd3';
import { toCell, type Cell } from './cell';
import { checkCellCount, checkPointCount } from './limits';
import { quote } from './messages';

/** What a format finds in a file. It says nothing of which columns are error rates. */
export interface Contents {
  tables: Table[];
  /** Titles and comments, which may say what the axes are. */
  remarks: string[];
  notes: string[];
  /** Our own export has columns that are known, and need no guess. */
  usualChoice?: Choice;
}

/** One way to read a text, and how many of its numbers that would take. */
export interface Form {
  numbers: number;
  read: () => Contents;
}

export interface Table {
  columns: Column[];
  /** Tells the table from others with the same columns. */
  title?: string;
  /** Only a gap or a remark parts it from the table before, so it may be the rest of that one. */
  mayContinue?: boolean;
  /** The file has its columns in rows. */
  isTurned?: boolean;
}

export interface Column {
  /** Empty where the file gives none. */
  name: string;
  /** What stands over several columns, outermost first: a row above the header, an axis label, parent keys. */
  headings?: string[];
  /** From 1, through all the tables, once they are stacked. */
  number?: number;
  /** A column may be shorter than its neighbours. */
  cells: Cell[];
  /** Marks the column of titles that is added when tables are stacked. */
  titles?: 'separate' | 'mayContinue';
}

/** Columns by name, or by number from 1: one, an array, or several joined by commas. */
export type ColumnList = string | number | readonly (string | number)[];

/** The columns of each role. A role that is left out is guessed. */
export interface Choice {
  x?: ColumnList;
  y?: ColumnList;
  by?: ColumnList;
  /** x in dB, in place of a column: an array, or text such as `0:2:10`. */
  xValues?: number | readonly number[] | string;
}

const EMPTY = toCell('', 0);

export function cellOf(column: Column, row: number): Cell {
  return column.cells[row] ?? EMPTY;
}

export function headingOf({ headings }: Column): string {
  return headings?.at(-1) ?? '';
}

/** How a message names a column. */
export function titleOf({ name, number }: Column): string {
  return name ? quote(name) : `column ${number}`;
}

export function valuesOf({ cells }: Pick<Column, 'cells'>): number[] {
  return cells.map((cell) => cell.value).filter((value) => value !== null);
}

export function heightOf(columns: readonly Column[]): number {
  return max(columns, ({ cells }) => cells.length) ?? 0;
}

/** Short rows are filled with empty cells. */
export function transpose(rows: Cell[][]): Cell[][] {
  const width = max(rows, (row) => row.length) ?? 0;
  checkCellCount(width * rows.length);
  return range(width).map((at) => rows.map((row) => row[at] ?? toCell('', row[0]?.line ?? 0)));
}

/** One column for each key that any record has. */
export function columnsOfRecords(records: Map<string, Cell>[]): Column[] {
  checkPointCount(records.length);
  const names = [...new Set(records.flatMap((record) => [...record.keys()]))];
  checkCellCount(names.length * records.length);
  return names.map((name) => ({ name, cells: records.map((record) => record.get(name) ?? EMPTY) }));
}
