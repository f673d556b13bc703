import type { Random } from '../random/random';

/** The exact minimiser of ‖v + √ρ·R·(x_sent − x)‖² + ℓ(x)·cost, for a triangular factor R. */
export interface Detector {
  /** v: the noise in the factor's coordinates. The caller fills it before `decide`. */
  readonly noise: Float64Array;
  /** `random` draws the entries of the factor that are still missing. */
  decide(sent: number, random: Random): number;
}
