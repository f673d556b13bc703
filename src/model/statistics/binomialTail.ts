import { bisect } from '../bisect';

/**
 * P[X ≥ k] for X ~ Binomial(n, p), with 1 ≤ k ≤ n. Both sides are summed outward from term k, as multiples of it,
 * so no factorial is needed. The usual library for this would add an eighth to the page's first load.
 */
function atLeast(k: number, n: number, p: number): number {
  const odds = p / (1 - p);
  let [upper, lower] = [1, 0];
  for (let i = k, term = 1; i < n && term > 1e-17 * upper && upper < 1e200; i++)
    upper += term *= (odds * (n - i)) / (i + 1);
  for (let i = k, term = 1; i > 0 && term > 1e-17 * lower && lower < 1e200; i--)
    lower += term *= i / (odds * (n - i + 1));
  return 1 / (1 + lower / upper);
}

/** The p at which `k` or more of `n` trials succeed with the given chance. */
export function successRateFor(k: number, n: number, chance: number): number {
  return Math.exp(bisect((logP) => atLeast(k, n, Math.exp(logP)), chance, -Math.log(n) - 10, 0, 50));
}
