import { cross, greatest, range } from 'd3';
import { brief, fixed, scientific } from '../../../charts/format';
import { binomial, floorLog2 } from '../../../model/codes/binomial';
import { constantWeightCode } from '../../../model/codes/lexicode';
import { solveShaping } from '../../../model/schemes/eeHssk';
import type { Design } from '../../../model/schemes/design';
import { tableOf } from '../../../model/schemes/table';
import { capacityOf, penaltyDb } from '../../../model/shaping/optimum';
import { boundAtDistance4, boundShares, largestSpreadSet } from '../../../model/theory/appendix';
import { designOf, isFeasible } from '../../../settings/feasibility';
import { scenario } from '../../../settings/presets';
import type { Settings } from '../../../settings/settings';
import { schemeSpecOf } from '../../../settings/specs';
import type { Claim } from './claim';

const design = (change: Partial<Settings>): Design => designOf(scenario(change));
const solve = (change: Partial<Settings>): ReturnType<typeof solveShaping> =>
  solveShaping(schemeSpecOf(scenario(change)));

function huffmanClaims(): Claim[] {
  const cases = cross([7, 10], [3, null], range(4, 10), (nt, rf, rate) => scenario({ nt, rf, rate })).filter(
    isFeasible,
  );
  const results = cases.map((settings) => {
    const built = designOf(settings);
    return {
      rate: built.rate,
      target: settings.rate,
      miss: Math.abs(built.rate / settings.rate - 1),
      penalty: penaltyDb(solve(settings).spectrum, built),
    };
  });
  const worst = greatest(results, ({ miss }) => miss) ?? results[0];
  return [
    {
      says: 'Huffman’s energy penalty is very small',
      test: 'under 0.1 dB, at whole targets from 4 bits',
      found: `at most ${fixed(Math.max(...results.map(({ penalty }) => penalty)), 3)} dB`,
      checks: results.map(({ penalty }) => penalty < 0.1),
    },
    {
      says: 'Huffman’s rate is only slightly off the target',
      test: 'within 5%, in the same cases',
      found: `at worst ${brief(worst.rate)} bits for ${worst.target}`,
      checks: results.map(({ miss }) => miss <= 0.05),
    },
  ];
}

function powerClaims(): Claim[] {
  const capacity = capacityOf(solve({ nt: 10, rf: 3 }).spectrum);
  const [hssk, gssk] = [
    design({ scheme: 'hssk', nt: 10, rate: 8 }),
    design({ scheme: 'gssk', nt: 10, rate: 7 }),
  ];
  const limitCosts = [4, 5, 6, 7].map(
    (rate) =>
      10 * Math.log10(solve({ nt: 10, rf: 3, rate }).optimum.power / solve({ nt: 10, rate }).optimum.power),
  );
  const coincides = (scheme: 'ssk' | 'hssk', nt: number, rate: number): Claim => {
    const { beta } = solve({ nt, rate }).optimum;
    const isSame =
      JSON.stringify(tableOf(design({ nt, rate }))) === JSON.stringify(tableOf(design({ scheme, nt, rate })));
    return {
      says: `For ${rate} bits on ${nt} antennas, the optimum is ${scheme.toUpperCase()}`,
      found: `$β$ = ${brief(beta)}, ${isSame ? 'the same' : 'another'} table`,
      checks: [isSame],
    };
  };
  return [
    {
      says: 'With $N_T$ = 10 and $M$ = 3, the capacity is 7.0224 bits',
      found: `${fixed(capacity, 4)} bits`,
      checks: [Math.abs(capacity - 7.0224) < 5e-5],
    },
    {
      says: 'That limit costs next to no power, and a little near the capacity',
      test: 'under 0.1 dB; at 7 bits, under 1 dB',
      found: `${limitCosts.map((cost) => fixed(cost)).join(', ')} dB at 4 to 7 bits`,
      checks: limitCosts.map((cost, i) => cost < (i < limitCosts.length - 1 ? 0.1 : 1)),
    },
    {
      says: 'On 10 antennas, HSSK’s 8 bits take less power than GSSK’s 7',
      found: `${fixed(hssk.power)} against ${fixed(gssk.power)}`,
      checks: [hssk.power < gssk.power],
    },
    coincides('hssk', 5, 4),
    coincides('ssk', 4, 2),
  ];
}

function appendixClaims(): Claim[] {
  // The fewest bits for which GSSK would choose each weight.
  const alphabets = range(4, 65).flatMap((nt) =>
    range(2, Math.floor(nt / 2) + 1).map(
      (weight) => boundAtDistance4(nt, weight) < 2n ** BigInt(floorLog2(binomial(nt, weight - 1)) + 1),
    ),
  );
  const maxima = [
    [5, 2],
    [6, 2],
    [6, 3],
    [7, 3],
  ].map(([nt, weight]) => ({
    label: `${weight} of ${nt}`,
    bound: Number(boundAtDistance4(nt, weight)),
    most: largestSpreadSet(constantWeightCode(nt, weight).words(Number(binomial(nt, weight))), 4).length,
  }));
  const missed = maxima
    .filter(({ bound, most }) => most !== bound)
    .map(({ label, bound, most }) => `${label} on: ${most}, not ${bound}`);
  const [fourApart, sixApart] = boundShares(64);
  return [
    {
      says: 'GSSK always has $d_min$ = 2',
      test: 'too few words lie 4 apart',
      found: `in ${alphabets.filter(Boolean).length} of ${alphabets.length} sizes, to 64 antennas`,
      checks: alphabets,
    },
    {
      says: 'Corollary 1 gives the maximum number of words 4 apart',
      test: 'against exhaustive search',
      found: missed.join('; ') || 'reached in each case',
      checks: maxima.map(({ bound, most }) => most === bound),
    },
    {
      says: 'At most $2/N_T$ of the words lie 4 apart',
      test: 'at 64 antennas',
      found: `${scientific(fourApart, 4)} against ${scientific(2 / 64, 4)}`,
      checks: [fourApart <= 2 / 64],
    },
    {
      says: 'At most $4/N_T$² lie 6 apart',
      test: 'at 64 antennas',
      found: `${scientific(sixApart, 4)} against ${scientific(4 / 64 ** 2, 4)}`,
      checks: [sixApart <= 4 / 64 ** 2],
    },
  ];
}

/** The claims that need no simulation. */
export function designClaims(): Claim[] {
  return [...huffmanClaims(), ...powerClaims(), ...appendixClaims()];
}
