import type { Random } from '../random/random';

/** The ways in which H departs from i.i.d. Rayleigh fading: the amount of each of the `FADING_EFFECTS`. */
export interface FadingAmounts {
  /** K: the power of the line of sight over that of the scattered part. */
  riceFactor: number;
  txCorrelation: number;
  rxCorrelation: number;
}

export interface ChannelSpec extends FadingAmounts {
  /** The radians by which the line of sight turns from one transmit antenna to the next. */
  phaseStep: number;
  /** Whether one stream goes out on two antennas, by Alamouti's code. */
  isAlamouti: boolean;
  /** The variance of the receiver's error in each entry of H, whatever the Eb/N0. */
  fixedError: number;
  /** T: the symbol periods for which H holds, where the receiver must learn it from pilots. */
  coherence: number | null;
}

/**
 * The mean and covariance of H, in the receive basis in which its rows are independent.
 * Rotating the receive basis changes no decision, because noise and estimation errors are white.
 */
export interface FadingStatistics {
  /** The all-ones vector in that basis. */
  onesDirection: Float64Array;
  /** By row: the mean of antenna 0's entry, and the variance of each entry. */
  mean: Float64Array;
  variance: Float64Array;
  /** Antenna k's mean is that of antenna 0, turned by k times this angle. */
  phaseStep: number;
  /** Within a row, antennas a and b correlate by this to the power |a − b|. */
  txCorrelation: number;
}

/** Matrices are stored antenna by antenna, with the real and imaginary part of each entry side by side. */
export interface Channel {
  statistics: FadingStatistics;
  draw(random: Random, matrix: Float64Array): void;
}
