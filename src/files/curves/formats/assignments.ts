import { toCell, type Cell } from '../cell';
import { checkPointCount } from '../limits';
import { matchAt, readList, readRange, type Literal } from './lists';
import { Ranges, type Variable } from './variables';

export interface Assignments {
  variables: Variable[];
  /** The lines whose lists are part of an expression. */
  computed: number[];
  /** The text outside the values and comments. */
  rest: string;
}

const COMMENT = /('[^'\n]*'(?!\s*[;%])|"[^"\n]*")|(?<![\d])[#%].*/g;
const STATEMENT =
  /(?:^|[;{]|,(?= *['"]))[ \t]*([\p{L}_'"](?:[^\n=:;,[\]{}]|, ?:\)){0,60}|[\w/ ]{1,20}\[dB\] ?)([=:]|<-)[ \t]*|^[ \t]*(?:Out\[\d+\]: *)?(?=\[|[\w.]*(?:array|tensor)\()/gmu;
const WRAPPER = /(?:(?:[\w.]*(?:array|tensor|list))\(\s*){0,3}(?:c(?=\())?/y;
const LIST_START = /[[(](?:[[(\s]|\.\.\.){0,200}(?:[-+−]?\.?\d|['"]|nan|inf|none|np\.|float)/iy;
const STATEMENT_END = /(?:,\s*dtype=[\w.]+)?\s{0,80}?\)*(?:\.?'|\.T)?(?: *dB)?[ \t]*(?=[;,}]|$)/my;
/** After trimming: a common factor, the start of more columns, a row of numbers, or nothing. */
const DISPLAY_LINE = /^(?:1\.0+e([-+]\d+) \*|(Columns?) \d[\w :]*|([-\d.NI][-+\d\s.eNaInf]*))?$/;

/** The lists, matrices and ranges that MATLAB, Octave, Python and NumPy write. Nothing is evaluated. */
export function findAssignments(text: string): Assignments {
  const source = text.replace(COMMENT, '$1');
  const found: Assignments = { variables: [], computed: [], rest: '' };
  const ranges = new Ranges();
  let [line, counted, readUpTo] = [1, 0, 0];
  for (const match of source.matchAll(STATEMENT)) {
    const [{ length }, name = '', sign] = match;
    if (match.index < readUpTo || /^(par)?for /.test(name)) continue;
    for (; counted < match.index; counted++) if (source[counted] === '\n') line++;
    const start = match.index + length;
    const at = start + (matchAt(WRAPPER, source, start)?.[0].length ?? 0);
    const value = matchAt(LIST_START, source, at)
      ? readList(source, at, line, ranges)
      : sign === '='
        ? (readRange(source, at, line, ranges) ?? readDisplay(source, at, line))
        : null;
    if (value && matchAt(STATEMENT_END, source, value.end)) {
      const bareName = name.trim().replace(/^['"]|['"]$|^ans$/g, '');
      if (value.rows.length > 0) found.variables.push({ name: bareName, rows: value.rows });
      found.rest += source.slice(readUpTo, match.index);
      readUpTo = value.end;
    } else if (sign === '=' && matchAt(/[^\n;]{0,80}\[ *[-\d.]+[ ,]/y, source, start))
      found.computed.push(line);
  }
  found.rest += source.slice(readUpTo);
  return found;
}

/** What MATLAB shows under `name =`: indented rows, perhaps with a common factor, and wrapped in groups of columns. */
function readDisplay(source: string, start: number, firstLine: number): Literal | null {
  if (source[start] !== '\n') return null;
  const rows: Cell[][] = [];
  let [end, row, exponent] = [start, 0, ''];
  for (let line = firstLine + 1; end < source.length; line++) {
    const text = matchAt(/.*/y, source, end + 1)?.[0] ?? '';
    const match = DISPLAY_LINE.exec(text.trim());
    if (!match || (match[3] && !/^\s/.test(text))) break;
    const [, factor, nextColumns, numbers] = match;
    if (factor) exponent = `e${factor}`;
    if (nextColumns) row = 0;
    if (numbers) {
      const cells = (rows[row++] ??= []);
      const texts = numbers.split(/\s+/);
      checkPointCount(cells.length + texts.length);
      for (const number of texts) cells.push(toCell(number.replace(/\d$/, `$&${exponent}`), line));
    }
    end += text.length + 1;
  }
  return rows.length > 0 ? { rows, end } : null;
}
