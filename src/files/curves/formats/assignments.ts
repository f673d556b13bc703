import { DISPLAY_MARK, readDisplay } from '../../printouts/display';
import { Literals, type Literal } from '../../printouts/literals';
import { matchAt, withoutComments, type Entry } from '../../printouts/source';
import { textCell, toCell, type Cell } from '../cell';
import { leftOut, refusal } from '../messages';
import type { Contents, Form } from '../table';
import { Workspace } from './variables';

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
const LIST_START = /[[(](?:[[(\s]|\.\.\.){0,200}(?:[-+−]?\.?\d|['"]|nan|inf|none|np\.|float|array)/iy;
const STATEMENT_END = /(?:,\s*dtype=[\w.]+)?\s{0,80}?[)\]]*(?:\.?'|\.T)?(?: *dB)?[ \t]*(?=[;,}]|$)/my;
const NUMPY_SCALAR = /^(?:\w+\.)?(?:float|int)\d*\('?(.*?)'?\)$|^(?:np|numpy|math)\./;
const COMPUTED = 'the list is part of an expression, and nothing is evaluated. Write the values out.';
const DISPLAYED_ROW = /^\s+[-\d.NI][-+\d\s.eNaInf]*$/;

/** The lists, matrices and ranges that MATLAB, Octave, Python and NumPy write, and the text outside them. */
export function findAssignments(text: string): Form & { rest: string } {
  const source = withoutComments(text);
  const [workspace, literals, names] = [new Workspace(), new Literals(), new Set<string>()];
  const [computed, changed]: number[][] = [[], []];
  let [line, counted, readUpTo, rest] = [1, 0, 0, ''];
  for (const match of source.matchAll(STATEMENT)) {
    const [{ length }, name = '', sign] = match;
    if (match.index < readUpTo || /^(par)?for /.test(name)) continue;
    const start = match.index + length;
    for (; counted < start; counted++) if (source[counted] === '\n') line++;
    const at = start + (matchAt(WRAPPER, source, start)?.[0].length ?? 0);
    const isList = matchAt(LIST_START, source, at);
    if (!isList && sign !== '=') continue;
    const value = isList
      ? literals.list(source, at, line)
      : (literals.range(source, at, line) ?? displayAt(source, at, line));
    if (value && matchAt(STATEMENT_END, source, value.end)) {
      const isRagged = value.rows.some((row) => row.length !== value.rows[0].length);
      const rows = (isRagged && value.unwrapped) || value.rows;
      const bareName = name.trim().replace(/^['"]|['"]$|^ans$/g, '');
      const sizes = [rows.length, rows[0]?.length ?? 0];
      workspace.add([bareName], sizes, () => rows.map((row) => row.map(cellOf)));
      names.add(bareName);
      rest += source.slice(readUpTo, match.index);
      readUpTo = value.end;
    } else if (sign === '=') {
      const expression = matchAt(/[^\n;]{0,200}/y, source, start)?.[0] ?? '';
      if (changesList(name, expression, names)) changed.push(line);
      else if (/^[^{]{0,80}\[ *[-\d.]+[ ,]/.test(expression)) computed.push(line);
    }
  }
  const read = (): Contents => {
    if (computed.length > 0 && names.size === 1) throw refusal(computed[0], COMPUTED);
    const { tables, notes } = workspace.contents(literals.longRanges);
    notes.push(...leftOut('list', 'in an expression, since nothing is evaluated', computed));
    notes.push(...leftOut('change', 'to a list, since nothing is evaluated', changed));
    return { tables, remarks: text.match(/^[ \t]*[#%].*/gm) ?? [], notes };
  };
  return { numbers: workspace.cells + workspace.tooLarge.length, read, rest: rest + source.slice(readUpTo) };
}

function cellOf({ text, line }: Entry): Cell {
  if (/^['"]./.test(text)) return textCell(text.slice(1, -1), line);
  if (text === '...') return textCell('a gap (...)', line);
  return toCell(text.replace(NUMPY_SCALAR, '$1'), line);
}

/** `snr = snr + 3`, or `snr += 3`, whose operator ends up in `target`. */
function changesList(target: string, expression: string, lists: ReadonlySet<string>): boolean {
  const name = target.replace(/[-+*/ ]+$/, '');
  return lists.has(name) && (name !== target.trim() || expression.split(/\W+/).includes(name));
}

/** The indented rows that MATLAB shows under `name =`. */
function displayAt(source: string, start: number, line: number): Literal | null {
  const lines: Entry[] = [];
  let end = start + (matchAt(/\d+[×x]\d+ *$/my, source, start)?.[0].length ?? 0);
  while (source[end] === '\n') {
    const text = matchAt(/.*/y, source, end + 1)?.[0] ?? '';
    if (!DISPLAY_MARK.test(text.trim()) && !DISPLAYED_ROW.test(text)) break;
    lines.push({ text, line: line + lines.length + 1 });
    end += text.length + 1;
  }
  const rows = readDisplay(lines, (text) => text.split(/\s+/));
  return rows.length > 0 ? { rows, end } : null;
}
