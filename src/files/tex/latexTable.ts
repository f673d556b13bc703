import { commentLines } from './commentLines';
import { escapeTex } from './escapeTex';

export interface AlphabetTable {
  rows: { bits: string; symbol: string; probability: number }[];
  comments: string[];
}

/** The alphabet as a `longtable`, which breaks across pages and repeats its head. */
export function latexTable({ rows, comments }: AlphabetTable): string {
  return [
    ...commentLines([...comments, 'Needs \\usepackage{longtable}, and a second run to align the columns.']),
    '\\begin{longtable}{lll}',
    '\\hline',
    'Bits & Symbol & Probability \\\\',
    '\\hline',
    '\\endhead',
    '\\hline',
    '\\endfoot',
    ...rows.map(
      ({ bits, symbol, probability }) =>
        `\\texttt{${escapeTex(bits)}} & \\texttt{${escapeTex(symbol)}} & $${formatProbability(probability)}$ \\\\`,
    ),
    '\\end{longtable}',
    '',
  ].join('\n');
}

/** Six digits keep the powers of two down to 1/256 exact. */
function formatProbability(probability: number): string {
  const rounded = Number(probability.toPrecision(6));
  if (rounded === 0 || rounded >= 1e-3) return String(rounded);
  const [digits, exponent] = rounded.toExponential().split('e');
  return `${digits} \\times 10^{${exponent}}`;
}
