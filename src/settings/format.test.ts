import { expect, test } from 'vitest';
import { bitsRange, exact, gapInWords, significant, unitFor, withPrefix } from './format';

test.each([
  [gapInWords(-1.37), '1.4 dB less'],
  [gapInWords(-0.04), 'about the same'],
  [bitsRange(6, 6), '6 bits'],
  [bitsRange(1, 1), '1 bit'],
  [bitsRange(2, 4.5), '2 to 4.5 bits'],
  [exact(2e-12), '2×10⁻¹²'],
  [exact(0.125), '0.125'],
  [significant(-0.58649), '−0.586'],
  [withPrefix(52.34e-9, 'J'), '52.3\u00A0nJ'],
  [withPrefix(999.9, 'W'), '1\u00A0kW'],
  [withPrefix(0, 'W'), '0\u00A0W'],
  [Object.values(unitFor(2e-6, 'J')).join(), '0.000001,µJ'],
])('%s reads as %s', (text, expected) => expect(text).toBe(expected));
