import { framedRate } from './framing';
import type { Design } from './schemes/design';
import type { ChannelSpec } from './channels/channel';
import { informationBits } from './fec/convolutionalCode';

export interface Conditions {
  /** N_R */
  rxAntennas: number;
  frameBits: number;
  noise: 'paper' | 'textbook';
  energy: 'achieved' | 'target' | 'frame';
  fading: 'symbol' | 'frame';
  detector: 'map' | 'ml';
  channel: ChannelSpec;
  /** The frames in one coded block, or null without channel coding. */
  codedFrames: number | null;
}

/** The information bits in one frame, or in one coded block. */
export function payloadBits({ frameBits, codedFrames }: Conditions): number {
  return codedFrames === null ? frameBits : informationBits(codedFrames * frameBits);
}

/** About how many symbols a frame takes. With codewords of several lengths, that varies from frame to frame. */
export function symbolsPerFrame(design: Design, conditions: Conditions): number {
  return Math.ceil(conditions.frameBits / design.rate);
}

export function codeRate(conditions: Conditions): number {
  return payloadBits(conditions) / ((conditions.codedFrames ?? 1) * conditions.frameBits);
}

/** The bits over which a symbol's energy is shared. */
function chargedRate(design: Design, { energy, frameBits }: Conditions): number {
  if (energy === 'frame') return framedRate(design, frameBits);
  return energy === 'achieved' ? design.rate : design.targetRate;
}

/** ρ = Es / noise variance = (Eb/N0)·(rate / power), doubled for the paper's noise variance of N0/2. */
export function snrPerAntenna(design: Design, conditions: Conditions, ebN0Db: number): number {
  const rate = chargedRate(design, conditions);
  return (
    (10 ** (ebN0Db / 10) * rate * codeRate(conditions) * (conditions.noise === 'paper' ? 2 : 1)) /
    design.power
  );
}

/** What one bit of codeword length adds to a symbol's metric: −ln P(x) = ℓ·ln 2 for MAP. */
export function priorCostPerBit(conditions: Conditions): number {
  return conditions.detector === 'map' ? Math.LN2 : 0;
}
