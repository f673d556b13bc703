import { floorLog2 } from '../codes/binomial';
import { sizeOf, type Spectrum } from '../codes/code';
import type { Steps } from '../pausable';
import { costOf, meets, type Constraint } from './constraint';
import { relax, type StepCount } from './relaxation';
import { achievedPower, achievedRate, assignLengths, type LengthClass } from './symbolGroups';

/** The search enters a branch only if its bound is at least 0.002 dB better than the best code so far. */
export const LEAST_IMPROVEMENT = 10 ** (-0.002 / 10);
/** The search stops after about 10 ms of work. It counts steps, so that every machine finds the same code. */
const STEP_BUDGET = 1_000_000;

/** A code fixed down to `depth`, where `open` nodes wait to become leaves or to split. */
interface PartialCode {
  lengths: LengthClass[];
  unused: Spectrum;
  depth: number;
  open: bigint;
  rate: number;
  power: number;
}

interface Branch {
  partial: PartialCode;
  leastCost: number;
  suggestedLeaves: number;
}

/** The most that any prefix code on `size` symbols carries: that of the balanced tree. */
export function greatestPrefixRate(size: bigint): number {
  return achievedRate(balancedLengths(size));
}

/** The Huffman code of equally likely symbols. */
export function balancedLengths(size: bigint): LengthClass[] {
  const length = floorLog2(size);
  const split = size - (1n << BigInt(length));
  const lengths = [
    { length, count: size - 2n * split },
    { length: length + 1, count: 2n * split },
  ];
  return lengths.filter(({ count }) => count > 0n);
}

/** The prefix code of least power: all on the lightest class, or on two symbols if that has only one. */
export function leastPowerLengths([{ count }]: Spectrum): LengthClass[] {
  return balancedLengths(count > 1n ? count : 2n);
}

/**
 * The complete prefix code of least power for a rate, or of greatest rate for a power, by branch and bound on the
 * number of leaves at each depth. Lighter symbols always take the shorter codewords, so those numbers
 * are the whole code. `incumbent` is a code to beat, should it meet the constraint. Some code must meet it.
 */
export function* guaranteedLengths(
  spectrum: Spectrum,
  constraint: Constraint,
  incumbent: LengthClass[],
): Steps<{ lengths: LengthClass[]; proven: boolean }> {
  const size = sizeOf(spectrum);
  const greatestRate = greatestPrefixRate(size);
  const leastPower = achievedPower(assignLengths(spectrum, leastPowerLengths(spectrum)));
  const longest = Math.max(
    14,
    2 * Math.ceil('rate' in constraint ? constraint.rate : achievedRate(incumbent)),
  );
  const stepCount: StepCount = { steps: 0 };
  let best = { lengths: incumbent, cost: Infinity };
  let [hasReachedLeaf, proven] = [false, true];

  /** What the open nodes must add. */
  function restOf({ depth, rate, power }: PartialCode): Constraint {
    // Sums of 2^−ℓ are exact up to ℓ = 40. For longer codewords the search aims slightly within the constraint,
    // and by less at each depth, so that rounding at no level can take it outside.
    const room = 'rate' in constraint ? greatestRate - constraint.rate : constraint.power - leastPower;
    const margin = longest <= 40 ? 0 : (Math.min(1e-5, room) * (longest + 2 - depth)) / longest;
    return 'rate' in constraint
      ? { rate: Math.min(constraint.rate + margin, greatestRate) - rate }
      : { power: Math.max(constraint.power - margin, leastPower) - power };
  }

  function consider(lengths: LengthClass[]): void {
    const code = { rate: achievedRate(lengths), power: achievedPower(assignLengths(spectrum, lengths)) };
    const cost = costOf(code, constraint);
    if (meets(code, constraint) && cost < best.cost) best = { lengths, cost };
  }

  function bound(partial: PartialCode): Branch | null {
    if (partial.open === 0n) {
      const leastCost = costOf(partial, constraint);
      return meets(partial, constraint) ? { partial, leastCost, suggestedLeaves: 0 } : null;
    }
    if (partial.depth > longest || partial.open > sizeOf(partial.unused)) return null;
    const part = {
      weights: partial.unused.map(({ weight }) => weight),
      counts: partial.unused.map(({ count }) => Number(count)),
      shortest: partial.depth,
      longest,
      mass: Number(partial.open) * 2 ** -partial.depth,
    };
    const relaxed = relax(part, restOf(partial), stepCount);
    if (!relaxed) return null;
    const whole = { rate: partial.rate + relaxed.rate, power: partial.power + relaxed.power };
    return { partial, leastCost: costOf(whole, constraint), suggestedLeaves: relaxed.atShortest };
  }

  /** The bound is convex in the number of leaves, so walk outward from its minimum, the better side first. */
  function* explore({ partial, suggestedLeaves }: Branch): Steps<void> {
    if (partial.open === 0n) {
      consider(partial.lengths);
      hasReachedLeaf = true;
      return;
    }
    const branchAt = (leaves: bigint): Branch | null =>
      leaves < 0n || leaves > partial.open ? null : bound(withLeaves(partial, leaves));
    const start = BigInt(Math.floor(suggestedLeaves + 1e-9));
    let fewer = start < partial.open ? start : partial.open;
    let more = fewer + 1n;
    let [below, above] = [branchAt(fewer), branchAt(more)];
    for (;;) {
      const next = below && (!above || below.leastCost < above.leastCost) ? below : above;
      if (!next || next.leastCost >= best.cost * LEAST_IMPROVEMENT) return;
      if (stepCount.steps > (hasReachedLeaf ? STEP_BUDGET : 4 * STEP_BUDGET)) {
        proven = false;
        return;
      }
      yield;
      yield* explore(next);
      if (next === below) below = branchAt(--fewer);
      else above = branchAt(++more);
    }
  }

  consider(incumbent);
  consider(balancedLengths(size));
  consider(leastPowerLengths(spectrum));
  const root = bound({ lengths: [], unused: spectrum, depth: 1, open: 2n, rate: 0, power: 0 });
  if (root) yield* explore(root);
  return { lengths: best.lengths, proven };
}

/** Makes leaves of some open nodes, with the lightest unused symbols, and splits the rest. */
function withLeaves(partial: PartialCode, count: bigint): PartialCode {
  const added = count > 0n ? [{ length: partial.depth, count }] : [];
  const groups = assignLengths(partial.unused, added);
  return {
    lengths: [...partial.lengths, ...added],
    unused: partial.unused
      .map((unused, i) => (i < groups.length ? { ...unused, count: unused.count - groups[i].count } : unused))
      .filter((unused) => unused.count > 0n),
    depth: partial.depth + 1,
    open: 2n * (partial.open - count),
    rate: partial.rate + achievedRate(added),
    power: partial.power + achievedPower(groups),
  };
}
