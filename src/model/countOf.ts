/** One formatter serves every call, because `toLocaleString` builds a new one each time. */
export const withCommas = new Intl.NumberFormat('en-US');

export function countOf(count: bigint | number, noun: string): string {
  // Only the symbols of many QAM streams are so many, and they are a power of 2.
  if (count > 2 ** 64) return `2^${Math.round(Math.log2(Number(count)))} ${noun}s`;
  return `${withCommas.format(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;
}
