import type { Channel } from '../channels/channel';
import { isPaperChannel } from '../channels/fadingEffects';
import type { Conditions } from '../conditions';
import type { WorkCounter } from '../detection/workCounter';
import type { Random } from '../random/random';
import type { Alphabet } from './alphabet';

/** Antennas, channel, noise and detector: a symbol goes in and a decision comes out. */
export interface Radio {
  /** Draws a new channel. */
  fade(random: Random): void;
  send(symbol: number, random: Random): number;
}

/** What a radio is built from: one curve at one ρ. */
export interface RadioSetup {
  conditions: Conditions;
  channel: Channel;
  alphabet: Alphabet;
  snr: number;
  workCounter: WorkCounter;
}

/** For real symbols on the paper's channel, only H's triangular factor matters, and it can be drawn directly. */
export function canDrawFactorDirectly({ alphabet, conditions }: RadioSetup): boolean {
  return alphabet.symbols.parts === 1 && isPaperChannel(conditions.channel);
}
