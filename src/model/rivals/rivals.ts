import type { Random } from '../random/random';

/**
 * Proposes the mistake that a rare trial makes. Any proposal that can reach every rival is right, because the
 * trial's weight divides by `chance`. The closer it follows the Chernoff bounds b, the less the weights scatter.
 */
export interface Rivals {
  /** About the sum of b over a symbol's rivals. */
  totalOf(sent: number): number;
  /** Null where the draw hit no symbol. */
  pick(sent: number, random: Random): { rival: number; chance: number } | null;
}
