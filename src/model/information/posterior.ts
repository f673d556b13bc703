import type { Constellation } from '../alphabets/constellation';
import type { Channel, ChannelSpec } from '../channels/channel';
import { isGaussian } from '../channels/fadingEffects';
import type { Random } from '../random/random';
import type { System } from '../simulation/system';
import { ChannelPosterior } from './channelPosterior';

/** A symbol that is this many nats less likely than the best one is left out of the entropy. */
const NEGLIGIBLE = 25;

/** `ChannelPosterior` is exact only for a Gaussian H. */
export function hasPosterior(channel: ChannelSpec): boolean {
  return channel.estimationError === 0 || isGaussian(channel);
}

/** Sends one symbol, and finds how likely each symbol is to a receiver that has y and its knowledge of H. */
export class Posterior {
  /** By symbol: −ln P(x | y), up to a constant. */
  readonly costs: Float64Array;
  private readonly constellation: Constellation;
  private readonly channel: Channel;
  private readonly amplitude: number;
  private readonly channelPosterior: ChannelPosterior | null;
  /** By symbol: the part of its cost that does not depend on y. */
  private readonly fixedCosts: Float64Array;
  /** By symbol and receive antenna: one over the variance of y. Null where H is known, which makes it 1. */
  private readonly precisions: Float64Array | null;
  private readonly matrix: Float64Array;
  private readonly expected: Float64Array;
  private readonly received: Float64Array;
  private readonly residual: Float64Array;

  constructor({ constellation, channel, conditions }: System, snr: number) {
    if (!hasPosterior(conditions.channel)) throw new Error('Under estimation error, H must be Gaussian.');
    const { rxAntennas } = conditions;
    const { estimationError } = conditions.channel;
    this.constellation = constellation;
    this.channel = channel;
    this.amplitude = Math.sqrt(snr);
    this.channelPosterior = channel.addEstimationError
      ? new ChannelPosterior(constellation, channel.statistics, estimationError)
      : null;
    this.precisions = this.channelPosterior?.variance.map((variance) => 1 / (1 + snr * variance)) ?? null;
    this.fixedCosts = Float64Array.from(constellation.code.lengthOf, (length) => length * Math.LN2);
    this.precisions?.forEach((precision, at) => {
      this.fixedCosts[Math.floor(at / rxAntennas)] -= Math.log(precision);
    });
    this.costs = new Float64Array(constellation.code.size);
    this.matrix = new Float64Array(2 * rxAntennas * constellation.txAntennas);
    this.expected = this.channelPosterior ? this.matrix.slice() : this.matrix;
    this.received = new Float64Array(2 * rxAntennas);
    this.residual = new Float64Array(2 * rxAntennas);
  }

  /** Draws a symbol, a channel and noise, and fills `costs`. Returns the symbol. */
  draw(random: Random): number {
    const { channel, matrix, expected, received, costs } = this;
    const sent = this.constellation.code.read(random);
    channel.draw(random, matrix);
    random.fillComponents(received);
    this.addNoiselessSignal(sent, matrix, this.amplitude, received);
    channel.addEstimationError?.(random, matrix);
    this.channelPosterior?.writeMean(matrix, expected);
    for (let symbol = 0; symbol < costs.length; symbol++)
      costs[symbol] = this.fixedCosts[symbol] + this.distanceTo(symbol);
    return sent;
  }

  /** The entropy of the posterior after the last draw, in bits. */
  get entropy(): number {
    const { costs } = this;
    let [least, total, weighted] = [Infinity, 0, 0];
    for (let symbol = 0; symbol < costs.length; symbol++) least = Math.min(least, costs[symbol]);
    for (let symbol = 0; symbol < costs.length; symbol++) {
      const excess = costs[symbol] - least;
      if (excess > NEGLIGIBLE) continue;
      const weight = Math.exp(-excess);
      total += weight;
      weighted += weight * excess;
    }
    return (Math.log(total) + weighted / total) / Math.LN2;
  }

  /** ‖y − √ρ·H·x‖², with each receive antenna weighed by its precision. */
  private distanceTo(symbol: number): number {
    const { received, residual, precisions } = this;
    const height = residual.length;
    for (let row = 0; row < height; row++) residual[row] = received[row];
    this.addNoiselessSignal(symbol, this.expected, -this.amplitude, residual);
    let sum = 0;
    for (let row = 0; row < height; row++)
      sum += residual[row] * residual[row] * (precisions ? precisions[(symbol * height + row) >> 1] : 1);
    return sum;
  }

  /** vector += factor · H·x */
  private addNoiselessSignal(
    symbol: number,
    matrix: Float64Array,
    factor: number,
    vector: Float64Array,
  ): void {
    const { start, entryDimension, entryValue, parts } = this.constellation;
    const height = vector.length;
    for (let entry = start[symbol]; entry < start[symbol + 1]; entry++) {
      const value = factor * entryValue[entry];
      const column = (entryDimension[entry] >> (parts - 1)) * height;
      if (entryDimension[entry] % parts === 0) {
        for (let row = 0; row < height; row++) vector[row] += value * matrix[column + row];
        continue;
      }
      for (let row = 0; row < height; row += 2) {
        vector[row] -= value * matrix[column + row + 1];
        vector[row + 1] += value * matrix[column + row];
      }
    }
  }
}
