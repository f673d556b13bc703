import { MOST_OVERRUN } from '../detection/effort';
import type { Method } from './estimate';
import { Sums } from './tally';

export interface StopRule {
  errors: number;
  maxTrials: number;
}

/** `hard`: the detector's searches are too long for the point ever to finish. */
export type StopReason = 'errors' | 'limit' | 'hard';

/** With fewer non-zero weights than this, their variance is too uncertain to stop on. */
const FEWEST_WEIGHTS = 50;
/**
 * The overrun that each frame error may cost: at 300 errors, two seconds and ten. Counting gets less, because it
 * serves the top of a curve, which matters least.
 */
const OVERRUN_PER_ERROR = { count: 7e5, rare: 3.5e6 };

/**
 * How far a point has come towards the precision of `errors` counted frame errors; 1 or more is there.
 * Weighted errors count by Kish's effective number, which holds the BER and the undetected frames to it too.
 */
export function precisionReached(
  { hits, frameErrors, frameErrorsSquared }: Sums,
  method: Method,
  errors: number,
): number {
  // Below a rate of 1e-150 the squares underflow.
  if (method === 'count' || frameErrorsSquared === 0) return hits / errors;
  return Math.min(frameErrors ** 2 / frameErrorsSquared / errors, hits / FEWEST_WEIGHTS);
}

export function stopReason(sums: Sums, method: Method, rule: StopRule): StopReason | null {
  if (sums.overrun > MOST_OVERRUN + OVERRUN_PER_ERROR[method] * sums.hits) return 'hard';
  if (precisionReached(sums, method, rule.errors) >= 1) return 'errors';
  return sums.trials >= rule.maxTrials ? 'limit' : null;
}
