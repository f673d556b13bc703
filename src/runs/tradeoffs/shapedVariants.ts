import { sizeOf } from '../../model/codes/code';
import { MOST_SHAPED_SYMBOLS } from '../../model/schemes/shapeByEnergy';
import { greatestPrefixRate } from '../../model/shaping/guaranteed';
import { optimumForRate } from '../../model/shaping/optimum';
import { integersAfter } from '../../settings/feasibility';
import { leastPowerPerBit, memberOf, powerPerBit, type Member, looksAlike, POWER_SLACK } from './member';
import type { Need } from './need';

const MAPPINGS = ['guaranteed', 'huffman', 'geometric'] as const;
/** The few codes of a small alphabet differ much, so its targets lie closer. They are the same whatever rate is asked for. */
const [SMALL_ALPHABET, FINE_STEPS, COARSE_STEPS] = [32, 8, 2];
/** Beyond this size, the geometric codes of the higher targets lie close enough, and take a hundredth of the time. */
const LARGE_ALPHABET = 4096;
/** In a large alphabet, more chains or more bits are tried only to save this share of the power per bit: 0.04 dB. */
const LEAST_SAVING = 0.01;

/** Within this many bits of all that an alphabet carries, its codewords are so alike that they may win by BER at any power. */
const NEARLY_EQUAL_BITS = 0.5;

/** The targets above `rate`, up to all that `size` symbols carry. */
function higherTargets(rate: number, size: bigint): number[] {
  const top = greatestPrefixRate(size);
  const steps = size <= SMALL_ALPHABET ? FINE_STEPS : size <= LARGE_ALPHABET ? COARSE_STEPS : 1;
  return integersAfter(Math.floor(rate * steps), Math.ceil(top * steps)).map((step) =>
    Math.min(top, step / steps),
  );
}

/**
 * A shaped design, and the same alphabet at higher targets and under the other mappings, where that may do better.
 * It may if it takes less power per bit than `first` and `others`, since more symbols only add competitors.
 */
export function withShapedVariants(
  first: Member,
  others: readonly Member[],
  { goal }: Need,
  rateLimit: number,
): Member[] {
  const { settings: base, design } = first;
  if (!design.shaping || goal.kind === 'idealCode') return [first];
  const { spectrum } = design.shaping;
  const size = sizeOf(spectrum);
  const mindsSlips = goal.metric === 'ber';
  const slack = mindsSlips || looksAlike(base) ? POWER_SLACK : size > LARGE_ALPHABET ? 1 - LEAST_SAVING : 1;
  // In a large alphabet, the merged codes gain nothing on the guaranteed one but fewer slips.
  const tried = mindsSlips || size <= SMALL_ALPHABET ? MAPPINGS : (['guaranteed'] as const);
  const isRedundant = size > LARGE_ALPHABET && powerPerBit(first) >= slack * leastPowerPerBit(others);
  const members = isRedundant ? [] : [first];
  let least = leastPowerPerBit([first, ...others]);
  for (const rate of [base.rate, ...higherTargets(base.rate, size)].filter((each) => each < rateLimit)) {
    const seldomSlips =
      mindsSlips && size <= MOST_SHAPED_SYMBOLS && greatestPrefixRate(size) - rate < NEARLY_EQUAL_BITS;
    const mayWin = (power: number): boolean => seldomSlips || power < least * slack;
    // No code beats the optimum, which is far quicker to find.
    if (!mayWin(optimumForRate(spectrum, rate).power / rate)) continue;
    for (const mapping of size > LARGE_ALPHABET && rate > base.rate ? (['geometric'] as const) : tried) {
      const next = memberOf({ ...base, rate, mapping });
      if (!next || next.design.rate < base.rate || !mayWin(powerPerBit(next))) continue;
      least = Math.min(least, powerPerBit(next));
      members.push(next);
    }
  }
  return members;
}
