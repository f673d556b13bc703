import type { Random } from '../random/random';
import { Effort } from './effort';
import type { RealMatrix } from './realMatrix';
import { TriangularFactor } from './triangularFactor';

/** The exact minimiser of ‖v + √ρ·R·(x_sent − x)‖² + ℓ(x)·cost, for a triangular factor R. */
export interface Detector {
  /** v: the noise in the factor's coordinates. The caller fills it before `decide`. */
  readonly noise: Float64Array;
  /** `random` draws the entries of the factor that are still missing. */
  decide(sent: number, random: Random): number;
}

/** The exact minimiser of ‖v + √ρ·A·(x_sent − x)‖² + ℓ(x)·cost, for any real matrix A. */
export interface Receiver {
  /** Takes A. It must not change until the next call. */
  tune(matrix: RealMatrix): void;
  /** Returns `sent` itself unless another symbol is better. */
  decide(sent: number, noise: Float64Array, random: Random): number;
}

/** Puts a detector behind the QR factorisation that it needs. */
export function factorising(factor: TriangularFactor, detector: Detector, effort: Effort): Receiver {
  let tuned: Float64Array = new Float64Array();
  return {
    tune({ entries }) {
      factor.factorise((tuned = entries));
      effort.work += (entries.length + factor.entries.length / 3) * (factor.rows / 2 + 4);
    },
    decide(sent, noise, random) {
      factor.rotate(tuned, noise, detector.noise);
      return detector.decide(sent, random);
    },
  };
}
