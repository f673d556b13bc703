import { binomial, floorLog2 } from '../../model/codes/binomial';
import { constantWeightCode } from '../../model/codes/lexicode';
import { boundAtDistance4, boundShares, largestSpreadSet } from '../../model/theory/appendix';
import { integersAfter } from '../../settings/feasibility';
import type { Claim } from './claim';

/** Over all weights, the greatest ratio of the words that can lie 4 apart to the fewest that GSSK would need. */
function greatestShareOfNeed(txAntennas: number): number {
  const shares = integersAfter(1, Math.floor(txAntennas / 2)).map((weight) => {
    // GSSK moves up to a weight only for more bits than the weight below can carry.
    const needed = 2 ** (floorLog2(binomial(txAntennas, weight - 1)) + 1);
    return Number(boundAtDistance4(txAntennas, weight)) / needed;
  });
  return Math.max(...shares);
}

export function appendixClaims(): Claim[] {
  const [fourApart, sixApart] = boundShares(64);
  const share = (says: string, value: number): Claim => ({
    says,
    test: 'at 64 antennas',
    measure: 'of that limit',
    cases: [{ name: '', value, holds: value <= 1 }],
  });
  return [
    {
      says: 'GSSK always has $d_min$ = 2',
      test: 'too few patterns lie 4 apart, up to 64 antennas',
      measure: 'of the patterns needed',
      holdsWithin: [0, 1],
      cases: integersAfter(3, 64).map((nt) => {
        const value = greatestShareOfNeed(nt);
        return { name: `${nt} antennas`, value, holds: value < 1 };
      }),
    },
    {
      says: 'The bound on patterns 4 apart is their maximum number (Corollary 1)',
      test: 'against exhaustive search',
      measure: 'patterns too many',
      cases: [
        [5, 2],
        [6, 2],
        [6, 3],
        [7, 3],
      ].map(([nt, weight]) => {
        const words = constantWeightCode(nt, weight).words(Number(binomial(nt, weight)));
        const value = Number(boundAtDistance4(nt, weight)) - largestSpreadSet(words, 4).length;
        return { name: `${weight} of ${nt} on`, value, holds: value === 0 };
      }),
    },
    share('At most $2/N_T$ of the patterns lie 4 apart', fourApart / (2 / 64)),
    share('At most $4/N_T$² lie 6 apart', sixApart / (4 / 64 ** 2)),
  ];
}
