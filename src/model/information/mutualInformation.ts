import type { DrawSums } from '../statistics/controlVariates';
import { Z_95, type Estimate } from '../statistics/estimate';

/** Every draw scores every symbol, so the cost grows with their number. */
export const MOST_INFORMATION_SYMBOLS = 4096;

/** The sum of the posterior entropies of some draws, in bits, and the sum of their squares. */
export type EntropySums = DrawSums;

export function varianceOf({ draws, sum, squares }: EntropySums): number {
  return draws < 2 ? Infinity : Math.max(0, squares - (sum * sum) / draws) / (draws - 1);
}

/**
 * I = H(X) − H(X | Y), in bits per symbol, where H(X) is the achieved rate. The posterior's entropy is the mean of
 * −log2 P(x | y) over the symbols that could have been sent, so it varies less than −log2 P(x | y) of the sent symbol.
 */
export function mutualInformation(rate: number, sums: EntropySums): Estimate {
  const within = (bits: number): number => Math.min(rate, Math.max(0, bits));
  const value = within(rate - sums.sum / sums.draws);
  const margin = Z_95 * Math.sqrt(varianceOf(sums) / sums.draws);
  // At high SNR the entropy comes from rare draws, which the sample may lack. The rule of three allows for three, of a bit each.
  const unseen = 3 / sums.draws;
  return { value, low: within(value - margin - unseen), high: within(value + (margin || unseen)) };
}
