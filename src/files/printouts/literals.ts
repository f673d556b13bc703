import { pointsFrom } from '../../settings/ebN0';
import { checkCellCount, hasRoom } from '../curves/limits';
import { refusal } from '../curves/messages';
import { ENTRY, matchAt, type Entry } from './source';

/** A value as code writes it, and the place after it. */
export interface Literal {
  rows: Entry[][];
  /** The rows if line ends do not count. */
  unwrapped?: Entry[][];
  end: number;
}

const NUMBER = String.raw`[-+]?(?!0\d)(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
const COLON_RANGE = new RegExp(`(${NUMBER}) *: *(${NUMBER})(?: *: *(${NUMBER}))?`, 'y');
const RANGE_CALL = new RegExp(
  String.raw`(?:\w+\.)?(a?range|linspace)\( *(${NUMBER})(?: *, *(${NUMBER}))?(?: *, *(?:num *= *|step *= *)?(${NUMBER}))?(?:, *dtype=[\w.]+)? *\)`,
  'y',
);
/** An entry, a continued line, or one character. The group holds what is only NumPy's wrapping. */
const ITEM = new RegExp(
  String.raw`([ \t,]+|[\w.]*array(?=\()|dtype=[\w.]+)|(?<![\])])(?:'[^'\n]*'|"[^"\n]*")|(?<!\n *)\.\.\. *(?:[a-zA-Z].*)?\n|\.\.\.|${ENTRY}|[^]`,
  'y',
);
/** Python ends a line of a list with a comma, and NumPy fills it to nearly 75 characters. */
const WRAPPED = /, *\n|^.{55,}\n/;
const ONLY_MATLAB = /;|\di\b/;

/** Reads the lists and ranges of one file. A few bytes of range stand for many numbers, so it counts them all. */
export class Literals {
  /** Each is left as one entry, which is no number. */
  readonly longRanges: string[] = [];
  private entries = 0;

  /** `0:2:10`, `range(0, 11, 2)`, `np.arange(…)` or `linspace(…)`, with plain numbers only. */
  range(source: string, at: number, line: number): Literal | null {
    const colon = matchAt(COLON_RANGE, source, at);
    const match = colon ?? matchAt(RANGE_CALL, source, at);
    if (!match) return null;
    const numbers = match.slice(colon ? 1 : 2).flatMap((text) => (text ? Number(text) : []));
    const steps = stepsOf(colon ? 'colon' : match[1], numbers);
    if (!steps) return null;
    const [from, step, to] = steps;
    const length = step === 0 ? 0 : Math.max(0, (to - from) / step + 1);
    const fits = hasRoom([length], this.entries);
    if (fits) checkCellCount((this.entries += length));
    else this.longRanges.push(match[0]);
    const texts = fits ? (length > 0 ? pointsFrom(from, step, to) : []) : [match[0]];
    return { rows: [texts.map((text) => ({ text: String(text), line }))], end: at + match[0].length };
  }

  /** The list or matrix whose bracket opens at `start`, and how deep its brackets go. */
  list(source: string, start: number, firstLine: number): Literal & { depth: number } {
    // Inner brackets and semicolons end a row. A line end does so in MATLAB, but Python wraps long lists.
    const [rows, lines]: Entry[][][] = [[[]], [[]]];
    let [at, line, open, depth] = [start, firstLine, 0, 0];
    const add = (entry: Entry): void => [rows, lines].forEach((all) => all[all.length - 1].push(entry));
    do {
      if (at >= source.length) throw refusal(firstLine, 'the list is never closed. Copy all of it.');
      const range = this.range(source, at, line);
      const [text, ignored] = at === start ? [source[at]] : (matchAt(ITEM, source, at) ?? ['']);
      at = range?.end ?? at + text.length;
      if (range) range.rows[0].forEach(add);
      else if (/^[[({]$/.test(text)) depth = Math.max(depth, ++open);
      else if (/^[\])};]$/.test(text)) {
        if (text !== ';') open--;
        for (const all of [rows, lines]) all.push([]);
      } else if (text.endsWith('\n')) {
        line++;
        if (text === '\n') lines.push([]);
      } else if (!ignored) add({ text, line });
    } while (open > 0);

    const [byRow, byLine] = [rows, lines].map((all) => all.filter((row) => row.length > 0));
    const text = source.slice(start, at + 1);
    const isWrapped = WRAPPED.test(text) && !ONLY_MATLAB.test(text);
    return { rows: depth === 1 && !isWrapped ? byLine : byRow, unwrapped: byRow, end: at, depth };
  }
}

/** As MATLAB's `from:step:to`, which includes its end. */
function stepsOf(kind: string, numbers: number[]): [from: number, step: number, to: number] | null {
  const [a, b, c] = numbers;
  if (kind === 'colon') return numbers.length === 2 ? [a, 1, b] : [a, b, c];
  // MATLAB and NumPy differ in how many points they give when none are asked for.
  if (kind === 'linspace') return numbers.length < 3 ? null : [a, (b - a) / (c - 1), b];
  const [from, to, step = 1] = numbers.length === 1 ? [0, a] : numbers;
  return [from, step, to - step * 1e-6];
}
