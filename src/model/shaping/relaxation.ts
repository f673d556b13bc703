/** The open part of a prefix code: `mass` of probability to spread over lengths `shortest` to `longest`. */
export interface OpenPart {
  weights: readonly number[];
  counts: readonly number[];
  shortest: number;
  longest: number;
  mass: number;
}

/** Sums over a way to fill the open part, in which a class may split fractionally between two lengths. */
export interface Filling {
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

/** Closer weights would leave the search for an offset too few digits to end. */
const LEAST_GAP = 1e-3;
const SLACK = 1e-13;
const POWERS_OF_HALF = Float64Array.from({ length: 256 }, (_, length) => 2 ** -length);

/**
 * The linear relaxation of the guaranteed mapping: the filling of least power that adds `rate` bits,
 * or null if there is none. Optimal fillings form a convex chain in the (rate, power) plane;
 * each round cuts it with the chord between the corners on either side of `rate`.
 */
export function relax(part: OpenPart, rate: number, effort: StepCount): Filling | null {
  // At the cheapest corner, each class is done before the next begins, however close their weights are.
  const gap = part.weights.reduce(
    (least, weight, i) => (i > 0 ? Math.min(least, weight - part.weights[i - 1]) : least),
    1,
  );
  let cheap = cornerAt(part, (part.longest + 2) / Math.max(gap, LEAST_GAP), effort);
  if (cheap === null || cheap.rate >= rate - SLACK) return cheap;
  let fast = cornerAt(part, 1 / 128, effort);
  if (fast === null || fast.rate < rate - SLACK) return null;
  for (;;) {
    const price: number = (fast.power - cheap.power) / (fast.rate - cheap.rate);
    const corner: Filling | null = price > 0 ? cornerAt(part, 1 / price, effort) : null;
    const saving = corner ? cheap.power - corner.power + price * (corner.rate - cheap.rate) : 0;
    if (corner === null || saving < 1e-10)
      return blend(cheap, fast, (rate - cheap.rate) / (fast.rate - cheap.rate));
    if (corner.rate < rate) cheap = corner;
    else fast = corner;
  }
}

/** At a corner, lengths rise by `bitsPerWeight` with each antenna; their offset is what fills the mass. */
function cornerAt(part: OpenPart, bitsPerWeight: number, effort: StepCount): Filling | null {
  const { weights, mass } = part;
  let low = part.shortest - 3 - bitsPerWeight * weights[weights.length - 1];
  let high = part.longest + 1 - bitsPerWeight * weights[0];
  let [over, under] = [fillAt(part, low, bitsPerWeight), fillAt(part, high, bitsPerWeight)];
  if (!(over.mass >= mass * (1 - SLACK))) return null;
  // Stop once a single class differs by a single bit, or the classes that differ are tied.
  while (under.lengthSum - over.lengthSum > 1 && high - low > 1e-9) {
    const middle = (low + high) / 2;
    const filling = fillAt(part, middle, bitsPerWeight);
    if (filling.mass >= mass) [low, over] = [middle, filling];
    else [high, under] = [middle, filling];
    effort.steps += weights.length + 4;
  }
  return blend(under, over, (mass - under.mass) / (over.mass - under.mass));
}

function fillAt(part: OpenPart, offset: number, bitsPerWeight: number): Filling & { lengthSum: number } {
  const { weights, counts, shortest, longest } = part;
  const filling = { mass: 0, rate: 0, power: 0, atShortest: 0, lengthSum: 0 };
  for (let i = 0; i < weights.length; i++) {
    // Moving a class from ℓ + 1 to ℓ adds mass at ℓ − 1 bits a unit; taking it in at all adds mass at `longest`.
    const threshold = offset + bitsPerWeight * weights[i];
    if (threshold >= longest) {
      filling.lengthSum += longest + 1;
      continue;
    }
    const length = Math.max(shortest, Math.min(longest, Math.floor(threshold) + 2));
    const mass = counts[i] * POWERS_OF_HALF[length];
    filling.mass += mass;
    filling.rate += mass * length;
    filling.power += mass * weights[i];
    filling.lengthSum += length;
    if (length === shortest) filling.atShortest += counts[i];
  }
  return filling;
}

function blend(a: Filling, b: Filling, share: number): Filling {
  const t = Math.min(1, Math.max(0, share));
  return {
    mass: a.mass + t * (b.mass - a.mass),
    rate: a.rate + t * (b.rate - a.rate),
    power: a.power + t * (b.power - a.power),
    atShortest: a.atShortest + t * (b.atShortest - a.atShortest),
  };
}
