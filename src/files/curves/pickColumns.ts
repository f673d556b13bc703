import { cellAt, isFilled, isFraction, isNumber, isWords, type Cell, type Row } from './cell';
import { filledWidth, type Header } from './findHeader';
import { checkPointCount } from './limits';
import { quote, refusal } from './messages';
import { namesPercent, namesTimingOrSpread, namesX, xRank } from './names';

export interface Column {
  index: number;
  name: string;
  cells: Cell[];
}

export interface Columns {
  curves: { x: Column; y: Column }[];
  /** Counts, timings and labels. */
  others: Column[];
}

/** Room for the counts and settings that simulators print beside each point. */
const MOST_CELLS_PER_POINT = 30;

/** Says which columns hold x, which hold error rates, and which x goes with each. */
export function pickColumns(header: Header | null, body: Row[]): Columns {
  const width = body.reduce((most, row) => Math.max(most, filledWidth(row)), header?.names.length ?? 0);
  checkPointCount((width * body.length) / MOST_CELLS_PER_POINT);
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    name: header?.names[index] ?? '',
    cells: body.map((row) => cellAt(row, index)),
  })).filter((column) => column.name !== '' || column.cells.some(isFilled));

  const xColumns = pickXColumns(columns);
  const picked: Columns = { curves: [], others: [] };
  let [x] = xColumns;
  for (const column of columns) {
    if (xColumns.has(column)) x = column;
    else if (namesX(column.name) && !holdsOnlyRates(column)) picked.others.push(column);
    else if (holdsRates(column, header !== null && (column.name !== '' || column.index < x.index))) {
      picked.curves.push({ x, y: column });
    } else picked.others.push(column);
  }
  if (picked.curves.length > 0) return picked;

  // Reading the likeliest column anyway brings out the line and the value at fault.
  const y = picked.others.find((column) => column.index > x.index);
  if (y && !namesTimingOrSpread(y.name)) return { curves: [{ x, y }], others: [] };
  throw refusal(body[0].line, 'no column holds error rates. Put x in dB first, then rates between 0 and 1.');
}

function pickXColumns(columns: Column[]): Set<Column> {
  const numeric = columns.filter((column) => column.cells.some(isNumber));
  // A curve may be called `SNR-adaptive`; its values give it away.
  const named = numeric.filter((column, at) => namesX(column.name) && (at === 0 || !holdsOnlyRates(column)));
  // An x column of nothing but text is to be refused, not replaced by its neighbour.
  const unreadable = columns.find((column) => namesX(column.name) && column.cells.some(isWords));
  if (named.length === 0 && unreadable) return new Set([unreadable]);
  const inDb = named.filter((column) => !/(\b|_)lin(ear)?\b/i.test(column.name));
  if (named.length > 0 && inDb.length === 0) {
    throw refusal(named[0].cells[0].line, `${quote(named[0].name)} is not in dB. Convert it with 10·log10.`);
  }
  const best = inDb.reduce((rank, column) => Math.min(rank, xRank(column.name)), Infinity);
  return new Set(inDb.length > 0 ? inDb.filter((column) => xRank(column.name) === best) : [numeric[0]]);
}

function holdsOnlyRates({ cells }: Column): boolean {
  return cells.some(isFraction) && cells.every((cell) => isFraction(cell) || !cell.value);
}

function holdsRates({ name, cells }: Column, isNamed: boolean): boolean {
  if (namesTimingOrSpread(name)) return false;
  if (cells.some(isFraction) || namesPercent(name)) return true;
  // Without a name, a column of other numbers may be a second x or half of a decimal comma.
  if (!isNamed) return cells.some(isNumber);
  return !cells.some((cell) => isWords(cell) || (cell.value ?? 0) !== 0);
}
