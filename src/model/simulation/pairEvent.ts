import { dot } from '../detection/realMatrix';
import type { Random } from '../random/random';
import { Chernoff } from '../theory/chernoff';
import {
  correlate,
  emptyGeometry,
  marginNoise,
  marginSlope,
  sumOfPart,
  timesJ,
} from '../theory/pairGeometry';
import { addOuter, addProduct } from './antennaProducts';
import { MatrixRadio } from './matrixRadio';
import type { Setup } from './radio';

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/**
 * Draws a channel and noise in which a rival beats the sent symbol x. With e = x − x_rival and g = √ρ·Ĥ·e, it
 * first shrinks g by the Chernoff tilt, and then draws the noise along g from the tail in which the rival wins.
 * Everything else is drawn plainly and moved only as far as those two require, as for any jointly normal values.
 */
export class PairEvent {
  private readonly setup: Setup;
  private readonly radio: MatrixRadio;
  private readonly chernoff: Chernoff;
  private readonly geometry = emptyGeometry();
  /** Over the antennas: x, e, R_t·e, j·e and a spare. */
  private readonly sent: Float64Array;
  private readonly difference: Float64Array;
  private readonly correlated: Float64Array;
  private readonly turned: Float64Array;
  private readonly spare: Float64Array;
  /** At the receiver: g and a spare. */
  private readonly gap: Float64Array;
  private readonly change: Float64Array;

  constructor(setup: Setup, radio: MatrixRadio, chernoff: Chernoff) {
    this.setup = setup;
    this.radio = radio;
    this.chernoff = chernoff;
    const overAntennas = (): Float64Array => new Float64Array(setup.alphabet.symbols.dimensions);
    [this.sent, this.difference, this.correlated, this.turned, this.spare] = Array.from(
      { length: 5 },
      overAntennas,
    );
    [this.gap, this.change] = [radio.noise.slice(), radio.noise.slice()];
  }

  /** Returns the draw's likelihood ratio if the detector then picks the rival, and else 0. */
  draw(sent: number, rival: number, logPriorRatio: number, random: Random): number {
    const { radio, gap } = this;
    const { alphabet, snr } = this.setup;
    this.measure(sent, rival);
    radio.draw(random);
    const logRatio = this.tiltChannel() + this.drawWinningNoise(logPriorRatio, random);
    if (logRatio === -Infinity) return 0;
    radio.tune();
    // The search is shortest from the likely winner, so the same received vector is put to it as the rival's.
    addProduct(radio.matrix, this.difference, alphabet.symbols.parts, Math.sqrt(snr), gap.fill(0));
    for (let row = 0; row < gap.length; row++) radio.noise[row] += gap[row];
    return radio.decide(rival, random) === rival ? Math.exp(logRatio) : 0;
  }

  private measure(sentSymbol: number, rival: number): void {
    const { sent, difference, correlated, turned, geometry } = this;
    const { symbols } = this.setup.alphabet;
    const { parts, dimensions } = symbols;
    symbols.addTo(sentSymbol, 1, sent.fill(0));
    difference.set(sent);
    symbols.addTo(rival, -1, difference);
    correlate(difference, parts, this.setup.channel.law.txCorrelation, correlated);
    timesJ(difference, parts, turned);
    geometry.spread = dot(difference, 0, correlated, 0, dimensions);
    geometry.offset = sumOfPart(difference, parts, 0) ** 2 + sumOfPart(difference, parts, 1) ** 2;
    geometry.energy = dot(sent, 0, sent, 0, dimensions);
    geometry.overlap = dot(difference, 0, sent, 0, dimensions);
    geometry.twist = dot(turned, 0, sent, 0, dimensions);
  }

