import type { Spectrum } from '../codes/code';
import { LEAST_IMPROVEMENT } from './guaranteed';
import { geometricRule, huffmanRule, leafDepths, mergeTree, type MergeRule } from './huffman';
import { capacityOf, optimumAt, optimumForRate, type Optimum } from './optimum';
import { achievedPower, achievedRate, assignLengths, type LengthClass } from './symbolGroups';

/** No merged code misses its target by more bits than this. */
const GREATEST_MISS = 2;
const BISECTIONS = 24;
/** A class that is sent less often than this changes no digit of a rate or a power, and only deepens the tree. */
const LEAST_SHARE = 2 ** -80;
/** Most trials only steer the bisection. A far smaller tree does that, and gives rate and power to within `ROUGH_ERROR`. */
const [ROUGH_SHARE, ROUGH_ERROR] = [2 ** -30, 1e-5];
/** Trees of more groups than this are too slow to build many times, so gains under 0.002 dB are not sought with them. */
const MOST_QUICK_GROUPS = 400;
const ROUNDING = 1 - 1e-12;

interface MergedCode {
  lengths: LengthClass[];
  rate: number;
  power: number;
  groups: number;
}

function mergedCode(
  spectrum: Spectrum,
  { log2Probability }: Optimum,
  rule: MergeRule,
  leastShare: number,
): MergedCode {
  const last = spectrum.findLastIndex(({ count }, i) => Number(count) * 2 ** log2Probability[i] > leastShare);
  const tree = mergeTree(spectrum.slice(0, Math.max(last, 1) + 1), log2Probability, rule);
  const lengths = leafDepths(tree);
  const power = achievedPower(assignLengths(spectrum, lengths));
  return { lengths, rate: achievedRate(lengths), power, groups: tree.length };
}

/**
 * The Huffman or geometric code, of any target, that carries `rate` at the least power; or `toBeat` if none has less.
 * The rate and power of such codes rise in steps with β, so bisection on β finds the first that reaches the rate.
 */
export function bestMergedCode(spectrum: Spectrum, rate: number, toBeat: LengthClass[]): LengthClass[] {
  const leastTarget = optimumAt(spectrum, -Infinity).rate + 1e-9;
  const [lowest, first, highest] = [-GREATEST_MISS, 0, GREATEST_MISS].map(
    (miss) =>
      optimumForRate(spectrum, Math.min(capacityOf(spectrum), Math.max(leastTarget, rate + miss))).log2Beta,
  );
  let best = { lengths: toBeat, power: achievedPower(assignLengths(spectrum, toBeat)) };
  let lowerBound = 0;

  for (const rule of [geometricRule, huffmanRule]) {
    let [low, log2Beta, high] = [lowest, first, highest];
    // The codes that are still to be tried take at least the power of the one at `low`.
    let lowPower = 0;
    for (let step = 0; step < BISECTIONS; step++, log2Beta = (low + high) / 2) {
      const target = optimumAt(spectrum, log2Beta);
      const rough = mergedCode(spectrum, target, rule, ROUGH_SHARE);
      const isClose =
        Math.abs(rough.rate - rate) < ROUGH_ERROR ||
        (rough.rate > rate && rough.power < best.power * (1 + ROUGH_ERROR));
      const {
        lengths,
        rate: carried,
        power,
        groups,
      } = isClose ? mergedCode(spectrum, target, rule, LEAST_SHARE) : rough;
      // The geometric code minimises −log2 β·power − rate over all prefix codes, so it bounds their power.
      if (rule === geometricRule && log2Beta < 0)
        lowerBound = Math.max(lowerBound, power + (carried - rate) / log2Beta);
      if (carried < rate) [low, lowPower] = [log2Beta, power];
      else high = log2Beta;
      if (carried >= rate && power < best.power * ROUNDING) best = { lengths, power };
      const worthwhile = best.power * (groups > MOST_QUICK_GROUPS ? LEAST_IMPROVEMENT : ROUNDING);
      if (worthwhile <= Math.max(lowerBound, lowPower)) break;
    }
  }
  return best.lengths;
}
