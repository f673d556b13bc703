/** A word of up to 64 antennas in two 32-bit halves. Bit a of `low` is antenna a. */
export interface WordMask {
  low: number;
  high: number;
}

export function isOn({ low, high }: WordMask, antenna: number): boolean {
  return (((antenna < 32 ? low : high) >>> antenna) & 1) === 1;
}

export function flip(word: WordMask, antenna: number): void {
  if (antenna < 32) word.low ^= 1 << antenna;
  else word.high ^= 1 << antenna;
}

/** For two words of one weight: the earlier one has the lowest antenna in which they differ. */
export function comesAfter(word: WordMask, other: WordMask): boolean {
  const low = word.low ^ other.low;
  if (low !== 0) return (other.low & low & -low) !== 0;
  const high = word.high ^ other.high;
  return (other.high & high & -high) !== 0;
}
