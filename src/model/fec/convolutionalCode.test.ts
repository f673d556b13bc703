import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { encode, ERASED } from './convolutionalCode';
import { deinterleave, interleave } from './interleaver';
import { plainAddCompareSelect, ViterbiDecoder } from './viterbi';

const decode = (block, kernel) => new ViterbiDecoder(block.length, kernel).decode(block);
const distance = (block, information) =>
  encode(information).filter((bit, at) => block[at] === 1 - bit).length;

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

test('whatever arrives, no codeword is nearer than the decoded one', () => {
  const inputs = Array.from({ length: 256 }, (_, i) =>
    Uint8Array.from(i.toString(2).padStart(8, '0'), Number),
  );
  fc.assert(
    fc.property(fc.uint8Array({ max: ERASED, minLength: 28, maxLength: 28 }), (block) => {
      expect(distance(block, decode(block))).toBe(Math.min(...inputs.map((input) => distance(block, input))));
    }),
    { seed: 7, numRuns: 200 },
  );
});

test.each([14, 2000, 8192, 20_002])(
  'the kernel and the plain loop decode %i bits of noise alike',
  (length) => {
    const random = new Random(streamsOf('noise')(length));
    for (const values of [2, 3]) {
      const block = Uint8Array.from({ length }, () => Math.floor(values * random.uniform()));
      expect(decode(block).join('')).toBe(decode(block, plainAddCompareSelect).join(''));
    }
  },
);

test('a block longer than the kernel takes at once is repaired throughout', () => {
  const random = new Random(streamsOf('long')(0));
  const information = Uint8Array.from({ length: 10_000 }, () => random.bits(1));
  const block = encode(information).map((bit, at) => (at % 31 === 7 ? 1 - bit : bit));
  expect(decode(block).join('')).toBe(information.join(''));
});

test('coded bit c goes to frame c mod depth, and comes back', () => {
  const coded = Uint8Array.of(0, 1, 2, 3, 4, 5);
  expect([...interleave(coded, 3)]).toEqual([0, 3, 1, 4, 2, 5]);
  expect(deinterleave(interleave(coded, 3), 3)).toEqual(coded);
});
