import { Z_95, type Estimate } from '../statistics/estimate';

/** Every draw weighs every symbol, so the cost grows with their number. */
export const MOST_INFORMATION_SYMBOLS = 4096;

/** The entropies that some draws left in doubt, summed. */
export interface Doubt {
  draws: number;
  sum: number;
  squares: number;
}

export const NO_DRAWS: Doubt = { draws: 0, sum: 0, squares: 0 };

export function addDoubt(a: Doubt, b: Doubt): Doubt {
  return { draws: a.draws + b.draws, sum: a.sum + b.sum, squares: a.squares + b.squares };
}

export function varianceOf({ draws, sum, squares }: Doubt): number {
  return draws < 2 ? Infinity : Math.max(0, squares - (sum * sum) / draws) / (draws - 1);
}

/**
 * I = H(X) − H(X | Y), in bits per symbol, where H(X) is the achieved rate. The posterior's entropy is the mean of
 * −log2 P(x | y) over the symbols that could have been sent, so it scatters less than that of the one that was.
 */
export function mutualInformation(rate: number, doubt: Doubt): Estimate {
  const value = rate - doubt.sum / doubt.draws;
  const margin = Z_95 * Math.sqrt(varianceOf(doubt) / doubt.draws);
  // Near the rate, doubt comes from draws so rare that none may be seen. Up to three may be missed, of a bit each.
  const unseen = 3 / doubt.draws;
  const within = (bits: number): number => Math.min(rate, Math.max(0, bits));
  return { value: within(value), low: within(value - margin - unseen), high: within(value + margin) };
}
