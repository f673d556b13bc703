import { cellAt, countNumbers, isWords, toCell, type Cell, type Row } from '../cell';
import { checkPointCount } from '../limits';
import { quote, refusal } from '../messages';

export type Pair = [x: Cell, y: Cell];

const SEPARATORS = Object.entries({ comma: ',', semicolon: ';', colon: ':', ampersand: '&', tab: '\t' });

/** The points of `\addplot coordinates {…}`, whose brace opens on `firstLine`. Error bars are dropped. */
export function coordinatePairs(data: string, firstLine: number): Pair[] {
  const pairs: Pair[] = [];
  let line = firstLine;
  for (const [token, point] of data.matchAll(/(?:\+-|[-+]=)\s*\([^()]*\)|\[[^[\]]*\]|\(([^()]*)\)|\n|\S+/g)) {
    const parts = point?.split(',');
    if (parts?.length === 2) checkPointCount(pairs.push([toCell(parts[0], line), toCell(parts[1], line)]));
    else if (!/^(\+-|[-+]=|\[|\n)/.test(token))
      throw refusal(line, `${quote(token)} is not a point. Write it as (x,y), with decimal points.`);
    line += token.split('\n').length - 1;
  }
  return pairs;
}

/** The points of `\addplot table [options] {…}`, from the columns that pgfplots would take. */
export function tablePairs(data: string, firstLine: number, options: Map<string, string>): Pair[] {
  if (!/\n|\\\\/.test(data))
    throw refusal(firstLine, `the points are in ${quote(data)}, not in this file. Open that table instead.`);
  if (options.has('x expr') || options.has('y expr'))
    throw refusal(firstLine, 'the plot computes its points from an expression. Write the values out.');
  const separator = SEPARATORS.find((names) => names.includes(options.get('col sep') ?? ''))?.[1] ?? /\s+/;
  const rows = data.split('\n').flatMap((text, index): Row[] => {
    const [line, texts] = [firstLine + index, text.split('\\\\').map((row) => row.trim())];
    const filled = texts.filter((row) => !/^(#|$)/.test(row));
    return filled.map((row) => ({ line, cells: row.split(separator).map((cell) => toCell(cell, line)) }));
  });
  const header = rows[0]?.cells.some(isWords) && countNumbers(rows[0]) === 0 ? rows.shift() : null;

  const columnOf = (axis: string, usual: number): number => {
    const name = options.get(axis);
    if (name === undefined) return Number(options.get(`${axis} index`) ?? usual);
    const column = header?.cells.findIndex((cell) => cell.text === name) ?? -1;
    if (column < 0) throw refusal(firstLine, `the table has no column ${quote(name)}. Correct “${axis}=”.`);
    return column;
  };
  const [x, y] = [columnOf('x', 0), columnOf('y', 1)];
  return rows.map((row) => [cellAt(row, x), cellAt(row, y)]);
}
