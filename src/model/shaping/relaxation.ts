import type { Constraint } from './constraint';

/** The open part of a prefix code: `mass` of probability to spread over lengths `shortest` to `longest`. */
export interface OpenPart {
  weights: readonly number[];
  counts: readonly number[];
  shortest: number;
  longest: number;
  mass: number;
}

/** The totals of a solution for the open part, in which a class may split fractionally between two lengths. */
export interface RelaxedCode {
  mass: number;
  rate: number;
  power: number;
  /** How many symbols take the shortest length. */
  atShortest: number;
}

/** Counts the elementary steps taken, so that a search can stop at the same place on every machine. */
export interface StepCount {
  steps: number;
}

/** With a smaller gap between weights, the bisection for the offset would run out of precision and never end. */
const LEAST_GAP = 1e-3;
const SLACK = 1e-13;
const POWERS_OF_HALF = Float64Array.from({ length: 256 }, (_, length) => 2 ** -length);

/**
 * The linear relaxation of the guaranteed mapping: the best solution that adds at least a rate, or at most a power;
 * or null if there is none. Optimal solutions form a convex chain in the (rate, power) plane;
 * each round cuts it with the chord between the corners on either side of the constraint.
 */
export function relax(part: OpenPart, constraint: Constraint, stepCount: StepCount): RelaxedCode | null {
  const isRate = 'rate' in constraint;
  const excess = ({ rate, power }: RelaxedCode): number =>
    isRate ? rate - constraint.rate : power - constraint.power;
  // At the cheapest corner, each class is used up before the next begins, however close their weights are.
  const gap = part.weights.reduce(
    (least, weight, i) => (i > 0 ? Math.min(least, weight - part.weights[i - 1]) : least),
    1,
  );
  let lowRate = cornerAt(part, (part.longest + 2) / Math.max(gap, LEAST_GAP), stepCount);
  if (lowRate === null || excess(lowRate) >= -SLACK)
    return isRate || (lowRate && excess(lowRate) <= SLACK) ? lowRate : null;
  let highRate = cornerAt(part, 1 / 128, stepCount);
  if (highRate === null || excess(highRate) < -SLACK) return isRate ? null : highRate;
  for (;;) {
    const slope: number = (highRate.power - lowRate.power) / (highRate.rate - lowRate.rate);
    const corner: RelaxedCode | null = slope > 0 ? cornerAt(part, 1 / slope, stepCount) : null;
    const saving = corner ? lowRate.power - corner.power + slope * (corner.rate - lowRate.rate) : 0;
    if (corner === null || saving < 1e-10)
      return blend(lowRate, highRate, excess(lowRate) / (excess(lowRate) - excess(highRate)));
    if (excess(corner) < 0) lowRate = corner;
    else highRate = corner;
  }
}

/** At a corner, lengths rise by `bitsPerWeight` with each antenna; their offset is what fills the mass. */
function cornerAt(part: OpenPart, bitsPerWeight: number, stepCount: StepCount): RelaxedCode | null {
  const { weights, mass } = part;
  let low = part.shortest - 3 - bitsPerWeight * weights[weights.length - 1];
  let high = part.longest + 1 - bitsPerWeight * weights[0];
  let [over, under] = [relaxedCodeAt(part, low, bitsPerWeight), relaxedCodeAt(part, high, bitsPerWeight)];
  if (!(over.mass >= mass * (1 - SLACK))) return null;
  // Stop once a single class differs by a single bit, or the classes that differ are tied.
  while (under.lengthSum - over.lengthSum > 1 && high - low > 1e-9) {
    const middle = (low + high) / 2;
    const relaxed = relaxedCodeAt(part, middle, bitsPerWeight);
    if (relaxed.mass >= mass) [low, over] = [middle, relaxed];
    else [high, under] = [middle, relaxed];
    stepCount.steps += weights.length + 4;
  }
  return blend(under, over, (mass - under.mass) / (over.mass - under.mass));
}

function relaxedCodeAt(
  part: OpenPart,
  offset: number,
  bitsPerWeight: number,
): RelaxedCode & { lengthSum: number } {
  const { weights, counts, shortest, longest } = part;
  const relaxed = { mass: 0, rate: 0, power: 0, atShortest: 0, lengthSum: 0 };
  for (let i = 0; i < weights.length; i++) {
    // Moving a class from ℓ + 1 to ℓ adds mass at ℓ − 1 bits a unit; taking it in at all adds mass at `longest`.
    const threshold = offset + bitsPerWeight * weights[i];
    if (threshold >= longest) {
      relaxed.lengthSum += longest + 1;
      continue;
    }
    const length = Math.max(shortest, Math.min(longest, Math.floor(threshold) + 2));
    const mass = counts[i] * POWERS_OF_HALF[length];
    relaxed.mass += mass;
    relaxed.rate += mass * length;
    relaxed.power += mass * weights[i];
    relaxed.lengthSum += length;
    if (length === shortest) relaxed.atShortest += counts[i];
  }
  return relaxed;
}

function blend(a: RelaxedCode, b: RelaxedCode, share: number): RelaxedCode {
  const t = Math.min(1, Math.max(0, share));
  return {
    mass: a.mass + t * (b.mass - a.mass),
    rate: a.rate + t * (b.rate - a.rate),
    power: a.power + t * (b.power - a.power),
    atShortest: a.atShortest + t * (b.atShortest - a.atShortest),
  };
}
