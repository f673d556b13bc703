import type { FadingLaw } from '../channels/channel';
import { marginNoise, marginSlope, type PairGeometry } from './pairGeometry';

/**
 * The Chernoff bound b on preferring a rival, at one ρ. For g ~ CN(m, Σ) it is exp(−t·L)·E[exp(−λ·‖g‖²)], which on
 * the paper's channel is exp(−L/2)·(1 + s/4)^−N_R. Estimation error is allowed for on i.i.d. fading only.
 */
export class Chernoff {
  private readonly law: FadingLaw;
  private readonly estimationError: number;
  private readonly snr: number;
  private readonly hasEqualRows: boolean;

  constructor(law: FadingLaw, estimationError: number, snr: number) {
    this.law = law;
    this.estimationError = estimationError;
    this.snr = snr;
    this.hasEqualRows = [law.mean, law.variance].every((row) => row.every((value) => value === row[0]));
  }

  bound(geometry: PairGeometry, logPriorRatio: number): number {
    const { estimationError, snr } = this;
    const t =
      Math.max(0, marginSlope(geometry, estimationError)) / (2 * marginNoise(geometry, estimationError, snr));
    return Math.exp(this.logMean(geometry) - t * logPriorRatio);
  }

  /** λ */
  tilt(geometry: PairGeometry): number {
    const { estimationError, snr } = this;
    return (
      Math.max(0, marginSlope(geometry, estimationError)) ** 2 /
      (4 * marginNoise(geometry, estimationError, snr))
    );
  }

  /** 1 + λ·Σ in one row: the factor by which the tilt shrinks the mean and the variance of g there. */
  shrinkage(tilt: number, spread: number, row: number): number {
    return 1 + tilt * this.snr * spread * (this.law.variance[row] + this.estimationError);
  }

  /** ln E[exp(−λ·‖g‖²)] */
  logMean(geometry: PairGeometry): number {
    const { mean } = this.law;
    const tilt = this.tilt(geometry);
    const rows = this.hasEqualRows ? 1 : mean.length;
    let exponent = 0;
    let determinant = 1;
    for (let row = 0; row < rows; row++) {
      const shrinkage = this.shrinkage(tilt, geometry.spread, row);
      exponent -= (tilt * this.snr * geometry.offset * mean[row] * mean[row]) / shrinkage;
      determinant *= shrinkage;
      // One logarithm serves many rows, as long as their product cannot overflow.
      if (determinant < 1e200) continue;
      exponent -= Math.log(determinant);
      determinant = 1;
    }
    return ((exponent - Math.log(determinant)) * mean.length) / rows;
  }
}
