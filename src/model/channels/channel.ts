import type { Random } from '../random/random';

/** Each field but `estimationError` is the amount of one of the `FADING_EFFECTS`. */
export interface ChannelSpec {
  /** K: the power of the line of sight over that of the scattered part. */
  riceFactor: number;
  txCorrelation: number;
  rxCorrelation: number;
  /** The variance of the receiver's error in each entry of H. */
  estimationError: number;
}

/**
 * The mean and covariance of H, in the receive basis in which its rows are independent.
 * Rotating the receive basis changes no decision, because noise and estimation errors are white.
 */
export interface FadingStatistics {
  /** The all-ones vector in that basis. */
  onesDirection: Float64Array;
  /** By row: the mean and the variance of each entry. */
  mean: Float64Array;
  variance: Float64Array;
  /** Within a row, antennas a and b correlate by this to the power |a − b|. */
  txCorrelation: number;
}

/** Matrices are stored antenna by antenna, with the real and imaginary part of each entry side by side. */
export interface Fading {
  statistics: FadingStatistics;
  draw(random: Random, matrix: Float64Array): void;
}

export interface Channel extends Fading {
  /** Turns H, in place, into the receiver's estimate of it. Absent when the receiver knows H. */
  addEstimationError?: (random: Random, matrix: Float64Array) => void;
}
