import type { Framing } from './framing';
import type { Design } from './schemes/design';
import type { ChannelSpec } from './channels/channel';
import { informationBits } from './fec/convolutionalCode';

export interface Conditions extends Framing {
  /** The rows of H: N_R, or twice that with Alamouti's code, where each antenna listens for two periods. */
  rxAntennas: number;
  noise: 'paper' | 'textbook';
  energy: 'achieved' | 'target' | 'frame' | 'symbol';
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

/** What one bit of codeword length adds to a symbol's metric: −ln P(x) = ℓ·ln 2 for MAP. */
export function priorCostPerBit(conditions: Conditions): number {
  return conditions.detector === 'map' ? Math.LN2 : 0;
}
