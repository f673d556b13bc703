import { pairs, sum } from 'd3';
import { isNumber, numberCell, textCell, type Cell } from '../cell';
import { checkPointCount } from '../limits';
import { leftOut } from '../messages';
import { namesRate } from '../names';
import { columnsOfRecords, type Contents, type Form, type Table } from '../table';
import { findAxis, quantityOf, resultNames, type IsX } from './logAxis';
import { fieldsOf, type Field } from './logFields';
import { titlesOf } from './titles';

/** Values under one x, and the text above them. A name that comes again starts another row with that x. */
type LogRow = { x: Field; cells: Map<string, Cell>; repeat: number; above: string[] };

/** Such lines may give an SNR and an error rate too, but are read only where no others do. */
const TRAINING = /\b(epoch|loss)\b/i;
/** MATLAB shows a value under its name. */
const DISPLAYED = /=(\n+) +(\S+)$(?!\n +[-\d])/gm;
/** Keeps the place of x among the columns, however it is spelt. */
const X = '\n';
/** The lines above a row in which its title is sought. */
const NEAR = 100;

/** Reads a text as a stream of named numbers, each of which belongs to the latest x. `rest` is the other text. */
export function findLog(text: string): Form & { rest: string } {
  const texts = text.replace(DISPLAYED, '= $2$1').split('\n');
  let count = 0;
  const parsed = texts.map((line, at) => {
    const fields = fieldsOf(line, at + 1);
    checkPointCount((count += Number(fields.length > 1)));
    return fields;
  });
  const isX = findAxis(parsed);
  const untrained = parsed.map((fields, at) => (fields.some(isX) && TRAINING.test(texts[at]) ? [] : fields));
  const isTraining = untrained.filter((fields) => fields.some(isX)).length < 2;
  const { rows, unread } = rowsOf(isTraining ? parsed : untrained, texts, isX);
  checkPointCount(rows.length);
  const numbers = sum(rows, ({ cells }) => [...cells.values()].filter(isNumber).length);
  const lost = unread.flatMap(({ name, cell }) => (isNumber(cell) && namesRate(name) ? cell.line : []));
  const remarks = texts.filter((line, at) => line && !parsed[at].some(isX));
  const notes = leftOut('error rate', 'with no curve', lost);
  const rest = texts.map((line, at) => (parsed[at].length > 0 ? '' : line)).join('\n');
  const read = (): Contents => ({ tables: tablesOf(rows), remarks, notes });
  return { numbers: isTraining ? Math.sign(numbers) : numbers, read, rest };
}

function rowsOf(lines: Field[][], texts: string[], isX: IsX): { rows: LogRow[]; unread: Field[] } {
  const [results, hasX] = [resultNames(lines, isX), lines.map((fields) => fields.some(isX))];
  const namesIn = (some: Field[][]): Set<string> => new Set(some.flat().map(({ name }) => name));
  // A result that stands above the first x, and not below the last, is printed before its x.
  const early = namesIn(lines.slice(0, hasX.indexOf(true)));
  for (const name of namesIn(lines.slice(hasX.lastIndexOf(true)))) early.delete(name);
  const [rows, unread, held, above]: [LogRow[], Field[], Field[], string[]] = [[], [], [], []];

  function place(x: Field, name: string, cell: Cell): void {
    let last = rows.at(-1);
    const isSameX = last?.x.cell.value === x.cell.value;
    if (!last || !isSameX || (name !== X && last.cells.has(name))) {
      // An x that is only announced gets no row.
      const idle = last && ![...last.cells.keys()].some((one) => results.has(one)) ? rows.pop() : null;
      const repeat = last && isSameX ? last.repeat + Number(!idle) : 1;
      rows.push((last = { x, cells: new Map(), repeat, above: idle?.above.slice(-NEAR) ?? [] }));
    }
    last.cells.set(name, cell);
    last.above.push(...above.splice(0).slice(-NEAR));
  }

  for (const [at, fields] of lines.entries()) {
    const own = fields.filter(({ name }) => results.has(name));
    let x = fields.find(isX) ?? rows.at(-1)?.x;
    const isEarly = !hasX[at] && own.some(({ name }) => early.has(name));
    if (isEarly || !x || !own[0]) for (const field of fields) (isEarly ? held : unread).push(field);
    if (!isEarly && x && (hasX[at] || own.length > 0)) {
      for (const field of held.splice(0, hasX[at] ? Infinity : 0).concat(own[0] ? fields : x)) {
        if (isX(field) && (x = field).label) place(x, 'label', textCell(x.label));
        place(x, isX(field) ? X : field.name, field.cell);
      }
    } else if (texts[at].trim()) above.push(texts[at].replace(/^[#%\s]+/, '').trim());
  }
  return { rows, unread };
}

/** A table for each sweep. One ends where x steps back, unless the points only came out of order. */
function tablesOf(rows: LogRow[]): Table[] {
  const valueOf = ({ x }: LogRow): number => x.cell.value ?? 0;
  const steps = [0, ...pairs(rows, (a, b) => Math.sign(valueOf(b) - valueOf(a)))];
  const back = -(steps.find(Boolean) ?? 1);
  const isOneSweep = new Set(rows.map(valueOf)).size > sum(steps, Math.abs);
  const sweeps: LogRow[][] = [];
  for (const [at, row] of rows.entries()) {
    const restarts = steps[at] === back && (!isOneSweep || row.above.length > 0);
    if (at === 0 || restarts || quantityOf(row.x) !== quantityOf(rows[at - 1].x)) sweeps.push([]);
    sweeps[sweeps.length - 1].push(row);
  }
  const titles = titlesOf(sweeps.map(([first]) => first.above));
  // A label that never changes, such as "Simulating", tells nothing apart.
  if (new Set(rows.map(({ x }) => x.label)).size === 1) for (const { cells } of rows) cells.delete('label');
  const hasRepeats = rows.some(({ repeat }) => repeat > 1);
  return sweeps.map((sweep, at) => {
    const columns = columnsOfRecords(sweep.map(({ x, cells }) => cells.set(X, x.cell)));
    for (const column of columns) if (column.name === X) column.name = sweep[0].x.key;
    if (hasRepeats) columns.push({ name: 'repeat', titles: 'mayContinue', cells: repeatsOf(sweep) });
    return { columns, title: titles[at], mayContinue: true };
  });
}

/** What tells rows under one x apart if no label does: the line above each, or else its turn. */
function repeatsOf(rows: LogRow[]): Cell[] {
  const titles = titlesOf(rows.map(({ above }) => above));
  const isTitled = !titles.includes('');
  return rows.map(({ repeat }, at) => (isTitled ? textCell(titles[at]) : numberCell(repeat)));
}
