import type { QamPoint } from '../../model/schemes/design';
import { Refusal } from '../../settings/refusal';
import { quote } from '../curves/messages';
import { Literals } from '../printouts/literals';
import { IN_PARENTHESES, matchAt, type Entry } from '../printouts/source';
import { readArithmetic, readEntry, type Constants, type Effect } from './arithmetic';

const VALUE = String.raw`[\s[({]{0,200}(?:[-+.\d'"]|[ij]\b|true|false|nan|inf|np\.|[\w.]+\()`;
/** A bracket around entries, and no index, call or single number such as `(1+2j)`. */
const OPENER = new RegExp(
  String.raw`(?<![\w)\]}])(?!${IN_PARENTHESES})(?:[[{]|\((?=[\s(]{0,200}(?:[^()\n,]{1,200}\)?,|[-\d.]+ +[\d.]|[-\d.]+:)))(?=${VALUE})`,
  'i',
);
const NEXT_ROW = new RegExp(String.raw`[\s,;]*(?=${OPENER.source})`, 'iy');
const KEYWORDS = /,\s*(?:dtype|shape)=(?:\([^()]*\)|[\w.'"]+)/g;
/** A statement goes on over a line end within a call. */
const CONTINUATION = /(?<=[(=,])\s+|\s+(?=\))|\.\.\. *\n/g;
/** Stands for the matrix in the expression around it. */
const PLACE = '§';

/** The entries of a matrix as the file spells them, and what is then done to it. */
export type FoundMatrix = { rows: Entry[][]; effects?: Effect[]; constants?: Constants; header?: string[] };

/** The one matrix in brackets that a script holds, and the arithmetic on it; null if there is no bracket. */
export function scriptMatrix(source: string): FoundMatrix | null {
  const start = source.search(OPENER);
  if (start < 0) return null;
  const literals = new Literals();
  const rows: Entry[][] = [];
  let end = start;
  // Each row may stand in brackets of its own.
  for (let gap; (gap = matchAt(NEXT_ROW, source, end));) {
    const at = end + gap[0].length;
    const list = literals.list(source, at, end === start ? source.slice(0, start).split('\n').length : 0);
    if (list.depth > 2)
      throw new Refusal('the array has three dimensions. Reshape it to one row for each symbol.');
    for (const row of list.rows) rows.push(row);
    end = list.end;
  }

  const joined = `${source.slice(0, start)}${PLACE}${source.slice(end)}`.replace(CONTINUATION, ' ');
  const effects: Effect[] = [];
  const constants = new Map<string, QamPoint>();
  let matrix = '';
  for (const statement of joined.split(/[;\n]/).map((text) => text.trim())) {
    const [, target = '', operator = '', value = statement] =
      /^([^=§]*?) *([-+*/]?)=(?!=)(.*)/.exec(statement.replace(KEYWORDS, '')) ?? [];
    const name = /^[\w.]*/.exec(target)?.[0] ?? '';
    const expression = (operator ? `${target}${operator}(${value})` : value).replace(KEYWORDS, '');
    const usesMatrix = matrix !== '' && target !== '' && `${name} ${value}`.split(/\W+/).includes(matrix);
    let effect: Effect | null = null;
    if (statement.includes(PLACE))
      [effect, matrix] = [operator ? null : readArithmetic(expression, constants, PLACE), name];
    else if (OPENER.test(statement)) throw new Refusal('this holds several matrices. Keep one of them.');
    else if (target === matrix && usesMatrix && expression.includes(matrix))
      effect = readArithmetic(expression, constants, matrix);
    else if (!usesMatrix && /^([a-z_]|$)/i.test(statement)) {
      // Imports and commands leave the matrix as it is, but a number may be used by its name.
      const constant = operator || constants.has(target) ? null : readEntry(value.trim(), constants);
      if (target) constants.set(target, constant ?? [NaN, NaN]);
      continue;
    }
    if (!effect) throw notArithmetic(statement);
    effects.push(effect);
  }
  return { rows, effects, constants };
}

function notArithmetic(statement: string): Refusal {
  const parts = statement.replace(/^[^§(]*=(?=.*§)/, '').split(PLACE);
  const outside = parts.flatMap((part) => (part.trim() ? quote(part.trim()) : [])).join(' … ');
  const fix = 'Write it in numbers, or take it out: a common scale changes no error rate.';
  return new Refusal(`${outside} stands outside the matrix, and is no plain arithmetic. ${fix}`);
}
