import type { EquivalentChannel } from '../operatingPoint';

/** All that the chance of confusing two symbols depends on, priors aside. x is the one sent, and e = x − x_competitor. */
export interface PairGeometry {
  /** eᴴ·R_t·e. Without transmit correlation, that is the squared distance. */
  distanceSquared: number;
  /** The squared distance through the line of sight. Where that is all ones, it is |Σ e|². */
  sumSquared: number;
  /** ‖x‖², and the real and imaginary part of eᴴ·x. The first matters with any estimate of H, and the others with a fixed error. */
  energy: number;
  crossReal: number;
  crossImag: number;
}

export function emptyGeometry(): PairGeometry {
  return { distanceSquared: 0, sumSquared: 0, energy: 0, crossReal: 0, crossImag: 0 };
}

/** Two on-off words on an all-ones line of sight, where `off` of the sent one's `weight` antennas go off and `on` others come on. */
export function flipGeometry(weight: number, off: number, on: number): PairGeometry {
  return {
    distanceSquared: off + on,
    sumSquared: (off - on) ** 2,
    energy: weight,
    crossReal: off,
    crossImag: 0,
  };
}

/**
 * With g = √ρ·Ĥ·e as the receiver sees it, the competitor's margin is normal. Its mean is slope·‖g‖² + L, and its
 * variance 2·noise·‖g‖². Both factors are 1 where the receiver knows H.
 */
export function marginSlope(
  { distanceSquared, crossReal }: PairGeometry,
  { estimationError }: EquivalentChannel,
): number {
  return 1 - (2 * estimationError * crossReal) / ((1 + estimationError) * distanceSquared);
}

export function marginNoise(geometry: PairGeometry, equivalent: EquivalentChannel): number {
  const { snr, estimationError, noiseVariance, leakage } = equivalent;
  const { distanceSquared, energy, crossReal, crossImag } = geometry;
  const explained =
    (estimationError * (crossReal * crossReal + crossImag * crossImag)) /
    ((1 + estimationError) * distanceSquared);
  return noiseVariance + leakage * energy + snr * estimationError * (energy - explained);
}

/** R_t·vector for R_t[a, b] = r^|a − b|, in one pass each way. */
export function correlate(vector: Float64Array, parts: number, r: number, result: Float64Array): void {
  for (let part = 0; part < parts; part++) {
    let carried = 0;
    for (let at = part; at < vector.length; at += parts) result[at] = carried = vector[at] + r * carried;
    carried = 0;
    for (let at = vector.length - parts + part; at >= 0; at -= parts) {
      result[at] += r * carried;
      carried = vector[at] + r * carried;
    }
  }
}

/** The real or the imaginary part of what a line of sight makes of a vector: Σ steering[k]·vector[k]. */
export function steeredPart(
  vector: Float64Array,
  parts: number,
  steering: Float64Array,
  part: number,
): number {
  let sum = 0;
  for (let at = 0, phase = 0; at < vector.length; at += parts, phase += 2) {
    sum += vector[at] * steering[phase + part];
    if (parts === 2) sum += vector[at + 1] * (part === 0 ? -steering[phase + 1] : steering[phase]);
  }
  return sum;
}

/** j·vector. A real vector has no room for that, and gives zeros. */
export function timesJ(vector: Float64Array, parts: number, result: Float64Array): void {
  for (let at = 0; parts === 2 && at < vector.length; at += 2) {
    result[at] = -vector[at + 1];
    result[at + 1] = vector[at];
  }
}
