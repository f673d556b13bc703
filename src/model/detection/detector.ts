import type { Random } from '../random/random';
import type { WorkCounter } from './workCounter';
import { gramWork } from './gramMatrix';
import { NO_MATRIX, type RealMatrix } from './realMatrix';
import type { TriangularFactor } from './triangularFactor';

/** The exact minimiser of ‖v + √ρ·R·(x_sent − x)‖² + ℓ(x)·cost, for a triangular factor R. */
export interface TriangularDetector {
  /** v: the noise in the factor's coordinates. The caller fills it before `decide`. */
  readonly noise: Float64Array;
  /** `random` draws the entries of the factor that are still missing. */
  decide(sent: number, random: Random): number;
}

/** The exact minimiser of ‖v + √ρ·A·(x_sent − x)‖² + ℓ(x)·cost, for any real matrix A. */
export interface MatrixDetector {
  /** Takes A. It must not change until the next call. */
  setChannel(matrix: RealMatrix): void;
  /** Returns `sent` itself unless another symbol is better. */
  decide(sent: number, noise: Float64Array, random: Random): number;
}

/** Lets a triangular detector work on any matrix, by QR-factorising the matrix first. */
export function withQrFactorisation(
  factor: TriangularFactor,
  detector: TriangularDetector,
  workCounter: WorkCounter,
): MatrixDetector {
  let channel = NO_MATRIX;
  return {
    setChannel(matrix) {
      factor.factorise((channel = matrix));
      workCounter.work +=
        gramWork(matrix) + factor.entries.length * (1 + factor.rows / 60) + 20 * factor.rows;
    },
    decide(sent, noise, random) {
      factor.rotate(channel, noise, detector.noise);
      return detector.decide(sent, random);
    },
  };
}
