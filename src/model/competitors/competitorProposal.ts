import type { Random } from '../random/random';

/**
 * The importance-sampling proposal for the competitor: the wrong symbol that a rare trial makes the detector choose. Any
 * proposal that can reach every competitor is unbiased, because the trial's weight divides by `chance`. The closer it
 * follows the Chernoff bounds b, the smaller the variance of the weights.
 */
export interface CompetitorProposal {
  /** About the sum of b over a symbol's competitors. */
  totalOf(sent: number): number;
  /** Null where the word drawn is not a symbol. */
  pick(sent: number, random: Random): { competitor: number; chance: number } | null;
}
