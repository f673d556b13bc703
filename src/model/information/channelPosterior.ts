import type { Constellation } from '../alphabets/constellation';
import type { FadingStatistics } from '../channels/channel';
import { correlationModes } from '../channels/correlationModes';
import { steeringVector } from '../channels/lineOfSight';

/**
 * The distribution of H given its estimate Ĥ = H + E. A row of H has mean m and covariance Σ, and E has variance σ².
 * Given Ĥ, the row is Gaussian with mean m + G·(ĥ − m) and covariance σ²·G, where G = Σ·(Σ + σ²)⁻¹.
 */
export class ChannelPosterior {
  /** By symbol and receive antenna: the variance of that row's product with the symbol. */
  readonly variance: Float64Array;
  private readonly mean: Float64Array;
  private readonly steering: Float64Array;
  /** G, by receive antenna. */
  private readonly gains: number[][][];

  constructor(constellation: Constellation, statistics: FadingStatistics, estimationError: number) {
    const antennas = [...Array(constellation.txAntennas).keys()];
    const modes = correlationModes(antennas.length, statistics.txCorrelation);
    this.mean = statistics.mean;
    this.steering = steeringVector(statistics.phaseStep);
    this.gains = Array.from(statistics.variance, (row) => {
      const shares = modes.map(({ variance }) => (row * variance) / (row * variance + estimationError));
      const entry = (a: number, b: number): number =>
        modes.reduce((sum, { vector }, i) => sum + shares[i] * vector[a] * vector[b], 0);
      return antennas.map((a) => antennas.map((b) => entry(a, b)));
    });
    const rows = this.gains.length;
    this.variance = new Float64Array(constellation.code.size * rows).map(
      (_, at) => estimationError * quadraticForm(this.gains[at % rows], constellation, Math.floor(at / rows)),
    );
  }

  /** Writes the mean of H, given its estimate, into `expected`. */
  writeMean(estimate: Float64Array, expected: Float64Array): void {
    const { steering } = this;
    const height = 2 * this.mean.length;
    for (let at = 0; at < expected.length; at++) {
      const row = at % height;
      const antenna = (at - row) / height;
      const gains = this.gains[row >> 1][antenna];
      const mean = this.mean[row >> 1];
      let sum = mean * steering[2 * antenna + (row & 1)];
      for (let other = 0; other < gains.length; other++)
        sum += gains[other] * (estimate[other * height + row] - mean * steering[2 * other + (row & 1)]);
      expected[at] = sum;
    }
  }
}

/** xᴴ·G·x for a real G, so there are no cross terms between the real and imaginary parts of x. */
function quadraticForm(gains: number[][], constellation: Constellation, symbol: number): number {
  const { start, entryDimension, entryValue, parts } = constellation;
  let sum = 0;
  for (let i = start[symbol]; i < start[symbol + 1]; i++) {
    for (let j = start[symbol]; j < start[symbol + 1]; j++) {
      const [a, b] = [entryDimension[i], entryDimension[j]];
      if (a % parts === b % parts)
        sum += entryValue[i] * entryValue[j] * gains[Math.floor(a / parts)][Math.floor(b / parts)];
    }
  }
  return sum;
}
