import { expect, test } from 'vitest';
import { bitsRange, exact, gapInWords } from './format';

test.each([
  [gapInWords(-1.37), '1.4 dB less'],
  [gapInWords(-0.04), 'about the same'],
  [bitsRange(6, 6), '6 bits'],
  [bitsRange(1, 1), '1 bit'],
  [bitsRange(2, 4.5), '2 to 4.5 bits'],
  [exact(2e-12), '2×10⁻¹²'],
  [exact(0.125), '0.125'],
])('%s reads as %s', (text, expected) => expect(text).toBe(expected));
