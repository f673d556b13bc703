import { successRateFor } from './binomialTail';
import type { Sums } from './tally';

export type Method = 'count' | 'rare';

/** A rate with its 95% interval. With no error seen there is no value, only the upper bound. */
export interface Estimate {
  value: number | null;
  low: number;
  high: number;
}

export interface ErrorRates {
  ser: Estimate;
  fer: Estimate;
  /** The frame errors that go undetected, and so survive ARQ. Null for coded blocks. */
  ferArq: Estimate | null;
  ber: Estimate;
}

export type Metric = keyof ErrorRates;

export const Z_95 = 1.959963984540054;

/** The exact binomial interval. */
export function clopperPearson(errors: number, trials: number): Estimate {
  return {
    value: errors === 0 ? null : errors / trials,
    low: errors === 0 ? 0 : successRateFor(errors, trials, 0.025),
    high: errors === trials ? 1 : successRateFor(errors + 1, trials, 0.975),
  };
}

/** The relative standard error of a mean of `trials` terms, from their sum and their sum of squares. */
function relativeError(sum: number, squares: number, trials: number): number {
  return trials < 2
    ? 1
    : Math.sqrt(Math.max(0, (squares / sum / sum - 1 / trials) * (trials / (trials - 1))));
}

/** The interval is symmetric on the log scale, so that even a wide one stays above zero. */
function around(value: number, relative: number): Estimate {
  const factor = Math.exp(Z_95 * relative);
  return { value: Math.min(1, value), low: Math.min(1, value / factor), high: Math.min(1, value * factor) };
}

/** SER is a ratio of two sums, since frames differ in their number of symbols. */
function symbolErrorRate(sums: Sums): Estimate {
  const { trials, symbols, symbolErrors } = sums;
  const ser = symbolErrors / symbols;
  const residual =
    sums.symbolErrorsSquared - 2 * ser * sums.symbolErrorsTimesSymbols + ser * ser * sums.symbolsSquared;
  return around(
    ser,
    trials < 2 ? 1 : Math.sqrt((Math.max(0, residual) * trials) / (trials - 1)) / symbolErrors,
  );
}

/** `bits` is the number of bits that one trial delivers. Errors cluster, so SER and BER vary by the frame. */
export function errorRates(sums: Sums, method: Method, trial: { bits: number; hasArq: boolean }): ErrorRates {
  const { trials } = sums;
  const mean = (sum: number, squares: number, per = 1): Estimate =>
    around(sum / trials / per, relativeError(sum, squares, trials));
  // Rare trials that found no error give no upper bound, unlike counted ones.
  const frames = (sum: number, squares: number, ifNone: number): Estimate => {
    if (method === 'count') return clopperPearson(sum, trials);
    return sum > 0 ? mean(sum, squares) : { value: null, low: 0, high: ifNone };
  };
  const fer = frames(sums.frameErrors, sums.frameErrorsSquared, 1);
  const none = { value: null, low: 0, high: fer.high };
  return {
    ser: sums.symbolErrors > 0 ? symbolErrorRate(sums) : none,
    fer,
    ferArq: trial.hasArq ? frames(sums.undetected, sums.undetectedSquared, fer.high) : null,
    ber: sums.wrongBits > 0 ? mean(sums.wrongBits, sums.wrongBitsSquared, trial.bits) : none,
  };
}
