import type { FadingLaw } from '../channels/channel';
import type { PairGeometry } from './pairGeometry';

/**
 * ln of the Chernoff bound on confusing two equally likely symbols: det A·exp(−mᴴ·A·m/4), with
 * A = (I + Σ/4)⁻¹ for √ρ·H·e ~ CN(m, Σ). On the paper's channel that is (1 + s/4)^−N_R.
 */
export function logChernoff(
  { mean, variance }: FadingLaw,
  snr: number,
  { spread, offset }: PairGeometry,
): number {
  let exponent = 0;
  let determinant = 1;
  for (let row = 0; row < mean.length; row++) {
    const growth = 1 + (snr * spread * variance[row]) / 4;
    exponent -= (snr * offset * mean[row] * mean[row]) / (4 * growth);
    determinant *= growth;
    // One logarithm serves many rows, as long as their product cannot overflow.
    if (determinant > 1e200) [exponent, determinant] = [exponent - Math.log(determinant), 1];
  }
  return exponent - Math.log(determinant);
}
