import type { CosetGroups, RankedGroup } from '../alphabets/cosetGroups';
import type { Neighbours, FlipClass } from '../alphabets/neighbours';
import { isEstimated } from '../channels/estimationError';
import { sizeOf } from '../codes/code';
import { priorCostPerBit, type Conditions } from '../conditions';
import { approximateChannel, type EquivalentChannel } from '../operatingPoint';
import { WeightedChoice } from '../random/weightedChoice';
import type { Design } from '../schemes/design';
import { flipGeometry } from './pairGeometry';
import { pairwiseErrorWithEstimate } from './pairwiseError';

/** Values of ρ·N_R, before pilots take their share. */
const PROBES = [0.3, 3, 12, 50, 1e5];

/** The channels at which a sampled bound must be accurate. */
export function probesOf(design: Design, conditions: Conditions): EquivalentChannel[] {
  const perSymbol = { ...conditions, energy: 'symbol', noise: 'textbook' } as const;
  return PROBES.map((probe) =>
    approximateChannel(design, perSymbol, 10 * Math.log10((probe * design.power) / conditions.rxAntennas)),
  );
}

/** The pairs whose sent symbol is in one group. */
export interface Stratum {
  group: RankedGroup;
  classes: FlipClass[];
  /** Weighs each class by its greatest share of the union bound at any of the probes. */
  choice: WeightedChoice;
}

/** Estimates the share of each class of flips in the union bound, so that the large shares get most draws. */
export function strataOf(
  groups: CosetGroups,
  neighbours: Neighbours,
  conditions: Conditions,
  probes: readonly EquivalentChannel[],
): Stratum[] {
  const cost = priorCostPerBit(conditions);
  const { rxAntennas, channel } = conditions;
  // Where a design uses a share p of a weight's words, the noise of a sample is least with √p of the draws.
  const usage = groups.byWeight.map((ofWeight, weight) =>
    Math.sqrt(Number(sizeOf(ofWeight)) / Number(groups.ranks.count(0, weight, groups.coset.syndrome))),
  );
  const likeliest = groups.byWeight.map(
    (ofWeight) => ofWeight.toSorted((a, b) => b.probability - a.probability)[0],
  );
  const known = new Map<number, number[]>();
  function errorsOf({ weight, length }: RankedGroup, { off, on }: FlipClass): number[] {
    const longer = likeliest[weight - off + on].length - length;
    const key =
      off +
      on +
      128 *
        (isEstimated(channel) ? (channel.fixedError > 0 ? off : 0) + 128 * (weight + 128 * longer) : longer);
    const errors =
      known.get(key) ??
      probes.map((probe) =>
        pairwiseErrorWithEstimate(flipGeometry(weight, off, on), cost * longer, rxAntennas, probe),
      );
    known.set(key, errors);
    return errors;
  }

  const totals = probes.map(() => 0);
  const guessed = groups.all.map((group) => {
    const classes = group.probability > 1e-30 ? neighbours.classesAround(group.weight) : [];
    const parts = classes.map((flips) => {
      const { off, on, count } = flips;
      const pairs = group.probability * count * (off === on ? 1 : usage[group.weight - off + on]);
      const errors = errorsOf(group, flips);
      for (let probe = 0; probe < totals.length; probe++) totals[probe] += pairs * errors[probe];
      return { pairs, errors };
    });
    return { group, classes, parts };
  });
  return guessed
    .map(({ group, classes, parts }) => {
      const shares = parts.map(({ pairs, errors }) =>
        errors.reduce((most, error, probe) => Math.max(most, (pairs * error) / totals[probe] || 0), 0),
      );
      return { group, classes, choice: new WeightedChoice(shares) };
    })
    .filter(({ choice }) => choice.total > 1e-7);
}
