import type { Random } from '../random/random';

/**
 * The importance-sampling proposal for the rival: the wrong symbol that a rare trial makes the detector choose. Any
 * proposal that can reach every rival is unbiased, because the trial's weight divides by `chance`. The closer it
 * follows the Chernoff bounds b, the smaller the variance of the weights.
 */
export interface RivalProposal {
  /** About the sum of b over a symbol's rivals. */
  totalOf(sent: number): number;
  /** Null where the word drawn is not a symbol. */
  pick(sent: number, random: Random): { rival: number; chance: number } | null;
}
