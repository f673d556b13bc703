import type { Spectrum } from '../codes/code';
import type { Steps } from '../pausable';
import { costOf, meets, type Constraint } from './constraint';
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
 * The best Huffman or geometric code, of any target, that meets the constraint; or `toBeat` if none is better.
 * The rate and power of such codes rise in steps with β, so bisection on β finds the step at the constraint.
 */
export function* bestMergedCode(
  spectrum: Spectrum,
  constraint: Constraint,
  targetRate: number,
  toBeat: LengthClass[],
): Steps<LengthClass[]> {
  const isRate = 'rate' in constraint;
  const leastTarget = optimumAt(spectrum, -Infinity).rate + 1e-9;
  const [lowest, first, highest] = [-GREATEST_MISS, 0, GREATEST_MISS].map(
    (miss) =>
      optimumForRate(spectrum, Math.min(capacityOf(spectrum), Math.max(leastTarget, targetRate + miss)))
        .log2Beta,
  );
  const beaten = { rate: achievedRate(toBeat), power: achievedPower(assignLengths(spectrum, toBeat)) };
  let best = { lengths: toBeat, cost: costOf(beaten, constraint) };
  let lowerBound = 0;

  for (const rule of [geometricRule, huffmanRule]) {
    let [low, log2Beta, high] = [lowest, first, highest];
    // The codes that are still to be tried cost at least as much as the last that missed the constraint.
    let missedCost = 0;
    for (let step = 0; step < BISECTIONS; step++, log2Beta = (low + high) / 2) {
      yield;
      const target = optimumAt(spectrum, log2Beta);
      const rough = mergedCode(spectrum, target, rule, ROUGH_SHARE);
      const isClose =
        Math.abs(isRate ? rough.rate - constraint.rate : rough.power - constraint.power) < ROUGH_ERROR ||
        (meets(rough, constraint) && costOf(rough, constraint) < best.cost * (1 + ROUGH_ERROR));
      const code = isClose ? mergedCode(spectrum, target, rule, LEAST_SHARE) : rough;
      const [isMet, cost] = [meets(code, constraint), costOf(code, constraint)];
      // The geometric code minimises −log2 β·power − rate over all prefix codes, so none lies beyond its tangent.
      if (rule === geometricRule && log2Beta < 0)
        lowerBound = Math.max(
          lowerBound,
          isRate
            ? code.power + (code.rate - constraint.rate) / log2Beta
            : 1 / (code.rate + (code.power - constraint.power) * log2Beta),
        );
      if (isMet === isRate) high = log2Beta;
      else low = log2Beta;
      if (!isMet) missedCost = cost;
      else if (cost < best.cost * ROUNDING) best = { lengths: code.lengths, cost };
      const worthwhile = best.cost * (code.groups > MOST_QUICK_GROUPS ? LEAST_IMPROVEMENT : ROUNDING);
      if (worthwhile <= Math.max(lowerBound, missedCost)) break;
    }
  }
  return best.lengths;
}
