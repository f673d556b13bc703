import type { Spectrum } from '../codes/code';

/** How many codewords have one length. A prefix code is a list of these, shortest first. */
export interface LengthClass {
  length: number;
  count: bigint;
}

/** Consecutive symbols that share a weight and a codeword length. */
export interface SymbolGroup extends LengthClass {
  weight: number;
}

/** Hands the sorted lengths to the symbols in order. */
export function assignLengths(spectrum: Spectrum, lengths: readonly LengthClass[]): SymbolGroup[] {
  const groups: SymbolGroup[] = [];
  let [at, taken] = [0, 0n];
  for (const { length, count: total } of lengths) {
    for (let missing = total; missing > 0n;) {
      const free = spectrum[at].count - taken;
      const count = free < missing ? free : missing;
      groups.push({ weight: spectrum[at].weight, length, count });
      missing -= count;
      [at, taken] = count === free ? [at + 1, 0n] : [at, taken + count];
    }
  }
  return groups;
}

/** Random bits pick a codeword of length ℓ with probability 2^−ℓ. */
export function probabilityOf({ length, count }: LengthClass): number {
  return Number(count) * 2 ** -length;
}

/** The smallest terms come first, so that a code within rounding of 3 bits has a rate of exactly 3. */
export function achievedRate(lengths: readonly LengthClass[]): number {
  return lengths.reduceRight((sum, lengthClass) => sum + lengthClass.length * probabilityOf(lengthClass), 0);
}

export function achievedPower(groups: readonly SymbolGroup[]): number {
  return groups.reduce((sum, group) => sum + group.weight * probabilityOf(group), 0);
}

/** The canonical codeword of the symbol at `index`: each is the one before plus 1, padded with zeros. */
export function codewordAt(lengths: readonly LengthClass[], index: bigint): string {
  let [first, previousLength] = [0n, 0];
  for (const { length, count } of lengths) {
    first <<= BigInt(length - previousLength);
    if (index < count) return (first + index).toString(2).padStart(length, '0');
    [first, previousLength, index] = [first + count, length, index - count];
  }
  throw new RangeError('The code has no symbol at that index.');
}

/** The group that holds the symbol at `index`. */
export function groupAt(groups: readonly SymbolGroup[], index: bigint): SymbolGroup {
  for (const group of groups) {
    if (index < group.count) return group;
    index -= group.count;
  }
  throw new RangeError('The code has no symbol at that index.');
}
