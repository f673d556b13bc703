import type { FadingStatistics } from '../channels/channel';
import type { EquivalentChannel } from '../operatingPoint';
import { marginNoise, marginSlope, type PairGeometry } from './pairGeometry';

/**
 * The Chernoff bound b on preferring a competitor, at one ρ. For g ~ CN(m, Σ) it is exp(−t·L)·E[exp(−λ·‖g‖²)], which on
 * the paper's channel is exp(−L/2)·(1 + s/4)^−N_R. Estimation error is allowed for on i.i.d. fading only.
 */
export class Chernoff {
  private readonly statistics: FadingStatistics;
  private readonly equivalent: EquivalentChannel;
  private readonly hasEqualRows: boolean;

  constructor(statistics: FadingStatistics, equivalent: EquivalentChannel) {
    this.statistics = statistics;
    this.equivalent = equivalent;
    this.hasEqualRows = [statistics.mean, statistics.variance].every((row) =>
      row.every((value) => value === row[0]),
    );
  }

  bound(geometry: PairGeometry, logPriorRatio: number): number {
    const { equivalent } = this;
    const t = Math.max(0, marginSlope(geometry, equivalent)) / (2 * marginNoise(geometry, equivalent));
    return Math.exp(this.logMean(geometry) - t * logPriorRatio);
  }

  /** λ */
  tilt(geometry: PairGeometry): number {
    const { equivalent } = this;
    return Math.max(0, marginSlope(geometry, equivalent)) ** 2 / (4 * marginNoise(geometry, equivalent));
  }

  /** 1 + λ·Σ in one row: the factor by which the tilt shrinks the mean and the variance of g there. */
  shrinkage(tilt: number, distanceSquared: number, row: number): number {
    const { snr, estimationError } = this.equivalent;
    return 1 + tilt * snr * distanceSquared * (this.statistics.variance[row] + estimationError);
  }

  /** ln E[exp(−λ·‖g‖²)] */
  logMean(geometry: PairGeometry): number {
    const { mean } = this.statistics;
    const tilt = this.tilt(geometry);
    const rows = this.hasEqualRows ? 1 : mean.length;
    let exponent = 0;
    let determinant = 1;
    for (let row = 0; row < rows; row++) {
      const shrinkage = this.shrinkage(tilt, geometry.distanceSquared, row);
      exponent -= (tilt * this.equivalent.snr * geometry.sumSquared * mean[row] * mean[row]) / shrinkage;
      determinant *= shrinkage;
      // One logarithm serves many rows, as long as their product cannot overflow.
      if (determinant < 1e200) continue;
      exponent -= Math.log(determinant);
      determinant = 1;
    }
    return ((exponent - Math.log(determinant)) * mean.length) / rows;
  }
}
