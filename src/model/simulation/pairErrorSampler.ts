import { steeringVector } from '../channels/lineOfSight';
import { dot } from '../detection/realMatrix';
import type { Random } from '../random/random';
import type { Chernoff } from '../theory/chernoff';
import {
  correlate,
  emptyGeometry,
  marginNoise,
  marginSlope,
  timesJ,
  steeredPart,
} from '../theory/pairGeometry';
import { addOuter, addProduct } from './antennaProducts';
import type { MatrixRadio } from './matrixRadio';
import type { RadioSetup } from './radio';

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

/**
 * Draws a channel and noise in which a competitor beats the sent symbol x. With e = x − x_competitor and g = √ρ·Ĥ·e, it
 * first shrinks g by the Chernoff tilt, and then draws the noise along g from the tail in which the competitor wins.
 * The rest of H and of the noise is drawn as usual, and then conditioned on those two as jointly normal values.
 */
export class PairErrorSampler {
  private readonly setup: RadioSetup;
  private readonly radio: MatrixRadio;
  private readonly chernoff: Chernoff;
  private readonly geometry = emptyGeometry();
  private readonly steering: Float64Array;
  /** The two parts of what the line of sight makes of e. */
  private readonly steered = new Float64Array(2);
  /** Over the antennas: x, e, R_t·e, j·e and scratch space. */
  private readonly sent: Float64Array;
  private readonly difference: Float64Array;
  private readonly correlated: Float64Array;
  private readonly rotated: Float64Array;
  private readonly scratch: Float64Array;
  /** At the receiver: g and scratch space. */
  private readonly receivedDifference: Float64Array;
  private readonly change: Float64Array;

  constructor(setup: RadioSetup, radio: MatrixRadio, chernoff: Chernoff) {
    this.setup = setup;
    this.radio = radio;
    this.chernoff = chernoff;
    this.steering = steeringVector(setup.channel.statistics.phaseStep);
    const overAntennas = (): Float64Array => new Float64Array(setup.alphabet.symbols.dimensions);
    [this.sent, this.difference, this.correlated, this.rotated, this.scratch] = Array.from(
      { length: 5 },
      overAntennas,
    );
    [this.receivedDifference, this.change] = [radio.noise.slice(), radio.noise.slice()];
  }

  /** Returns the draw's likelihood ratio if the detector then picks the competitor, and else 0. */
  draw(sent: number, competitor: number, logPriorRatio: number, random: Random): number {
    const { radio, receivedDifference } = this;
    const { alphabet, snr } = this.setup;
    this.measure(sent, competitor);
    radio.draw(random);
    const logRatio = this.tiltChannel() + this.drawWinningNoise(sent, logPriorRatio, random);
    if (logRatio === -Infinity) return 0;
    radio.updateDetector();
    // The search is shortest from the likely winner, so the received vector is rewritten as the competitor plus noise.
    addProduct(
      radio.matrix,
      this.difference,
      alphabet.symbols.parts,
      Math.sqrt(snr),
      receivedDifference.fill(0),
    );
    for (let row = 0; row < receivedDifference.length; row++) radio.noise[row] += receivedDifference[row];
    return radio.decide(competitor, random) === competitor ? Math.exp(logRatio) : 0;
  }

  private measure(sentSymbol: number, competitor: number): void {
    const { sent, difference, correlated, rotated, geometry, steered } = this;
    const { symbols } = this.setup.alphabet;
    const { parts, dimensions } = symbols;
    symbols.addTo(sentSymbol, 1, sent.fill(0));
    difference.set(sent);
    symbols.addTo(competitor, -1, difference);
    correlate(difference, parts, this.setup.channel.statistics.txCorrelation, correlated);
    timesJ(difference, parts, rotated);
    geometry.distanceSquared = dot(difference, 0, correlated, 0, dimensions);
    for (let part = 0; part < 2; part++) steered[part] = steeredPart(difference, parts, this.steering, part);
    geometry.sumSquared = steered[0] ** 2 + steered[1] ** 2;
    geometry.energy = dot(sent, 0, sent, 0, dimensions);
    geometry.crossReal = dot(difference, 0, sent, 0, dimensions);
    geometry.crossImag = dot(rotated, 0, sent, 0, dimensions);
  }

