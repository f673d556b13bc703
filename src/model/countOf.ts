/** Built once: `toLocaleString` builds one on every call. */
export const withCommas = new Intl.NumberFormat('en-US');

export function countOf(count: bigint | number, noun: string): string {
  return `${withCommas.format(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;
}
