import type { ParityChecks } from './parityChecks';

/** The words of one weight: C_i in the paper. Counts pass 2^53, so they are big integers. */
export interface WeightClass {
  weight: number;
  count: bigint;
}

/** The non-empty classes of a code, lightest first. The all-zero word is in none of them. */
export type Spectrum = readonly WeightClass[];

/** A word as the ascending list of its active antennas. */
export type Word = readonly number[];

/** The words whose antennas' parity-check columns XOR to `syndrome`. */
export interface Coset {
  checks: ParityChecks;
  syndrome: number;
}

export interface Code {
  /** The rule that tells a word of these weights from a non-word. Null for a code that is only a list. */
  coset: Coset | null;
  spectrum: Spectrum;
  /** The first `count` words: by weight, then lexicographically. */
  words(count: number): Word[];
}

export function sizeOf(classes: readonly { count: bigint }[]): bigint {
  return classes.reduce((size, { count }) => size + count, 0n);
}

export function upToWeight(spectrum: Spectrum, heaviest: number): Spectrum {
  return spectrum.filter(({ weight }) => weight <= heaviest);
}

/** Turns counts indexed by weight into classes. */
export function toSpectrum(counts: readonly bigint[]): Spectrum {
  return counts
    .map((count, weight) => ({ weight, count }))
    .filter(({ weight, count }) => weight > 0 && count > 0n);
}

export function hammingDistance(a: Word, b: Word): number {
  return a.length + b.length - 2 * a.filter((antenna) => b.includes(antenna)).length;
}

/** As the paper prints it: antenna 0 is the rightmost digit. */
export function printWord(word: Word, txAntennas: number): string {
  const digits = Array<string>(txAntennas).fill('0');
  for (const antenna of word) digits[txAntennas - 1 - antenna] = '1';
  return digits.join('');
}
