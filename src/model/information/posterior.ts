import type { Constellation } from '../alphabets/constellation';
import type { Channel, ChannelSpec } from '../channels/channel';
import { isEstimated } from '../channels/estimationError';
import { isGaussian, actsAsKnownRayleigh } from '../channels/fadingEffects';
import { memoised } from '../memoise';
import { equivalentChannel } from '../operatingPoint';
import type { Random } from '../random/random';
import type { System } from '../simulation/system';
import { ChannelPosterior } from './channelPosterior';
import { NEGLIGIBLE, expNegative } from './expNegative';
import type { Labels } from './labels';
import { likelihoodOf, type Likelihood } from './likelihood';

export const CONTROLS = 4;

/** `ChannelPosterior` is exact only for a Gaussian H. */
export function hasPosterior(channel: ChannelSpec): boolean {
  return !isEstimated(channel) || isGaussian(channel);
}

/** ‖E[x]‖² */
function energyOfMean({ code, start, entryDimension, entryValue, parts, txAntennas }: Constellation): number {
  const mean = new Float64Array(parts * txAntennas);
  for (let symbol = 0; symbol < code.size; symbol++)
    for (let entry = start[symbol]; entry < start[symbol + 1]; entry++)
      mean[entryDimension[entry]] += entryValue[entry] * 2 ** -code.lengthOf[symbol];
  return mean.reduce((sum, value) => sum + value * value, 0);
}

/** For each symbol, how many of its first entries are those of the symbol before. */
function sharedEntriesOf({ code, start, entryDimension, entryValue }: Constellation): Uint8Array {
  const shared = new Uint8Array(code.size);
  for (let symbol = 1; symbol < code.size; symbol++)
    for (let a = start[symbol - 1], b = start[symbol]; a < start[symbol] && b < start[symbol + 1]; a++, b++) {
      if (entryDimension[a] !== entryDimension[b] || entryValue[a] !== entryValue[b]) break;
      shared[symbol]++;
    }
  return shared;
}

/**
 * Sends one symbol, and finds how likely each symbol is to a receiver that has y and its knowledge of H. With
 * d = H·x_sent − H̄·x, a symbol's squared distance is ρ·‖d‖² + 2√ρ·d·v + ‖v‖², so one draw serves every ρ.
 */
export class Posterior {
  /** By symbol: −ln P(x | y), up to a constant. */
  readonly costs: Float64Array;
  /**
   * Control variates, each of mean 0: the codeword length under the posterior whose entropy was last taken, and under
   * the prior, the mean of d·v, the mean of ‖d‖² and the variance of d·v. They spare from half to nearly all the draws.
   */
  readonly controls = new Float64Array(CONTROLS);
  private readonly rate: number;
  private readonly priors: Float64Array;
  /** The mean of ‖d‖². Null on a channel where it is not known, and the last two controls stay 0. */
  private readonly meanDistance: number | null;
  private readonly priorCosts: Float64Array;
  private readonly constellation: Constellation;
  private readonly channel: Channel;
  private readonly system: System;
  /** The likelihoods that were asked for last, by SNR per symbol. */
  private readonly likelihoods = memoised<Likelihood>(24);
  private readonly channelPosteriors = memoised<ChannelPosterior>(24);
  /** The receive antennas fall into this many groups, each with its own variance of y. */
  private readonly groups: number;
  /** By symbol and group: ‖d‖² and 2·d·v. By group: ‖v‖². */
  private readonly distances: Float64Array;
  private readonly crossTerms: Float64Array;
  private readonly noiseEnergies: Float64Array;
  private readonly matrix: Float64Array;
  /** E in unit variance, H + E, and the mean of H given that. They are empty where no estimate is drawn. */
  private readonly errors: Float64Array;
  private readonly estimate: Float64Array;
  private readonly expected: Float64Array;
  private readonly noise: Float64Array;
  /** H·x_sent, and then what is left of it after each further entry of a symbol. Neighbours share their first entries. */
  private readonly residuals: Float64Array;
  private readonly sharedEntries: Uint8Array;
  private leastCost = 0;
  private sent = 0;
  /** The σ² for which the last draw's distances were found. With pilots it differs from one SNR to the next. */
  private measuredError = NaN;

