import type { Claim } from '../runs/claims/claim';
import { plain } from '../settings/describe';
import { toCsv } from './csv';
import { escapeTex } from './tex/escapeTex';
import { latexTable } from './tex/latexTable';
import { typeset } from './tex/typeset';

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
  return latexTable(
    [
      { head: 'Case', share: 0.36 },
      { head: 'Value', share: 0.16, align: 'right' },
      { head: 'Measure', share: 0.36 },
      { head: 'Holds', share: 0.12 },
    ],
    claims.flatMap(({ says, test, measure, cases }) => [
      [`\\textbf{${typeset(says)}}${test ? ` (${typeset(test)})` : ''}`],
      ...cases.map(({ name, value, holds }) => [
        escapeTex(name),
        `$${Number(value.toFixed(4))}$`,
        typeset(measure),
        holds ? 'yes' : 'no',
      ]),
    ]),
    comments,
  );
}
