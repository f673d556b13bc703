import type { Channel } from '../channels/channel';
import { actsAsKnownRayleigh } from '../channels/fadingEffects';
import type { Conditions } from '../conditions';
import type { WorkCounter } from '../detection/workCounter';
import type { EquivalentChannel } from '../operatingPoint';
import type { Random } from '../random/random';
import type { Alphabet } from './alphabet';

/** Antennas, channel, noise and detector: a symbol goes in and a decision comes out. */
export interface Radio {
  /** Draws a new channel. */
  fade(random: Random): void;
  send(symbol: number, random: Random): number;
}

/** What a radio is built from: one curve at one Eb/N0. */
export interface RadioSetup extends EquivalentChannel {
  conditions: Conditions;
  channel: Channel;
  alphabet: Alphabet;
  workCounter: WorkCounter;
}

/** On known Rayleigh fading, only H's triangular factor matters, and it can be drawn directly. */
export function canDrawFactorDirectly({ conditions }: RadioSetup): boolean {
  return actsAsKnownRayleigh(conditions.channel);
}