  /** Moves g from CN(m, Σ) to CN(A·m, A·Σ), with A = (I + λ·Σ)⁻¹. Returns the logarithm of the likelihood ratio. */
  private tiltChannel(): number {
    const { radio, chernoff, geometry, difference, correlated, receivedDifference, change } = this;
    const { alphabet, channel, estimationError, snr } = this.setup;
    const { parts } = alphabet.symbols;
    const gain = Math.sqrt(snr);
    const tilt = chernoff.tilt(geometry);

    addProduct(radio.estimate, difference, parts, gain, receivedDifference.fill(0));
    for (let row = 0; row < receivedDifference.length; row++) {
      const shrinkage = chernoff.shrinkage(tilt, geometry.distanceSquared, row >> 1);
      const mean = gain * channel.statistics.mean[row >> 1] * this.steered[row & 1];
      change[row] =
        mean / shrinkage + (receivedDifference[row] - mean) / Math.sqrt(shrinkage) - receivedDifference[row];
      receivedDifference[row] += change[row];
    }
    const factor = 1 / (gain * geometry.distanceSquared);
    addOuter(radio.estimate, change, correlated, parts, factor);
    if (radio.matrix !== radio.estimate)
      addOuter(radio.matrix, change, correlated, parts, factor / (1 + estimationError));
    for (let column = 0; column < correlated.length; column++)
      if (correlated[column] !== 0)
        radio.filled[column] = radio.filled[column ^ (parts - 1)] = receivedDifference.length;
    return (
      chernoff.logMean(geometry) +
      tilt * dot(receivedDifference, 0, receivedDifference, 0, receivedDifference.length)
    );
  }

  /** Fills the radio's noise so that the competitor's margin is negative. Returns the logarithm of the likelihood ratio. */
  private drawWinningNoise(symbol: number, logPriorRatio: number, random: Random): number {
    const { radio, geometry, receivedDifference, change } = this;
    const { alphabet, estimationError, snr } = this.setup;
    radio.noiseSource.draw(symbol, random, radio.noise);
    change.set(radio.noise);
    if (estimationError > 0) {
      addProduct(radio.matrix, this.sent, alphabet.symbols.parts, Math.sqrt(snr), change);
      addProduct(radio.estimate, this.sent, alphabet.symbols.parts, -Math.sqrt(snr), change);
    }
    const square = dot(receivedDifference, 0, receivedDifference, 0, receivedDifference.length);
    const margin =
      square + 2 * dot(receivedDifference, 0, change, 0, receivedDifference.length) + logPriorRatio;
    const noise = marginNoise(geometry, this.setup);
    const deviation = Math.sqrt(2 * noise * square);
    const threshold = (marginSlope(geometry, this.setup) * square + logPriorRatio) / deviation;
    // Where the competitor wins more often than not, the noise needs no biasing.
    if (threshold < 0) return margin < 0 ? 0 : -Infinity;

    // Robert's exponential proposal for the tail of a normal beyond `threshold`.
    const rate = (threshold + Math.sqrt(threshold * threshold + 4)) / 2;
    const excess = -Math.log(random.uniform()) / rate;
    const shift = (-excess * deviation - margin) / (2 * square * noise);
    radio.noiseSource.shift(symbol, receivedDifference, shift, radio.noise);
    if (estimationError > 0) this.shiftEstimationError(shift);
    return rate * excess - (threshold + excess) ** 2 / 2 - LOG_ROOT_TWO_PI - Math.log(rate);
  }

  /** Part of what the detector takes for noise is √ρ·(H − Ĥ)·x, so both matrices take their share of the shift. */
  private shiftEstimationError(shift: number): void {
    const { radio, sent, difference, rotated, scratch, receivedDifference } = this;
    const { distanceSquared, crossReal, crossImag } = this.geometry;
    const { parts } = this.setup.alphabet.symbols;
    const variance = this.setup.estimationError;
    const factor = -Math.sqrt(this.setup.snr) * shift;
    // κ·e, where κ·g is the part of that noise which g accounts for.
    const scale = -variance / ((1 + variance) * distanceSquared);
    for (let at = 0; at < scratch.length; at++)
      scratch[at] = scale * (crossReal * difference[at] + crossImag * rotated[at]);
    addOuter(radio.matrix, receivedDifference, scratch, parts, factor);
    addOuter(radio.estimate, receivedDifference, scratch, parts, factor * (1 + variance));
    addOuter(radio.estimate, receivedDifference, sent, parts, factor * variance);
  }
}
