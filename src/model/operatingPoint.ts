import { isRayleigh, withoutEffects } from './channels/fadingEffects';
import { codeRate, type Conditions } from './conditions';
import { framedRate, framedRateInTime } from './framing';
import { antennasUsed } from './schemes/antennasUsed';
import type { Design } from './schemes/design';

/** What an Eb/N0 means for a design. In unit noise, the detector minimises ‖y − √ρ·c·(H + E)·x‖²/ν + ℓ·ln 2. */
export interface OperatingPoint {
  /** ρ: the energy of a data symbol's unit entry over the noise variance. */
  snr: number;
  /** σ²: the variance of each entry of E. */
  estimationError: number;
  /** c and ν. Both are 1 but with pilots, whose error the detector allows for. */
  shrinkage: number;
  assumedNoise: number;
  /** The share of the energy that goes into pilots. */
  pilotShare: number;
}

/** The bits over which a symbol's energy is shared. */
function chargedRate(design: Design, conditions: Conditions): number {
  const { energy } = conditions;
  if (energy === 'symbol') return 1;
  const rates = { achieved: design.rate, target: design.targetRate };
  return (energy === 'frame' ? framedRate(design, conditions) : rates[energy]) * codeRate(conditions);
}

/** All the energy that is spent for one data symbol, over the noise variance, which the paper takes as N0/2. */
export function symbolSnr(design: Design, conditions: Conditions, ebN0Db: number): number {
  return 10 ** (ebN0Db / 10) * chargedRate(design, conditions) * (conditions.noise === 'paper' ? 2 : 1);
}

/** D/T: the share of the symbol periods that pilots leave for data. */
export function dataTimeShare(design: Design, { channel: { coherence } }: Conditions): number {
  return coherence === null ? 1 : 1 - antennasUsed(design) / coherence;
}

/** The information bits that a symbol period delivers, after framing, coding and pilots. */
export function bitsPerPeriod(design: Design, conditions: Conditions): number {
  return framedRateInTime(design, conditions) * codeRate(conditions) * dataTimeShare(design, conditions);
}

/** Splits the energy so that the effective SNR is greatest (Hassibi and Hochwald, 2003). */
function withPilots(snr: number, pilots: number, coherence: number): { pilotShare: number; error: number } {
  const perPilot = (snr * (coherence - pilots)) / pilots;
  const pilotShare = Math.sqrt(1 + snr) / (Math.sqrt(1 + snr) + Math.sqrt(1 + perPilot));
  return { pilotShare, error: 1 / (pilotShare * perPilot) };
}

export function operatingPoint(design: Design, conditions: Conditions, ebN0Db: number): OperatingPoint {
  const { coherence, fixedError, isAlamouti } = conditions.channel;
  const spent = symbolSnr(design, conditions, ebN0Db);
  const { pilotShare, error } =
    coherence === null
      ? { pilotShare: 0, error: fixedError }
      : withPilots(spent, antennasUsed(design), coherence);
  const unknownShare = error / (1 + error);
  const data = (1 - pilotShare) * spent;
  // Each antenna has half the energy, and the other symbol of the pair leaks in through what is not known of H.
  const received = isAlamouti ? data / 2 / (1 + (data / 2) * unknownShare) : data;
  return {
    snr: received / design.power,
    estimationError: error,
    shrinkage: coherence === null ? 1 : 1 / (1 + error),
    assumedNoise: coherence === null ? 1 : 1 + received * unknownShare,
    pilotShare,
  };
}

/** The ρ of a known channel that would serve a symbol of mean energy as well. It leaves out a fixed error. */
export function detectedSnr({ snr, shrinkage, assumedNoise }: OperatingPoint): number {
  return (snr * shrinkage) / assumedNoise;
}

/**
 * An operating point in the detector's own units, in which it minimises ‖y − √snr·(H + E)·x‖² + ℓ·ln 2.
 * There y = √snr·trueGain·H·x + v, and v has the variance noiseVariance + leakage·‖x‖².
 */
export interface EquivalentChannel {
  snr: number;
  estimationError: number;
  trueGain: number;
  noiseVariance: number;
  leakage: number;
}

export function knownChannel(snr: number): EquivalentChannel {
  return { snr, estimationError: 0, trueGain: 1, noiseVariance: 1, leakage: 0 };
}

/** With both H and its estimate. This holds on any fading. */
export function withDrawnEstimate(point: OperatingPoint): EquivalentChannel {
  const { snr, estimationError, shrinkage, assumedNoise } = point;
  return {
    snr: (snr * shrinkage * shrinkage) / assumedNoise,
    estimationError,
    trueGain: 1 / shrinkage,
    noiseVariance: 1 / assumedNoise,
    leakage: 0,
  };
}

/**
 * The channel that is simulated. On i.i.d. Rayleigh fading, the shrunk estimate from pilots is itself a known Rayleigh
 * channel, and the rest of H is independent of it and only adds noise.
 */
export function equivalentChannel(design: Design, conditions: Conditions, ebN0Db: number): EquivalentChannel {
  const point = operatingPoint(design, conditions, ebN0Db);
  const { channel } = conditions;
  if (channel.coherence === null || !isRayleigh(channel)) return withDrawnEstimate(point);
  const { estimationError, assumedNoise } = point;
  return {
    ...knownChannel(detectedSnr(point)),
    noiseVariance: 1 / assumedNoise,
    leakage: detectedSnr(point) * estimationError,
  };
}

/** For guesses and screenings: pilots are taken to act on any fading as they do on i.i.d. Rayleigh fading. */
export function approximateChannel(
  design: Design,
  conditions: Conditions,
  ebN0Db: number,
): EquivalentChannel {
  return equivalentChannel(design, { ...conditions, channel: withoutEffects(conditions.channel) }, ebN0Db);
}
