import type { Design } from '../../model/schemes/design';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { solveShaping } from '../../model/schemes/solveShaping';
import { tableOf } from '../../model/schemes/table';
import { capacityOf, penaltyDb } from '../../model/shaping/optimum';
import { designOf, isFeasible, integersAfter } from '../../settings/feasibility';
import { scenario } from '../../settings/presets';
import type { Settings } from '../../settings/settings';
import { schemeSpecOf } from '../../settings/specs';
import { appendixClaims } from './appendixClaims';
import type { Claim } from './claim';

const design = (change: Partial<Settings>): Design => designOf(scenario(change));
const solve = (change: Partial<Settings>): ReturnType<typeof solveShaping> =>
  solveShaping(schemeSpecOf(scenario(change)));

function huffmanClaims(): Claim[] {
  const results = [7, 10]
    .flatMap((nt) => [3, nt].flatMap((rf) => integersAfter(3, 9).map((rate) => scenario({ nt, rf, rate }))))
    .filter(isFeasible)
    .map((settings) => {
      const built = designOf(settings);
      return {
        name: `${settings.rate} bits, ${settings.rf} of ${settings.nt} on`,
        missPercent: 100 * (built.rate / built.targetRate - 1),
        penalty: penaltyDb(solve(settings).spectrum, built),
      };
    });
  return [
    {
      says: 'Huffman’s energy penalty is very small',
      test: 'under 0.1 dB, at whole targets from 4 bits',
      measure: 'dB over the optimum',
      holdsWithin: [0, 0.1],
      cases: results.map(({ name, penalty }) => ({ name, value: penalty, holds: penalty < 0.1 })),
    },
    {
      says: 'Huffman’s rate is only slightly off the target',
      test: 'within 5%, in the same cases',
      measure: '% off the target',
      holdsWithin: [-5, 5],
      cases: results.map(({ name, missPercent: value }) => ({ name, value, holds: Math.abs(value) <= 5 })),
    },
  ];
}

function coincidence(scheme: SchemeKey, nt: number, rate: number): Claim {
  const [shaped, other] = [design({ nt, rate }), design({ scheme, nt, rate })].map((each) =>
    JSON.stringify(tableOf(each)),
  );
  return {
    says: `For ${rate} bits on ${nt} antennas, the optimum is ${schemes[scheme].name}`,
    test: 'the two tables are the same',
    measure: '$β$',
    cases: [{ name: '', value: solve({ nt, rate }).optimum.beta, holds: shaped === other }],
  };
}

function powerClaims(): Claim[] {
  const capacity = capacityOf(solve({ nt: 10, rf: 3 }).spectrum);
  const hsskPower = design({ scheme: 'hssk', nt: 10, rate: 8 }).power;
  const gsskPower = design({ scheme: 'gssk', nt: 10, rate: 7 }).power;
  return [
    {
      says: 'With 10 antennas and 3 RF chains, the greatest rate is 7.0224 bits',
      measure: 'bits',
      cases: [{ name: '', value: capacity, holds: Math.abs(capacity - 7.0224) < 5e-5 }],
    },
    {
      says: 'Three RF chains cost next to no power, and a little near the greatest rate',
      test: 'under 0.1 dB; at 7 bits, under 1 dB',
      measure: 'dB',
      cases: [4, 5, 6, 7].map((rate) => {
        const [limited, free] = [3, 10].map((rf) => solve({ nt: 10, rf, rate }).optimum.power);
        const value = 10 * Math.log10(limited / free);
        return { name: `${rate} bits`, value, holds: value < (rate < 7 ? 0.1 : 1) };
      }),
    },
    {
      says: 'On 10 antennas, HSSK’s 8 bits take less power than GSSK’s 7',
      test: `GSSK takes ${gsskPower}`,
      measure: 'antennas on',
      cases: [{ name: '', value: hsskPower, holds: hsskPower < gsskPower }],
    },
    coincidence('hssk', 5, 4),
    coincidence('ssk', 4, 2),
  ];
}

/** The claims that need no simulation. */
export function designClaims(): Claim[] {
  return [...huffmanClaims(), ...powerClaims(), ...appendixClaims()];
}