  /** Moves g from CN(m, Σ) to CN(A·m, A·Σ), with A = (I + λ·Σ)⁻¹. Returns the logarithm of the likelihood ratio. */
  private tiltChannel(): number {
    const { radio, chernoff, geometry, difference, correlated, gap, change } = this;
    const { alphabet, channel, conditions, snr } = this.setup;
    const { parts } = alphabet.symbols;
    const gain = Math.sqrt(snr);
    const tilt = chernoff.tilt(geometry);
    const sums = [sumOfPart(difference, parts, 0), sumOfPart(difference, parts, 1)];
    addProduct(radio.estimate, difference, parts, gain, gap.fill(0));
    for (let row = 0; row < gap.length; row++) {
      const shrinkage = chernoff.shrinkage(tilt, geometry.spread, row >> 1);
      const mean = gain * channel.law.mean[row >> 1] * sums[row & 1];
      change[row] = mean / shrinkage + (gap[row] - mean) / Math.sqrt(shrinkage) - gap[row];
      gap[row] += change[row];
    }
    const factor = 1 / (gain * geometry.spread);
    addOuter(radio.estimate, change, correlated, parts, factor);
    if (radio.matrix !== radio.estimate)
      addOuter(radio.matrix, change, correlated, parts, factor / (1 + conditions.channel.estimationError));
    for (let column = 0; column < correlated.length; column++)
      if (correlated[column] !== 0) radio.filled[column] = gap.length;
    return chernoff.logMean(geometry) + tilt * dot(gap, 0, gap, 0, gap.length);
  }

  /** Fills the radio's noise so that the rival's margin is negative. Returns the logarithm of the likelihood ratio. */
  private drawWinningNoise(logPriorRatio: number, random: Random): number {
    const { radio, geometry, gap, change } = this;
    const { alphabet, conditions, snr } = this.setup;
    const { estimationError } = conditions.channel;
    random.fillComponents(radio.noise);
    change.set(radio.noise);
    if (estimationError > 0) {
      addProduct(radio.matrix, this.sent, alphabet.symbols.parts, Math.sqrt(snr), change);
      addProduct(radio.estimate, this.sent, alphabet.symbols.parts, -Math.sqrt(snr), change);
    }
    const square = dot(gap, 0, gap, 0, gap.length);
    const margin = square + 2 * dot(gap, 0, change, 0, gap.length) + logPriorRatio;
    const noise = marginNoise(geometry, estimationError, snr);
    const deviation = Math.sqrt(2 * noise * square);
    const edge = (marginSlope(geometry, estimationError) * square + logPriorRatio) / deviation;
    // Where the rival wins more often than not, the plain draw serves.
    if (edge < 0) return margin < 0 ? 0 : -Infinity;

    // Robert's exponential proposal for the tail of a normal beyond `edge`.
    const rate = (edge + Math.sqrt(edge * edge + 4)) / 2;
    const excess = -Math.log(random.uniform()) / rate;
    const shift = (-excess * deviation - margin) / (2 * square * noise);
    for (let row = 0; row < gap.length; row++) radio.noise[row] += shift * gap[row];
    if (estimationError > 0) this.shiftEstimationError(shift);
    return rate * excess - (edge + excess) ** 2 / 2 - LOG_ROOT_TWO_PI - Math.log(rate);
  }

  /** Part of what the detector takes for noise is √ρ·(H − Ĥ)·x, so both matrices take their share of the shift. */
  private shiftEstimationError(shift: number): void {
    const { radio, sent, difference, turned, spare, gap } = this;
    const { spread, overlap, twist } = this.geometry;
    const { parts } = this.setup.alphabet.symbols;
    const variance = this.setup.conditions.channel.estimationError;
    const factor = -Math.sqrt(this.setup.snr) * shift;
    // κ·e, where κ·g is the part of that noise which g accounts for.
    const scale = -variance / ((1 + variance) * spread);
    for (let at = 0; at < spare.length; at++)
      spare[at] = scale * (overlap * difference[at] + twist * turned[at]);
    addOuter(radio.matrix, gap, spare, parts, factor);
    addOuter(radio.estimate, gap, spare, parts, factor * (1 + variance));
    addOuter(radio.estimate, gap, sent, parts, factor * variance);
  }
}
