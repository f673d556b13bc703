import type { Pattern } from './damagedBlock';

/**
 * A sample of what can happen to one frame of a block: some bad frames, each with an unbiased share of the probability.
 * Entry 0 is the clean frame, which has the rest. That can be negative in a small pool, so it is drawn by its magnitude.
 */
export class PatternPool {
  readonly patterns: readonly Pattern[];
  /** The magnitudes of the weights, scaled to sum to 1. */
  readonly chances: Float64Array;
  /** The weight over the chance, which is 1 unless the clean frame's weight is negative. */
  private readonly scale: number;
  private readonly cleanSign: number;
  /** By bit and then by entry: the harm of the bits before. */
  private readonly harmBefore: Uint16Array;

  constructor(frameBits: number, bad: readonly { pattern: Pattern; weight: number }[]) {
    const badWeight = bad.reduce((sum, { weight }) => sum + weight, 0);
    const weights = [Math.abs(1 - badWeight), ...bad.map(({ weight }) => weight)];
    const size = weights.length;
    this.patterns = [new Uint8Array(frameBits), ...bad.map(({ pattern }) => pattern)];
    this.scale = weights[0] + badWeight;
    this.cleanSign = Math.sign(1 - badWeight);
    this.chances = new Float64Array(weights.map((weight) => weight / this.scale));
    const harmBefore = (this.harmBefore = new Uint16Array((frameBits + 1) * size));
    this.patterns.forEach((pattern, entry) => {
      for (let bit = 0, at = entry; bit < frameBits; bit++, at += size)
        harmBefore[at + size] = harmBefore[at] + pattern[bit];
    });
  }

  weightOverChance(entry: number): number {
    return entry === 0 ? this.cleanSign * this.scale : this.scale;
  }

  /** The sum of chance × `factors[harm]`, for the harm of the bits from `from` up to `to`. */
  tiltedSum(from: number, to: number, factors: Float64Array): number {
    const { chances, harmBefore } = this;
    const size = chances.length;
    let sum = 0;
    for (let entry = 0; entry < size; entry++)
      sum += chances[entry] * factors[harmBefore[to * size + entry] - harmBefore[from * size + entry]];
    return sum;
  }

  /** The entry at which the terms of `tiltedSum` add up to `amount`. */
  entryAt(from: number, to: number, factors: Float64Array, amount: number): number {
    const { chances, harmBefore } = this;
    const size = chances.length;
    let entry = 0;
    for (; entry < size - 1; entry++) {
      amount -= chances[entry] * factors[harmBefore[to * size + entry] - harmBefore[from * size + entry]];
      if (amount < 0) break;
    }
    return entry;
  }
}
