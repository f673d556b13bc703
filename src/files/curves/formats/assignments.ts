import { toCell, type Cell } from '../cell';
import { checkPointCount } from '../limits';
import { matchAt, readList, readRange, type Literal } from './lists';
import { Ranges, type Variable } from './variables';

export interface Assignments {
  variables: Variable[];
  /** The lines whose lists are part of an expression. */
  computed: number[];
  /** The lines that compute a list anew from itself. */
  changed: number[];
  /** The text outside the values and comments. */
  rest: string;
}

const COMMENT = /('[^'\n]*'(?!\s*[;%])|"[^"\n]*")|(?<![\d])[#%].*/g;
const BLOCK_COMMENT = /^ *%\{ *\n[^]*?(?:^ *%\} *$|(?![^]))|"""[^]*?"""/gm;
const PROMPT = /^(?:>>>?|(?:In |Out)\[\d+\]:|octave:\d+>) ?/gm;
/** It may hold an index, as in `ber(:, 1)`, `ber{1}` and `ber['A']`, or a unit in brackets. */
const NAME = String.raw`[\p{L}_'"](?:\([^\n=;[\]{}()]{0,30}\)|\[[\w'" -]{1,30}\]|\{\d+\}|[^\n=:;,[\]{}()]){0,60}`;
/** A sign, perhaps after a type; or only a space, as `print('BER', ber)` leaves. */
const SIGN = String.raw`(?:: *[\w.]+(?:\[\w+\])? *(?==))?([=:]|<-| (?=\[ *[-+\d.e]+[ ,]+[-\d.]))`;
const UNNAMED = String.raw`^[ \t]*(?=\[|[\w.]*(?:array|[tT]ensor)\()`;
const STATEMENT = new RegExp(
  String.raw`(?:^|[;{]|,(?= *['"])|(?<=[\]\d]),(?= *\w+ = ))[ \t]*(${NAME})${SIGN}[ \t]*(?:\n *(?=\[|array\())?|${UNNAMED}`,
  'gmu',
);
const WRAPPER = /(?:(?:[\w.]*(?:array|[tT]ensor|list))\(\s*){0,3}(?:c(?=\())?/y;
const LIST_START = /[[(](?:[[(\s]|\.\.\.){0,200}(?:[-+−]?\.?\d|['"]|nan|inf|none|np\.|float)/iy;
const STATEMENT_END = /(?:,\s*dtype=[\w.]+)?\s{0,80}?[)\]]*(?:\.?'|\.T)?(?: *dB)?[ \t]*(?=[;,}]|$)/my;
/** After trimming: a common factor, the start of more columns, a row of numbers, or nothing. */
const DISPLAY_LINE = /^(?:1\.0+e([-+]\d+) \*|(Columns?) \d[\w :]*|([-\d.NI][-+\d\s.eNaInf]*))?$/;

/** The lists, matrices and ranges that MATLAB, Octave, Python and NumPy write. Nothing is evaluated. */
export function findAssignments(text: string): Assignments {
  const source = text
    .replace(BLOCK_COMMENT, (comment) => comment.replace(/.+/g, ''))
    .replace(PROMPT, '')
    .replace(COMMENT, '$1');
  const found: Assignments = { variables: [], computed: [], changed: [], rest: '' };
  const ranges = new Ranges();
  const names = new Set<string>();
  let [line, counted, readUpTo] = [1, 0, 0];
  for (const match of source.matchAll(STATEMENT)) {
    const [{ length }, name = '', sign] = match;
    if (match.index < readUpTo || /^(par)?for /.test(name)) continue;
    const start = match.index + length;
    for (; counted < start; counted++) if (source[counted] === '\n') line++;
    const at = start + (matchAt(WRAPPER, source, start)?.[0].length ?? 0);
    const value = matchAt(LIST_START, source, at)
      ? readList(source, at, line, ranges)
      : sign === '='
        ? (readRange(source, at, line, ranges) ?? readDisplay(source, at, line))
        : null;
    if (value && matchAt(STATEMENT_END, source, value.end)) {
      const bareName = name.trim().replace(/^['"]|['"]$|^ans$/g, '');
      if (value.rows.length > 0) found.variables.push({ name: bareName, rows: value.rows });
      names.add(bareName);
      found.rest += source.slice(readUpTo, match.index);
      readUpTo = value.end;
    } else if (
      sign === '=' &&
      changesList(name, matchAt(/[^\n;]{0,200}/y, source, start)?.[0] ?? '', names)
    ) {
      found.changed.push(line);
    } else if (sign === '=' && matchAt(/[^\n;{]{0,80}\[ *[-\d.]+[ ,]/y, source, start))
      found.computed.push(line);
  }
  found.rest += source.slice(readUpTo);
  return found;
}

/** `snr = snr + 3`, or `snr += 3`, whose operator ends up in `target`. */
function changesList(target: string, expression: string, lists: ReadonlySet<string>): boolean {
  const name = target.replace(/[-+*/ ]+$/, '');
  return lists.has(name) && (name !== target.trim() || expression.split(/\W+/).includes(name));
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
