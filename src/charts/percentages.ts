/** Shares of a whole as percentages that add up to 100 when rounded, by the method of the largest remainder. */
export function percentages(shares: readonly number[], decimals: number): number[] {
  const units = 100 * 10 ** decimals;
  const exact = shares.map((share) => share * units);
  const counts = exact.map(Math.floor);
  const missing = Math.round(exact.reduce((sum, part, i) => sum + part - counts[i], 0));
  const byRemainder = [...exact.keys()].toSorted((a, b) => exact[b] - counts[b] - (exact[a] - counts[a]));
  for (const i of byRemainder.slice(0, missing)) counts[i]++;
  return counts.map((count) => count / 10 ** decimals);
}