  constructor(system: System) {
    const { design, constellation, channel, conditions } = system;
    if (!hasPosterior(conditions.channel)) throw new Error('Under estimation error, H must be Gaussian.');
    const { rxAntennas } = conditions;
    const { variance } = channel.statistics;
    const { size } = constellation.code;
    this.constellation = constellation;
    this.channel = channel;
    this.system = system;
    const drawsEstimate = isEstimated(conditions.channel) && !actsAsKnownRayleigh(conditions.channel);
    this.groups = drawsEstimate && variance.some((each) => each !== variance[0]) ? rxAntennas : 1;
    this.costs = new Float64Array(size);
    this.rate = design.rate;
    this.priors = Float64Array.from(constellation.code.lengthOf, (length) => 2 ** -length);
    this.meanDistance = actsAsKnownRayleigh(conditions.channel)
      ? 2 * rxAntennas * (design.power - energyOfMean(constellation))
      : null;
    this.priorCosts = Float64Array.from(constellation.code.lengthOf, (length) => length * Math.LN2);
    this.distances = new Float64Array(size * this.groups);
    this.crossTerms = new Float64Array(size * this.groups);
    this.noiseEnergies = new Float64Array(this.groups);
    this.matrix = new Float64Array(2 * rxAntennas * constellation.txAntennas);
    [this.errors, this.estimate, this.expected] = [0, 1, 2].map(
      () => new Float64Array(drawsEstimate ? this.matrix.length : 0),
    );
    this.noise = new Float64Array(2 * rxAntennas);
    this.residuals = new Float64Array(2 * rxAntennas * (constellation.dimensions + 1));
    this.sharedEntries = sharedEntriesOf(constellation);
  }

  /** What `score` takes, at an Eb/N0 in the system's own conventions. */
  likelihoodAt(ebN0Db: number): Likelihood {
    const { system } = this;
    return this.likelihoods(String(ebN0Db), () => {
      const equivalent = equivalentChannel(system.design, system.conditions, ebN0Db);
      const error = equivalent.estimationError;
      const build = (): ChannelPosterior =>
        new ChannelPosterior(system.constellation, system.channel.statistics, error);
      return likelihoodOf(
        system,
        equivalent,
        error > 0 ? this.channelPosteriors(String(error), build) : null,
        this.groups,
      );
    });
  }

  /** Draws a symbol, a channel and noise. Returns the symbol. */
  draw(random: Random): number {
    const { matrix, noise } = this;
    const { start } = this.constellation;
    const [height, rows] = [noise.length, noise.length / this.groups];
    const sent = (this.sent = this.constellation.code.read(random));
    this.channel.draw(random, matrix);
    random.fillComponents(noise);
    random.fillComponents(this.errors);
    this.residuals.fill(0, 0, height);
    for (let entry = start[sent]; entry < start[sent + 1]; entry++) this.addEntry(entry, matrix, 1, 0, 0);
    this.noiseEnergies.fill(0);
    for (let row = 0; row < height; row++)
      this.noiseEnergies[Math.floor(row / rows)] += noise[row] * noise[row];
    this.measuredError = NaN;
    return sent;
  }

  /** H̄: what the receiver expects H to be. */
  private expectedChannel({ channelPosterior, estimationError }: Likelihood): Float64Array {
    const { matrix, errors, estimate, expected } = this;
    if (!channelPosterior) return matrix;
    const deviation = Math.sqrt(estimationError);
    for (let at = 0; at < matrix.length; at++) estimate[at] = matrix[at] + deviation * errors[at];
    channelPosterior.writeMean(estimate, expected);
    return expected;
  }

  /** Finds each symbol's d for the last draw. */
  private measureDistances(expected: Float64Array): void {
    const { noise, residuals, sharedEntries, groups, distances, crossTerms } = this;
    const { start } = this.constellation;
    const [height, rows] = [noise.length, noise.length / groups];
    for (let symbol = 0, at = 0; symbol < this.costs.length; symbol++) {
      let place = sharedEntries[symbol] * height;
      for (
        let entry = start[symbol] + sharedEntries[symbol];
        entry < start[symbol + 1];
        entry++, place += height
      )
        this.addEntry(entry, expected, -1, place, place + height);
      for (let row = 0; row < height; at++) {
        let distance = 0;
        let cross = 0;
        for (const end = row + rows; row < end; row++) {
          const difference = residuals[place + row];
          distance += difference * difference;
          cross += difference * noise[row];
        }
        distances[at] = distance;
        crossTerms[at] = 2 * cross;
      }
    }
    this.setNoiseControls();
  }

