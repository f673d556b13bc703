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
  /** The share of accepted frames that are wrong, when a detected frame is sent until one is accepted. Null for coded blocks. */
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

/** Wilson's score interval for a share of `count` independent trials. It is close to the exact one, and much quicker. */
function wilson(share: number, count: number): { low: number; high: number } {
  const z2 = Z_95 ** 2 / count;
  const high = (share + z2 / 2 + Math.sqrt(z2 * share * (1 - share) + z2 ** 2 / 4)) / (1 + z2);
  return { low: share ** 2 / (1 + z2) / high, high: Math.min(1, high) };
}

/** Below this, a double has too few digits for an interval. */
const LEAST_RATE = 1e-307;
/** A squared coefficient of variation below this is rounding: all trials were alike. */
const NO_VARIATION = 1e-9;

/** A mean over independent samples. */
interface Mean {
  value: number;
  samples: number;
  /** The samples' variance over the square of their mean, with `samples` as the divisor. */
  variation: number;
}

function meanOf(sum: number, norm: number, { trials, samples }: Sums, perTrial = 1): Mean {
  return { value: sum / trials / perTrial, samples, variation: samples * (norm / sum) ** 2 - 1 };
}

/** SER is a ratio of two sums, since frames differ in their number of symbols. */
function symbolErrorMean(sums: Sums): Mean {
  const { samples, symbols, symbolErrors } = sums;
  const residual =
    (sums.symbolErrorsNorm / symbolErrors) ** 2 -
    (2 * (sums.symbolErrorsTimesSymbols / symbolErrors)) / symbols +
    sums.symbolsSquared / symbols ** 2;
  return { value: symbolErrors / symbols, samples, variation: samples * residual };
}

/** Student's quantile for a 95% interval, by its series in 1/ν. That is within 1% from ν = 2. */
function student95(degrees: number): number {
  return Z_95 + [1.59, 2.556, 2.823, 2.372].reduce((sum, term) => (sum + term) / degrees, 0);
}

/** The interval is symmetric on the log scale, so that even a wide one stays above zero. */
function weightedEstimate({ value: mean, samples, variation }: Mean): Estimate {
  if (mean < LEAST_RATE) return { value: null, low: 0, high: LEAST_RATE };
  const logMargin =
    variation < NO_VARIATION
      ? Z_95 / Math.sqrt(samples)
      : student95(samples - 1) * Math.sqrt(variation / (samples - 1));
  const [value, factor] = [Math.min(1, mean), Math.exp(logMargin)];
  return { value, low: value / factor, high: Math.min(1, value * factor) };
}

/** The share of `count` symbols or bits that were wrong. */
function countedEstimate(mean: Mean, count: number): Estimate {
  const { value, samples, variation } = mean;
  if (variation < NO_VARIATION) {
    // Trials that are all alike give no variance. They only bound the share of trials that could differ.
    const alike = 0.025 ** (1 / samples);
    return { value, low: value * alike, high: 1 - (1 - value) * alike };
  }
  // The variance of a few trials can be small by chance, and errors that cluster are no more precise than single ones.
  const [clustered, independent] = [weightedEstimate(mean), wilson(value, count)];
  return {
    value,
    low: Math.min(clustered.low, independent.low),
    high: Math.max(clustered.high, independent.high),
  };
}

/** `bits` is the number of bits that one trial delivers. Errors cluster, so SER and BER vary by the frame. */
export function errorRates(sums: Sums, method: Method, trial: { bits: number; hasArq: boolean }): ErrorRates {
  const { trials, wrongBits } = sums;
  const shareOf = method === 'count' ? countedEstimate : weightedEstimate;
  // Rare trials that found no error give no upper bound, unlike counted ones.
  const frames = (sum: number, norm: number, ifNone: number): Estimate => {
    if (method === 'count') return clopperPearson(sum, trials);
    return sum > 0 ? weightedEstimate(meanOf(sum, norm, sums)) : { value: null, low: 0, high: ifNone };
  };
  const fer = frames(sums.frameErrors, sums.frameErrorsNorm, 1);
  function wrongAmongAccepted(): Estimate {
    const { undetected, undetectedNorm, frameErrors } = sums;
    if (method === 'count') return clopperPearson(undetected, trials - frameErrors + undetected);
    // An accepted frame is either right or undetected. The share rises with both rates, so their ends give its own.
    const { value, low, high } = frames(undetected, undetectedNorm, fer.high);
    const share = (wrong: number, failed: number): number => wrong && wrong / (wrong + 1 - failed);
    return {
      value: value && share(value, fer.value ?? 0),
      low: share(low, fer.low),
      high: share(high, fer.high),
    };
  }
  const none = { value: null, low: 0, high: fer.high };
  return {
    ser: sums.symbolErrors > 0 ? shareOf(symbolErrorMean(sums), sums.symbols) : none,
    fer,
    ferArq: trial.hasArq ? wrongAmongAccepted() : null,
    ber:
      wrongBits > 0
        ? shareOf(meanOf(wrongBits, sums.wrongBitsNorm, sums, trial.bits), trials * trial.bits)
        : none,
  };
}
