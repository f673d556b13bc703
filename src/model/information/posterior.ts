import type { Constellation } from '../alphabets/constellation';
import type { Channel, ChannelSpec } from '../channels/channel';
import { isGaussian } from '../channels/fadingEffects';
import type { Random } from '../random/random';
import type { System } from '../simulation/system';
import { ChannelPosterior } from './channelPosterior';
import type { Labels } from './labels';

/** A symbol that is this many nats less likely than the best one is left out of the entropy. */
const NEGLIGIBLE = 18;

/** `ChannelPosterior` is exact only for a Gaussian H. */
export function hasPosterior(channel: ChannelSpec): boolean {
  return channel.estimationError === 0 || isGaussian(channel);
}

/**
 * Sends one symbol, and finds how likely each symbol is to a receiver that has y and its knowledge of H. With
 * d = H·x_sent − H̄·x, a symbol's squared distance is ρ·‖d‖² + 2√ρ·d·v + ‖v‖², so one draw serves every ρ.
 */
export class Posterior {
  /** By symbol: −ln P(x | y), up to a constant. */
  readonly costs: Float64Array;
  private readonly constellation: Constellation;
  private readonly channel: Channel;
  private readonly channelPosterior: ChannelPosterior | null;
  /** The receive antennas fall into this many groups, each with its own variance of y. */
  private readonly groups: number;
  /** By symbol and group: ‖d‖² and 2·d·v. By group: ‖v‖². */
  private readonly distances: Float64Array;
  private readonly crossTerms: Float64Array;
  private readonly noiseEnergies: Float64Array;
  private readonly matrix: Float64Array;
  private readonly expected: Float64Array;
  private readonly noiseless: Float64Array;
  private readonly noise: Float64Array;
  private readonly difference: Float64Array;
  private leastCost = 0;

  constructor({ constellation, channel, conditions }: System) {
    if (!hasPosterior(conditions.channel)) throw new Error('Under estimation error, H must be Gaussian.');
    const { rxAntennas } = conditions;
    const { variance } = channel.statistics;
    const { size } = constellation.code;
    this.constellation = constellation;
    this.channel = channel;
    this.channelPosterior = channel.addEstimationError
      ? new ChannelPosterior(constellation, channel.statistics, conditions.channel.estimationError)
      : null;
    this.groups = this.channelPosterior && variance.some((each) => each !== variance[0]) ? rxAntennas : 1;
    this.costs = new Float64Array(size);
    this.distances = new Float64Array(size * this.groups);
    this.crossTerms = new Float64Array(size * this.groups);
    this.noiseEnergies = new Float64Array(this.groups);
    this.matrix = new Float64Array(2 * rxAntennas * constellation.txAntennas);
    this.expected = this.channelPosterior ? this.matrix.slice() : this.matrix;
    [this.noiseless, this.noise, this.difference] = [0, 1, 2].map(() => new Float64Array(2 * rxAntennas));
  }

  /** Draws a symbol, a channel and noise. Returns the symbol. */
  draw(random: Random): number {
    const { channel, matrix, expected, noiseless, noise, difference, groups, distances, crossTerms } = this;
    const sent = this.constellation.code.read(random);
    channel.draw(random, matrix);
    random.fillComponents(noise);
    this.addNoiselessSignal(sent, matrix, 1, noiseless.fill(0));
    channel.addEstimationError?.(random, matrix);
    this.channelPosterior?.writeMean(matrix, expected);
    const [height, rows] = [noise.length, noise.length / groups];
    this.noiseEnergies.fill(0);
    for (let row = 0; row < height; row++)
      this.noiseEnergies[Math.floor(row / rows)] += noise[row] * noise[row];
    for (let symbol = 0, at = 0; symbol < this.costs.length; symbol++) {
      for (let row = 0; row < height; row++) difference[row] = noiseless[row];
      this.addNoiselessSignal(symbol, expected, -1, difference);
      for (let row = 0; row < height; at++) {
        let distance = 0;
        let cross = 0;
        for (const end = row + rows; row < end; row++) {
          distance += difference[row] * difference[row];
          cross += difference[row] * noise[row];
        }
        distances[at] = distance;
        crossTerms[at] = 2 * cross;
      }
    }
    return sent;
  }

  /** Fills `costs` for the last draw, at one ρ. */
  score(snr: number): void {
    const { costs, distances, crossTerms, noiseEnergies, groups, channelPosterior } = this;
    const { lengthOf } = this.constellation.code;
    const amplitude = Math.sqrt(snr);
    const rxAntennas = this.noise.length / 2;
    let least = Infinity;
    for (let symbol = 0; symbol < costs.length; symbol++) {
      let cost = lengthOf[symbol] * Math.LN2;
      if (!channelPosterior) cost += snr * distances[symbol] + amplitude * crossTerms[symbol];
      for (let group = 0, at = symbol * groups; channelPosterior && group < groups; group++, at++) {
        const variance = 1 + snr * channelPosterior.variance[symbol * rxAntennas + group];
        cost +=
          (snr * distances[at] + amplitude * crossTerms[at] + noiseEnergies[group]) / variance +
          (rxAntennas / groups) * Math.log(variance);
      }
      costs[symbol] = cost;
      if (cost < least) least = cost;
    }
    this.leastCost = least;
  }

  /** H(X | y), in bits. */
  symbolEntropy(): number {
    const { costs, leastCost } = this;
    let total = 0;
    let weighted = 0;
    for (let symbol = 0; symbol < costs.length; symbol++) {
      const excess = costs[symbol] - leastCost;
      if (excess > NEGLIGIBLE) continue;
      const weight = Math.exp(-excess);
      total += weight;
      weighted += weight * excess;
    }
    return (Math.log(total) + weighted / total) / Math.LN2;
  }

  /** Σ H(B_i | y) over the bits of the labels, which is never less than the entropy of the symbol. */
  bitEntropy({ start, ones, sums }: Labels): number {
    const { costs, leastCost } = this;
    let total = 0;
    sums.fill(0);
    for (let symbol = 0; symbol < costs.length; symbol++) {
      const excess = costs[symbol] - leastCost;
      if (excess > NEGLIGIBLE) continue;
      const weight = Math.exp(-excess);
      total += weight;
      for (let at = start[symbol]; at < start[symbol + 1]; at++) sums[ones[at]] += weight;
    }
    let nats = 0;
    for (let bit = 0; bit < sums.length; bit++) {
      const chance = sums[bit] / total;
      if (chance > 0 && chance < 1) nats -= chance * Math.log(chance) + (1 - chance) * Math.log1p(-chance);
    }
    return nats / Math.LN2;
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
