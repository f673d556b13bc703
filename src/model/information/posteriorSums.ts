import { kernelArray, simd } from '../kernels/simd';
import { MOST_INFORMATION_SYMBOLS } from './mutualInformation';

const bySymbol = (): Float64Array => kernelArray(Float64Array, MOST_INFORMATION_SYMBOLS);

/** By symbol. They hold one draw from start to end, so all posteriors share them. */
export const symbolArrays = {
  /** −ln P(x), and −ln P(x | y) up to a constant. */
  priorCosts: bySymbol(),
  costs: bySymbol(),
  /** ‖d‖² and 2·d·v. */
  distances: bySymbol(),
  crossTerms: bySymbol(),
  /** P(x | y), over that of the likeliest symbol. */
  weights: bySymbol(),
};

/** A symbol that is this many nats less likely than the best one is left out of an entropy. */
const NEGLIGIBLE = 18;

/** The Taylor series of exp(−x/64). Its 64th power is exp(−x) to within 3e-10, and far quicker than `Math.exp`. */
const SERIES = kernelArray(Float64Array, 6);
SERIES.forEach((_, power) => (SERIES[power] = power === 0 ? 1 : -SERIES[power - 1] / (64 * power)));

/** Each sum over the even symbols, and then over the odd ones. */
const sums = kernelArray(Float64Array, 6);

/** Fills `costs` for a known channel, and returns the least. */
export function plainScoreSymbols(size: number, snr: number, amplitude: number): number {
  const { costs, priorCosts, distances, crossTerms } = symbolArrays;
  let least = Infinity;
  for (let symbol = 0; symbol < size; symbol++) {
    costs[symbol] = priorCosts[symbol] + (snr * distances[symbol] + amplitude * crossTerms[symbol]);
    if (costs[symbol] < least) least = costs[symbol];
  }
  return least;
}

export const scoreSymbols: typeof plainScoreSymbols = (size, snr, amplitude) => {
  if (!simd) return plainScoreSymbols(size, snr, amplitude);
  const { costs, priorCosts, distances, crossTerms } = symbolArrays;
  // The kernel takes symbols in pairs, so an odd one out gets a partner that is never sent.
  if (size % 2 === 1) [priorCosts[size], distances[size], crossTerms[size]] = [Number.MAX_VALUE, 0, 0];
  return simd.scoreSymbols(
    costs.byteOffset,
    priorCosts.byteOffset,
    distances.byteOffset,
    crossTerms.byteOffset,
    size,
    snr,
    amplitude,
  );
};

/** Over the symbols: the sums of their weights, and of those times the prior cost and times the cost above the least. */
export interface PosteriorSums {
  total: number;
  prior: number;
  excess: number;
}

function totals(): PosteriorSums {
  return { total: sums[0] + sums[1], prior: sums[2] + sums[3], excess: sums[4] + sums[5] };
}

/** Fills `weights` from `costs`, of which `least` is the least. */
export function plainWeighSymbols(size: number, least: number): PosteriorSums {
  const { costs, priorCosts, weights } = symbolArrays;
  for (let parity = 0; parity < 2; parity++) {
    let [total, prior, excess] = [0, 0, 0];
    for (let symbol = parity; symbol < size; symbol += 2) {
      const x = costs[symbol] - least;
      weights[symbol] = 0;
      if (x > NEGLIGIBLE) continue;
      const root =
        SERIES[0] + x * (SERIES[1] + x * (SERIES[2] + x * (SERIES[3] + x * (SERIES[4] + x * SERIES[5]))));
      const weight = (weights[symbol] = eighthPower(eighthPower(root)));
      total += weight;
      prior += weight * priorCosts[symbol];
      excess += weight * x;
    }
    [sums[parity], sums[2 + parity], sums[4 + parity]] = [total, prior, excess];
  }
  return totals();
}

function eighthPower(x: number): number {
  const fourth = x * x * (x * x);
  return fourth * fourth;
}

export const weighSymbols: typeof plainWeighSymbols = (size, least) => {
  if (!simd) return plainWeighSymbols(size, least);
  const { costs, priorCosts, weights } = symbolArrays;
  if (size % 2 === 1) costs[size] = Infinity;
  simd.weighSymbols(
    sums.byteOffset,
    weights.byteOffset,
    costs.byteOffset,
    priorCosts.byteOffset,
    SERIES.byteOffset,
    size,
    least,
    NEGLIGIBLE,
  );
  return totals();
};
