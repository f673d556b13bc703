import { pairs } from 'd3';
import { isNumber, isWords } from '../cell';
import { namesRate, namesX } from '../names';
import { cellOf, heightOf, transpose, valuesOf, type Column, type Table } from '../table';
import { isOnGrid, isSweep, isWithinOne, rises, type Cells } from './shapes';

/** Stands up the tables that have a curve in each row. `points` is the number of x values that the user has given. */
export function orient(tables: Table[], points?: number): Table[] {
  const upright: Table[] = [];
  for (const table of tables) {
    const [{ columns, mayContinue }, last] = [table, upright.at(-1)];
    const row = { cells: columns.map((column) => cellOf(column, 0)) };
    const hasNoX = isWithinOne(row) && likenessToX(row) < 2 && !isSweep(row);
    // After a gap, more rows of error rates may follow.
    if (last?.isTurned && mayContinue && hasNoX && columns.length === heightOf(last.columns))
      last.columns = last.columns.concat(turn(table).columns);
    else if (hasRowsOfRates(columns, points) || hasRowOfX(columns, row) || endsWithX(columns))
      upright.push(turn(table));
    else upright.push(table);
  }
  return upright;
}

/** A first column of text gives the names. */
function turn(table: Table): Table {
  const [{ cells: first }] = table.columns;
  const names = first.some(isWords) && !first.some(isNumber) ? first : null;
  const rows = transpose(table.columns.slice(names ? 1 : 0).map(({ cells }) => cells));
  const columns = rows.map((cells, at) => ({ name: names?.[at].text ?? '', cells }));
  return { ...table, isTurned: true, columns };
}

/** Error rates alone lie in rows where only a row has a value for each x, or where wide bare rows all fall. */
function hasRowsOfRates(columns: Column[], points?: number): boolean {
  const [numeric, height] = [columns.filter(({ cells }) => !cells.every(isWords)), heightOf(columns)];
  if (!numeric.every(isWithinOne)) return false;
  if (points) return numeric.length === points && height % points !== 0;
  const falls = pairs(numeric.map(valuesOf)).every(([a, b]) => b.every((value, at) => value <= a[at]));
  const isWide = numeric.length > Math.max(2, height) && numeric.every(({ name }) => name === '');
  return isWide && falls && !isSweep(numeric[0]) && likenessToX(numeric[0]) < 3;
}

/** With no names to go by, x is the first row if that leaves only error rates below it, or if only it is a sweep. */
function hasRowOfX(columns: Column[], row: Cells): boolean {
  if (columns.length < 2 || columns.some(({ name }) => namesX(name) || namesRate(name))) return false;
  const [first, isBare] = [columns[0], columns.every(({ name }) => name === '')];
  if (first.cells.length === 1) return isBare && columns.length > 2;
  // Other names may be the words of a title, but then the first column is no sweep.
  if (row.cells.some(isWords) || (!isBare && (isSweep(first) || isWithinOne(row)))) return false;
  const [isWide, isOnlySweep] = [columns.length >= first.cells.length, isSweep(row) && !isSweep(first)];
  const goesOnAsRates = ({ cells }: Cells): boolean => isWithinOne({ cells: cells.slice(1) });
  if (!columns.every(goesOnAsRates)) return isBare && isWide && isOnlySweep && !goesOnAsRates(row);
  if (!goesOnAsRates(row)) return true;
  const lead = likenessToX(row) - likenessToX(first);
  if (isOnlySweep) return lead >= 0 || (columns.length > 3 && rises(row));
  return isWide && lead > 0 && isWithinOne(first) && !isSweep(first);
}

/** A sweep past 1 is no row of error rates, though all the rows above it are. */
function endsWithX(columns: Column[]): boolean {
  const last = { cells: columns.map((column) => cellOf(column, heightOf(columns) - 1)) };
  const above = columns.flatMap(({ cells }) => cells.slice(0, -1));
  return above.length > 0 && isSweep(last) && !isWithinOne(last) && isWithinOne({ cells: above });
}

function likenessToX(line: Cells): number {
  return 2 * Number(isOnGrid(line)) + Number(rises(line));
}
