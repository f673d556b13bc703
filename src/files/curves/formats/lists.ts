import { textCell, toCell, type Cell } from '../cell';
import { checkCellCount } from '../limits';
import { refusal } from '../messages';
import type { Ranges } from './variables';

/** A value as code writes it, and the place after it. */
export interface Literal {
  rows: Cell[][];
  end: number;
}

const NUMBER = String.raw`[-+]?(?!0\d)(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const COLON_RANGE = new RegExp(`(${NUMBER}) *: *(${NUMBER})(?: *: *(${NUMBER}))?`, 'y');
const RANGE_CALL = new RegExp(
  String.raw`(?:\w+\.)?(a?range|linspace)\( *(${NUMBER})(?: *, *(${NUMBER}))?(?: *, *(?:num *= *|step *= *)?(${NUMBER}))?(?:, *dtype=[\w.]+)? *\)`,
  'y',
);
const ITEM =
  /'[^'\n]*'|"[^"\n]*"|(?:\w+\.)?(?:float|int)\d*\('?([^()']*)'?\)|\.\.\.(?: *(?:[a-zA-Z].*)?\n)?|[^\s,;[\]()]+|[^ \t]/y;
/** Python ends a line of a list with a comma, and NumPy fills it to nearly 75 characters. */
const WRAPPED = /, *\n|^.{55,}\n/;

export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** `0:2:10`, `range(0, 11, 2)`, `np.arange(…)` or `linspace(…)`, with plain numbers only. */
export function readRange(source: string, at: number, line: number, ranges: Ranges): Literal | null {
  const colon = matchAt(COLON_RANGE, source, at);
  const match = colon ?? matchAt(RANGE_CALL, source, at);
  if (!match) return null;
  const numbers = match
    .slice(colon ? 1 : 2)
    .filter(Boolean)
    .map(Number);
  const [a, b, c] = numbers;
  let cells: Cell[];
  if (colon) cells = numbers.length === 2 ? ranges.through(a, 1, b, line) : ranges.through(a, b, c, line);
  else if (match[1] === 'linspace') {
    // MATLAB and NumPy differ in how many points they give when none are asked for.
    if (numbers.length < 3) return null;
    cells = ranges.steps(a, (b - a) / (c - 1), c, line);
  } else {
    const [from, to, step = 1] = numbers.length === 1 ? [0, a] : numbers;
    cells = ranges.steps(from, step, Math.ceil((to - from) / step), line);
  }
  return { rows: [cells], end: at + match[0].length };
}

/** The list or matrix whose bracket opens at `start`. */
export function readList(source: string, start: number, firstLine: number, ranges: Ranges): Literal {
  // Inner brackets and semicolons end a row. A line end does so in MATLAB, but Python wraps long lists.
  const rows: Cell[][] = [[]];
  const lines: Cell[][] = [[]];
  let [at, line, depth, deepest, cells] = [start, firstLine, 0, 0, 0];
  const add = (cell: Cell): void => {
    checkCellCount(++cells);
    for (const all of [rows, lines]) all[all.length - 1].push(cell);
  };
  do {
    if (at >= source.length) throw refusal(firstLine, 'the list is never closed. Copy all of it.');
    const range = readRange(source, at, line, ranges);
    const [text = '', unwrapped = text] = (range ? null : matchAt(ITEM, source, at)) ?? [];
    at = range?.end ?? at + Math.max(1, text.length);
    if (range) range.rows[0].forEach(add);
    else if (text === '[' || text === '(') deepest = Math.max(deepest, ++depth);
    else if (text === ']' || text === ')' || text === ';') {
      if (text !== ';') depth--;
      for (const all of [rows, lines]) all.push([]);
    } else if (text.endsWith('\n')) {
      line++;
      if (text === '\n') lines.push([]);
    } else if (/^['"]./.test(text)) add(textCell(text.slice(1, -1), line));
    else if (text === '...') add(textCell('a gap (...)', line));
    else if (text !== ',' && text !== '') add(toCell(unwrapped.replace(/^(np|numpy|math)\./, ''), line));
  } while (depth > 0);

  const [byRow, byLine] = [rows, lines].map((all) => all.filter((row) => row.length > 0));
  const isWrapped = source[at] !== ';' && WRAPPED.test(source.slice(start, at));
  const isMatrix = deepest === 1 && !isWrapped && byLine.every((row) => row.length === byLine[0].length);
  return { rows: isMatrix ? byLine : byRow, end: at };
}
