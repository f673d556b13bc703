import { MOST_EXCESS_STEPS } from '../detection/workCounter';
import type { Method } from './estimate';
import type { Sums } from './tally';

export interface StopRule {
  errors: number;
  maxTrials: number;
}

/** `hard`: the detector's searches are too long for the point ever to finish. */
export type StopReason = 'errors' | 'limit' | 'hard';

/** With fewer non-zero weights than this, their variance is too uncertain to stop on. */
const FEWEST_WEIGHTS = 50;
/** The same for samples of many coded blocks, which vary less. */
const FEWEST_POOLS = 24;
/** Where ARQ accepts fewer than this share of the frames, counting goes on for up to its reciprocal times as long. */
const LEAST_ACCEPTED = 1 / 30;
/**
 * The excess search steps that each frame error may cost. At 300 errors that is about two seconds for counting and
 * ten for rare events. Counting gets less, because it is used at the top of a curve, which matters least.
 */
const EXCESS_STEPS_PER_ERROR = { count: 7e5, rare: 3.5e6 };

/**
 * How far a point has come towards the precision of `errors` counted frame errors; 1 or more is there.
 * Weighted errors count by Kish's effective number (Σw)²/Σw², so the BER and the undetected frames are as precise as counted ones.
 */
export function precisionReached(
  { trials, samples, hits, frameErrors, frameErrorsNorm, undetected }: Sums,
  method: Method,
  errors: number,
): number {
  if (hits === 0) return 0;
  const accepted = trials - frameErrors + undetected;
  if (method === 'count')
    return Math.min(hits, Math.max(accepted / LEAST_ACCEPTED, hits * LEAST_ACCEPTED)) / errors;
  const effective = (frameErrors / frameErrorsNorm) ** 2;
  if (samples === trials) return Math.min(effective / errors, hits / FEWEST_WEIGHTS);
  // A sample of many blocks holds many errors, so the standard error between samples decides.
  const relativeVariance = samples > 1 ? Math.max(0, samples / effective - 1) / (samples - 1) : 1;
  return Math.min(1 / (relativeVariance * errors), hits / FEWEST_POOLS);
}

export function stopReason(sums: Sums, method: Method, rule: StopRule): StopReason | null {
  if (sums.excessSteps > MOST_EXCESS_STEPS + EXCESS_STEPS_PER_ERROR[method] * sums.hits) return 'hard';
  if (precisionReached(sums, method, rule.errors) >= 1) return 'errors';
  return sums.trials >= rule.maxTrials ? 'limit' : null;
}
