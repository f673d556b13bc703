import { wordsOf } from '../curves/names';
import { readEntry } from './arithmetic';
import { cellsOf } from './displayedMatrix';

/** Where a table has the two parts of each antenna's entry. */
export type IqColumns = [real: number, imaginary: number][];

const REAL = /\b(i|in ?phase|re|real)\d*\b/;
const IMAGINARY = /\b(q|quad(rature)?|im|imag(inary)?)\d*\b/;
const PART = `(?:${REAL.source}|${IMAGINARY.source})`;
const BOTH_PARTS = new RegExp(
  `(?<first>${PART})(?: parts?| \\w)?(?: and| then)? (?<second>${PART})|\\biq\\b`,
);
const NO_ANTENNA = /^(|no|id|idx|index|label|bits|unnamed 0)$/;

/** The columns that a header, or else a comment, names I and Q, or real and imaginary; null if there are none. */
export function namedIqColumns(header: string[], text: string, width: number): IqColumns | null {
  const comments = (text.match(/(?<=[#%])(?![#%]).*/g) ?? []).slice(0, 100);
  const headers = [header, ...comments.map((line) => cellsOf(line.replace(/^.*:/, '').trim()))];
  for (const names of headers.filter((some) => some.length === width)) {
    const [real, imaginary] = [REAL, IMAGINARY].map((part) =>
      [...names.keys()].filter((at) => part.test(wordsOf(names[at]))),
    );
    if (real.length > 0 && real.length === imaginary.length && !real.some((at) => imaginary.includes(at)))
      return real.map((at, antenna) => [at, imaginary[antenna]]);
  }
  // A sentence such as “real and imaginary parts” names two columns in their order.
  for (const comment of width === 2 ? comments : []) {
    const match = BOTH_PARTS.exec(wordsOf(comment));
    const { first = 'i', second = 'q' } = match?.groups ?? {};
    if (match && REAL.test(first) !== REAL.test(second)) return [REAL.test(first) ? [0, 1] : [1, 0]];
  }
  return null;
}

/** The columns that number, label or describe the symbols, where others hold them. */
export function labelColumns(header: string[], rows: string[][]): Set<number> {
  const isText = (at: number): boolean => rows.every((row) => /^\p{L}/u.test(row[at]) && !readEntry(row[at]));
  const labels = [...header.keys()].filter((at) => NO_ANTENNA.test(wordsOf(header[at])) || isText(at));
  return new Set(labels.length < header.length ? labels : []);
}
