import { pairs } from 'd3';
import { isWords, type Cell } from '../cell';
import { namesRate, namesX } from '../names';
import { cellOf, transpose, type Table } from '../table';
import { isEvenlySpaced, likenessToX } from './shapes';

/** Stands up the tables of bare numbers that have x in their first row. */
export function orient(tables: Table[]): Table[] {
  const upright: Table[] = [];
  let turned: Table | undefined;
  for (const table of tables) {
    if (turned && holdsMoreCurves(table, turned)) {
      for (const column of turn(table).columns) turned.columns.push(column);
    } else {
      turned = liesOnItsSide(table) ? turn(table) : undefined;
      upright.push(turned ?? table);
    }
  }
  return upright;
}

function turn(table: Table): Table {
  return {
    ...table,
    columns: transpose(table.columns.map(({ cells }) => cells)).map((cells) => ({ name: '', cells })),
  };
}

/** With no names to go by, x is the first row if that leaves only error rates below it, or if only it is a sweep. */
function liesOnItsSide({ columns }: Table): boolean {
  if (columns.length < 2 || columns.some(({ name }) => namesX(name) || namesRate(name))) return false;
  const firstRow = columns.map((column) => cellOf(column, 0));
  const firstColumn = columns[0].cells;
  const isBare = columns.every(({ name }) => name === '');
  if (firstColumn.length === 1) return isBare && firstRow.length > 2;
  // Other names may be the words of a title, but then the first column is no sweep.
  if (!isBare && (isEvenlySpaced(firstColumn) || firstRow.some(isWords) || firstRow.every(couldBeRate)))
    return false;
  const isWide = firstRow.length >= firstColumn.length;
  const isOnlySweep = isEvenlySpaced(firstRow) && !isEvenlySpaced(firstColumn);
  if (!columns.every(({ cells }) => cells.slice(1).every(couldBeRate))) {
    return isBare && isWide && isOnlySweep && !firstRow.slice(1).every(couldBeRate);
  }
  if (!firstRow.slice(1).every(couldBeRate)) return true;
  const lead = likenessToX(firstRow) - likenessToX(firstColumn);
  const rowsFall = pairs(columns).every(([left, right]) =>
    left.cells.every(({ value }, row) => row === 0 || (cellOf(right, row).value ?? 0) < (value ?? 1)),
  );
  return isOnlySweep
    ? lead >= 0 || (firstRow.length > 3 && rowsFall && likenessToX(firstRow) > 0)
    : isWide && lead > 0 && firstColumn.every(couldBeRate) && !isEvenlySpaced(firstColumn);
}

/** After a gap, rows of error rates with no x of their own. */
function holdsMoreCurves({ columns, mayContinue = false }: Table, turned: Table): boolean {
  const firstRow = columns.map((column) => cellOf(column, 0));
  const isAsWide = columns.length === turned.columns[0].cells.length;
  return (
    mayContinue &&
    isAsWide &&
    firstRow.every(couldBeRate) &&
    likenessToX(firstRow) < 2 &&
    !isEvenlySpaced(firstRow)
  );
}

function couldBeRate({ value }: Cell): boolean {
  return value === null || (value >= 0 && value <= 1);
}
