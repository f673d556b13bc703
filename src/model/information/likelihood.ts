import type { EquivalentChannel } from '../operatingPoint';
import type { System } from '../simulation/system';
import type { ChannelPosterior } from './channelPosterior';

/**
 * The law of y given a symbol and what the receiver knows of H, at one Eb/N0. What it does not know adds to the
 * variance of y, by an amount that depends on the symbol.
 */
export interface Likelihood {
  /** On the scale on which the noise alone has variance 1. */
  snr: number;
  estimationError: number;
  /** Null where the equivalent channel is known. */
  channelPosterior: ChannelPosterior | null;
  /** By symbol: the variance of the noise that is drawn when it is sent. Null where that is 1. */
  sentVariances: Float64Array | null;
  /** By symbol and group of rows: 1 over the variance of y. Null where that is 1. */
  precisions: Float64Array | null;
  /** By symbol: −ln of its prior and of the density's constant. */
  offsets: Float64Array;
}

/** The rows of H fall into `groups` groups, each with its own variance of y. */
export function likelihoodOf(
  { design, constellation, conditions }: System,
  { snr, estimationError, trueGain, noiseVariance, leakage }: EquivalentChannel,
  channelPosterior: ChannelPosterior | null,
  groups: number,
): Likelihood {
  const { rxAntennas } = conditions;
  const priorCosts = Float64Array.from(constellation.code.lengthOf, (length) => length * Math.LN2);
  const trueSnr = (snr * trueGain * trueGain) / noiseVariance;
  const plain = { estimationError, channelPosterior, sentVariances: null };
  const hasOneEnergy = priorCosts.every(
    (_, symbol) => Math.abs(constellation.energyOf(symbol) / design.power - 1) < 1e-9,
  );
  if (!channelPosterior && (leakage === 0 || hasOneEnergy))
    return { ...plain, snr, precisions: null, offsets: priorCosts };

  const variances = new Float64Array(priorCosts.length * groups).map((_, at) =>
    channelPosterior
      ? 1 + trueSnr * channelPosterior.variance[Math.floor(at / groups) * rxAntennas + (at % groups)]
      : 1 + (leakage / noiseVariance) * constellation.energyOf(at),
  );
  variances.forEach(
    (variance, at) => (priorCosts[Math.floor(at / groups)] += (rxAntennas / groups) * Math.log(variance)),
  );
  return {
    ...plain,
    snr: trueSnr,
    sentVariances: channelPosterior ? null : variances,
    precisions: variances.map((variance) => 1 / variance),
    offsets: priorCosts,
  };
}
