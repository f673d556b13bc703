/** One formatter serves every call, because `toLocaleString` builds a new one each time. */
export const withCommas = new Intl.NumberFormat('en-US');

export function countOf(count: bigint | number, noun: string): string {
  return `${withCommas.format(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;
}