  private setNoiseControls(): void {
    const { controls, priors, distances, crossTerms, groups, meanDistance } = this;
    let [cross, distance, squares] = [0, 0, 0];
    for (let symbol = 0, at = 0; symbol < priors.length; symbol++)
      for (let group = 0; group < groups; group++, at++) {
        cross += priors[symbol] * crossTerms[at];
        distance += priors[symbol] * distances[at];
        squares += priors[symbol] * crossTerms[at] * crossTerms[at];
      }
    controls[1] = cross;
    if (meanDistance === null) return;
    controls[2] = distance / meanDistance - 1;
    controls[3] = (squares - cross * cross) / meanDistance - 1;
  }

  /** Fills `costs` for the last draw, at one Eb/N0. */
  score(likelihood: Likelihood): void {
    const { costs, distances, crossTerms, noiseEnergies, groups } = this;
    const { snr, estimationError, sentVariances, precisions, offsets } = likelihood;
    if (estimationError !== this.measuredError) this.measureDistances(this.expectedChannel(likelihood));
    this.measuredError = estimationError;
    const variance = sentVariances ? sentVariances[this.sent] : 1;
    const amplitude = Math.sqrt(snr * variance);
    let least = Infinity;
    for (let symbol = 0, at = 0; symbol < costs.length; symbol++) {
      let cost = offsets[symbol];
      if (!precisions) cost += snr * distances[symbol] + amplitude * crossTerms[symbol];
      else
        for (let group = 0; group < groups; group++, at++)
          cost +=
            precisions[at] *
            (snr * distances[at] + amplitude * crossTerms[at] + variance * noiseEnergies[group]);
      costs[symbol] = cost;
      if (cost < least) least = cost;
    }
    this.leastCost = least;
  }

  /** H(X | y), in bits. */
  symbolEntropy(): number {
    const { costs, priorCosts, leastCost } = this;
    let prior = 0;
    let total = 0;
    let weighted = 0;
    for (let symbol = 0; symbol < costs.length; symbol++) {
      const excess = costs[symbol] - leastCost;
      if (excess > NEGLIGIBLE) continue;
      const weight = expNegative(excess);
      total += weight;
      prior += weight * priorCosts[symbol];
      weighted += weight * excess;
    }
    this.controls[0] = prior / total / Math.LN2 - this.rate;
    return (Math.log(total) + weighted / total) / Math.LN2;
  }

  /** Σ H(B_i | y) over the bits of the labels, which is never less than the entropy of the symbol. */
  bitEntropy({ start, ones, sums }: Labels): number {
    const { costs, priorCosts, leastCost } = this;
    let prior = 0;
    let total = 0;
    sums.fill(0);
    for (let symbol = 0; symbol < costs.length; symbol++) {
      const excess = costs[symbol] - leastCost;
      if (excess > NEGLIGIBLE) continue;
      const weight = expNegative(excess);
      total += weight;
      prior += weight * priorCosts[symbol];
      for (let at = start[symbol]; at < start[symbol + 1]; at++) sums[ones[at]] += weight;
    }
    this.controls[0] = prior / total / Math.LN2 - this.rate;
    let nats = 0;
    for (let bit = 0; bit < sums.length; bit++) {
      const chance = sums[bit] / total;
      if (chance > 0 && chance < 1) nats -= chance * Math.log(chance) + (1 - chance) * Math.log1p(-chance);
    }
    return nats / Math.LN2;
  }

  /** The residual at `to` becomes the one at `from`, plus `factor` times the entry's part of H·x. */
  private addEntry(entry: number, matrix: Float64Array, factor: number, from: number, to: number): void {
    const { residuals } = this;
    const { entryDimension, entryValue, parts } = this.constellation;
    const height = this.noise.length;
    const value = factor * entryValue[entry];
    const column = (entryDimension[entry] >> (parts - 1)) * height;
    if ((entryDimension[entry] & (parts - 1)) === 0) {
      for (let row = 0; row < height; row++)
        residuals[to + row] = residuals[from + row] + value * matrix[column + row];
      return;
    }
    for (let row = 0; row < height; row += 2) {
      residuals[to + row] = residuals[from + row] - value * matrix[column + row + 1];
      residuals[to + row + 1] = residuals[from + row + 1] + value * matrix[column + row];
    }
  }
}
