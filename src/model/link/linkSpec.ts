import type { Design } from '../schemes/design';
import type { ChannelSpec } from './channels/channel';
import { informationBits } from './convolutionalCode';

export interface LinkSpec {
  /** N_R */
  rxAntennas: number;
  frameBits: number;
  noise: 'paper' | 'textbook';
  energy: 'achieved' | 'target';
  fading: 'symbol' | 'frame';
  detector: 'map' | 'ml';
  channel: ChannelSpec;
  /** The frames in one coded block, or null without channel coding. */
  codedFrames: number | null;
}

/** The bits of a message that one frame, or one coded block, takes. */
export function payloadBits({ frameBits, codedFrames }: LinkSpec): number {
  return codedFrames === null ? frameBits : informationBits(codedFrames * frameBits);
}

/** Roughly: frames differ in their number of symbols. */
export function symbolsPerFrame(design: Design, link: LinkSpec): number {
  return Math.ceil(link.frameBits / design.rate);
}

export function codeRate(link: LinkSpec): number {
  return payloadBits(link) / ((link.codedFrames ?? 1) * link.frameBits);
}

/** ρ = Es / noise variance = (Eb/N0)·(rate / power), doubled for the paper's noise variance of N0/2. */
export function snrPerAntenna(design: Design, link: LinkSpec, ebN0Db: number): number {
  const rate = link.energy === 'achieved' ? design.rate : design.targetRate;
  return (10 ** (ebN0Db / 10) * rate * codeRate(link) * (link.noise === 'paper' ? 2 : 1)) / design.power;
}

/** What one bit of codeword length adds to a symbol's metric: −ln P(x) = ℓ·ln 2 for MAP. */
export function priorCostPerBit(link: LinkSpec): number {
  return link.detector === 'map' ? Math.LN2 : 0;
}
