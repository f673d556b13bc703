import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, ERASED } from './convolutionalCode';
import { deinterleave, interleave } from './interleaver';

test('a single 1 spells out the generators 171 and 133, with weight 10', () => {
  expect(encode(Uint8Array.of(1)).join('')).toBe('11101111000111');
});

test('no input of up to 12 bits has a codeword lighter than 10', () => {
  const inputs = Array.from({ length: 4095 }, (_, i) => Uint8Array.from((i + 1).toString(2), Number));
  expect(Math.min(...inputs.map((input) => encode(input).reduce((sum, bit) => sum + bit)))).toBe(10);
});

test.each([
  ['4 errors', 4, (bit) => 1 - bit],
  ['9 erasures', 9, () => ERASED],
])('any %s are repaired', (_, count, damage) => {
  // A short block keeps the damage close together, where it is hardest to repair.
  const information = fc.uint8Array({ max: 1, minLength: 6, maxLength: 6 });
  const places = fc.uniqueArray(fc.nat(23), { minLength: count, maxLength: count });
  fc.assert(
    fc.property(information, places, (bits, damaged) => {
      expect(decode(encode(bits).map((bit, at) => (damaged.includes(at) ? damage(bit) : bit)))).toEqual(bits);
    }),
    { seed: 6, numRuns: 3000 },
  );
});

test('coded bit c goes to frame c mod depth, and comes back', () => {
  const coded = Uint8Array.of(0, 1, 2, 3, 4, 5);
  expect([...interleave(coded, 3)]).toEqual([0, 3, 1, 4, 2, 5]);
  expect(deinterleave(interleave(coded, 3), 3)).toEqual(coded);
});
