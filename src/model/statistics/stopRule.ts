import { relativeError, type Method } from './estimate';
import type { Sums } from './tally';

export interface StopRule {
  errors: number;
  maxTrials: number;
}

/** The variance of fewer non-zero weights than this says nothing. */
const FEWEST_WEIGHTS = 50;

/** How far a point has come towards the precision of `errors` counted frame errors; 1 or more is there. */
export function precisionReached(sums: Sums, method: Method, errors: number): number {
  if (method === 'count' || sums.hits === 0) return sums.hits / errors;
  const equivalentErrors = relativeError(sums.frameErrors, sums.frameErrorsSquared, sums.trials) ** -2;
  return Math.min(equivalentErrors / errors, sums.hits / FEWEST_WEIGHTS);
}

export function stopReason(sums: Sums, method: Method, rule: StopRule): 'errors' | 'limit' | null {
  if (precisionReached(sums, method, rule.errors) >= 1) return 'errors';
  return sums.trials >= rule.maxTrials ? 'limit' : null;
}
