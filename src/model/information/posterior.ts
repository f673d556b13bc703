import type { Constellation } from '../alphabets/constellation';
import type { Channel, ChannelSpec } from '../channels/channel';
import { isEstimated } from '../channels/estimationError';
import { isGaussian, actsAsKnownRayleigh } from '../channels/fadingEffects';
import { memoised } from '../memoise';
import { equivalentChannel } from '../operatingPoint';
import type { Random } from '../random/random';
import { addProduct } from '../simulation/antennaProducts';
import type { System } from '../simulation/system';
import { ChannelPosterior } from './channelPosterior';
import type { Labels } from './labels';
import { likelihoodOf, type Likelihood } from './likelihood';
import { scoreSymbols, symbolArrays, weighSymbols, type PosteriorSums } from './posteriorSums';
import { SymbolDistances } from './symbolDistances';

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

/**
 * Sends one symbol, and finds how likely each symbol is to a receiver that has y and its knowledge of H. With
 * d = H·x_sent − H̄·x, a symbol's squared distance is ρ·‖d‖² + 2√ρ·d·v + ‖v‖², so one draw serves every ρ.
 */
export class Posterior {
  /** By symbol: −ln P(x | y), up to a constant. It is valid until any posterior draws again. */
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
  /** x_sent, and H·x_sent. */
  private readonly sentVector: Float64Array;
  private readonly signal: Float64Array;
  private readonly symbolDistances: SymbolDistances;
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
    this.costs = symbolArrays.costs.subarray(0, size);
    this.rate = design.rate;
    this.priors = Float64Array.from(constellation.code.lengthOf, (length) => 2 ** -length);
    this.meanDistance = actsAsKnownRayleigh(conditions.channel)
      ? 2 * rxAntennas * (design.power - energyOfMean(constellation))
      : null;
    this.priorCosts = Float64Array.from(constellation.code.lengthOf, (length) => length * Math.LN2);
    this.distances = this.groups === 1 ? symbolArrays.distances : new Float64Array(size * this.groups);
    this.crossTerms = this.groups === 1 ? symbolArrays.crossTerms : new Float64Array(size * this.groups);
    this.noiseEnergies = new Float64Array(this.groups);
    this.matrix = new Float64Array(2 * rxAntennas * constellation.txAntennas);
    [this.errors, this.estimate, this.expected] = [0, 1, 2].map(
      () => new Float64Array(drawsEstimate ? this.matrix.length : 0),
    );
    this.noise = new Float64Array(2 * rxAntennas);
    this.sentVector = new Float64Array(constellation.dimensions);
    this.signal = new Float64Array(2 * rxAntennas);
    this.symbolDistances = new SymbolDistances(constellation, 2 * rxAntennas);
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
    const { matrix, noise, sentVector, constellation } = this;
    const [height, rows] = [noise.length, noise.length / this.groups];
    const sent = (this.sent = constellation.code.read(random));
    this.channel.draw(random, matrix);
    random.fillComponents(noise);
    random.fillComponents(this.errors);
    constellation.addTo(sent, 1, sentVector.fill(0));
    addProduct(matrix, sentVector, constellation.parts, 1, this.signal.fill(0));
    symbolArrays.priorCosts.set(this.priorCosts);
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
    if (estimationError !== this.measuredError) {
      const expected = this.expectedChannel(likelihood);
      this.symbolDistances.measure(expected, this.signal, this.noise, groups, distances, crossTerms);
      this.setNoiseControls();
      this.measuredError = estimationError;
    }
    const variance = sentVariances ? sentVariances[this.sent] : 1;
    const amplitude = Math.sqrt(snr * variance);
    if (!precisions) {
      this.leastCost = scoreSymbols(costs.length, snr, amplitude);
      return;
    }
    let least = Infinity;
    for (let symbol = 0, at = 0; symbol < costs.length; symbol++) {
      let cost = offsets[symbol];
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
    const { total, excess } = this.weigh();
    return (Math.log(total) + excess / total) / Math.LN2;
  }

  /** Σ H(B_i | y) over the bits of the labels, which is never less than the entropy of the symbol. */
  bitEntropy({ start, ones, sums }: Labels): number {
    const { total } = this.weigh();
    const { weights } = symbolArrays;
    sums.fill(0);
    for (let symbol = 0; symbol < this.costs.length; symbol++) {
      const weight = weights[symbol];
      if (weight > 0) for (let at = start[symbol]; at < start[symbol + 1]; at++) sums[ones[at]] += weight;
    }
    let nats = 0;
    for (let bit = 0; bit < sums.length; bit++) {
      const chance = sums[bit] / total;
      if (chance > 0 && chance < 1) nats -= chance * Math.log(chance) + (1 - chance) * Math.log1p(-chance);
    }
    return nats / Math.LN2;
  }

  private weigh(): PosteriorSums {
    const sums = weighSymbols(this.costs.length, this.leastCost);
    this.controls[0] = sums.prior / sums.total / Math.LN2 - this.rate;
    return sums;
  }
}
