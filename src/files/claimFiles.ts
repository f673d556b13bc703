import type { Claim } from '../runs/claims/claim';
import { toCsv } from './csv';
import { commentLines } from './tex/commentLines';
import { escapeTex } from './tex/escapeTex';

const plain = (markup: string): string => markup.replaceAll('$', '');

/** Our `$…$` is TeX already, but for the braces of a long subscript, and Greek. */
function typeset(markup: string): string {
  return markup
    .split('$')
    .map((part, i) =>
      i % 2 === 0
        ? escapeTex(part)
        : `$${part.replaceAll(/_(\w{2,})/g, '_{\\mathrm{$1}}').replaceAll('β', '\\beta')}$`,
    )
    .join('');
}

/** One row for each case. A claim that is still being checked has none. */
export function claimsCsv(claims: readonly Claim[], link: string): string {
  const rows = claims.flatMap(({ says, test = '', measure, cases }) =>
    cases.map(({ name, value, holds }) => ({
      claim: plain(says),
      test: plain(test),
      case: name,
      value,
      measure: plain(measure),
      holds,
    })),
  );
  return toCsv(rows.map((row, i) => ({ ...row, link: i === 0 ? link : '' })));
}

export function claimsTex(claims: readonly Claim[], comments: readonly string[]): string {
  return [
    ...commentLines([...comments, 'Needs \\usepackage{longtable}, and a second run to align the columns.']),
    '\\begin{longtable}{lrll}',
    '\\hline',
    'Case & Value & Measure & Holds \\\\',
    '\\endhead',
    ...claims.flatMap(({ says, test, measure, cases }) => [
      '\\hline',
      `\\multicolumn{4}{p{0.9\\linewidth}}{\\textbf{${typeset(says)}}${test ? ` (${typeset(test)})` : ''}} \\\\*`,
      ...cases.map(
        ({ name, value, holds }) =>
          `${escapeTex(name)} & $${Number(value.toFixed(4))}$ & ${typeset(measure)} & ${holds ? 'yes' : 'no'} \\\\`,
      ),
    ]),
    '\\hline',
    '\\end{longtable}',
    '',
  ].join('\n');
}
