import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { design, titled } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { hammingDistance, sizeOf } from '../codes/code';
import { paperCode } from '../codes/lexicode';
import { BitReader, PrefixCode } from '../alphabets/prefixCode';
import { capacityOf, optimumForRate } from '../shaping/optimum';
import { qamPoints } from './qamPoints';
import { tableOf } from './table';

function isComplete(lengths) {
  const longest = BigInt(lengths.at(-1).length);
  return (
    lengths.reduce((sum, { length, count }) => sum + (count << (longest - BigInt(length))), 0n) ===
    1n << longest
  );
}

const decibels = (ratio) => 10 * Math.log10(ratio);

/** Settings whose rate the balanced tree on their code reaches. */
const feasible = (mostAntennas) =>
  fc
    .record({
      nt: fc.integer({ min: 2, max: mostAntennas }),
      rf: fc.integer({ min: 1, max: mostAntennas }),
      dmin: fc.integer({ min: 1, max: 5 }),
      share: fc.double({ min: 0, max: 1, noNaN: true }),
    })
    .map(({ share, ...change }) => {
      const size = sizeOf(
        paperCode(change.nt, change.dmin).spectrum.filter(({ weight }) => weight <= change.rf),
      );
      return { ...change, rate: size < 3n ? 0 : 1 + share * (Math.log2(Number(size)) - 1.09) };
    })
    .filter(({ rate }) => rate >= 1);

describe('the reference designs, Tables I–III among them', () => {
  test.each(titled(reference.design))('%s', (_, { settings, expect: expected }) => {
    const built = design(settings);
    expect(built.rate).toBeCloseTo(expected.rate, 6);
    expect(built.power).toBeCloseTo(expected.power, 6);
    if (expected.size) expect(built.size).toBe(BigInt(expected.size));
    if (expected.table) expect(tableOf(built)).toEqual(expected.table);
    if (!expected.optimum) return;
    const { spectrum, optimum } = built.shaping;
    expect(capacityOf(spectrum)).toBeCloseTo(expected.capacity, 6);
    expect(optimum.beta).toBeCloseTo(expected.optimum.beta, 6);
    expect(optimum.power).toBeCloseTo(expected.optimum.power, 6);
    if (expected.spectrum)
      expect(Object.fromEntries(spectrum.map(({ weight, count }) => [weight, Number(count)]))).toEqual(
        expected.spectrum,
      );
  });
});

describe('codes', () => {
  test('distance 3 has the dimensions of Brouwer’s table', () => {
    const dimensions = Array.from({ length: 14 }, (_, i) =>
      Math.log2(Number(sizeOf(paperCode(i + 3, 3).spectrum))),
    );
    expect(dimensions).toEqual([1, 1, 2, 3, 4, 4, 5, 6, 7, 8, 9, 10, 11, 11]);
  });

  test('64 antennas give 2^63 symbols, counted exactly', () => {
    expect(design({ nt: 64, rate: 40 }).size).toBe(2n ** 63n);
  });

  test('antennas past the 32nd are listed like any other', () => {
    expect(tableOf(design({ scheme: 'ssk', nt: 64, rate: 6 })).at(-1)).toEqual({
      bits: '111111',
      symbol: `1${'0'.repeat(63)}`,
    });
  });

  test('symbols keep their distance and their RF limit, whichever the code', () => {
    fc.assert(
      fc.property(feasible(10), fc.constantFrom('paper', 'best'), (change, code) => {
        const built = design({ ...change, code });
        const words = built.signals(Number(built.size)).map(({ antennas }) => antennas);
        expect(words).toHaveLength(Number(built.size));
        expect(words.every((word) => word.length >= 1 && word.length <= change.rf)).toBe(true);
        expect(
          words.every((a, i) => words.slice(0, i).every((b) => hammingDistance(a, b) >= change.dmin)),
        ).toBe(true);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test.each(titled(reference.bestCode))('the best code reaches %s', (_, { settings, optimumPowerAtMost }) => {
    expect(design(settings).shaping.optimum.power).toBeLessThanOrEqual(optimumPowerAtMost + 1e-6);
  });

  test('the best code is never worse than the paper’s', () => {
    fc.assert(
      fc.property(feasible(30), (change) => {
        expect(design({ ...change, code: 'best' }).shaping.optimum.power).toBeLessThanOrEqual(
          design(change).shaping.optimum.power,
        );
      }),
      { seed: 2, numRuns: 60 },
    );
  });
});

describe('mappings', () => {
  test.each(['huffman', 'geometric', 'guaranteed'])(
    '%s is a complete prefix code that never beats the optimum',
    (mapping) => {
      fc.assert(
        fc.property(feasible(40), (change) => {
          const built = design({ ...change, mapping });
          expect(isComplete(built.lengths)).toBe(true);
          expect(built.size).toBeGreaterThanOrEqual(2n);
          expect(built.power).toBeGreaterThanOrEqual(
            optimumForRate(built.shaping.spectrum, built.rate).power - 1e-9,
          );
          if (mapping === 'guaranteed') expect(built.rate).toBeGreaterThanOrEqual(change.rate);
        }),
        { seed: 3, numRuns: 100 },
      );
    },
  );

  test.each(titled(reference.guaranteed))(
    'guaranteed is within 0.01 dB on %s',
    (_, { settings, powerAtMost }) => {
      const built = design(settings);
      expect(built.rate).toBeGreaterThanOrEqual(settings.rate);
      expect(decibels(built.power / powerAtMost)).toBeLessThan(0.01);
      expect(built.shaping.mapping.proven).toBe(true);
    },
  );

  test('guaranteed matches a search through every prefix code on 5 antennas', () => {
    const weights = [...Array(5).fill(1), ...Array(10).fill(3), 5];
    const codes = [];
    const grow = (depth, open, used, rate, power) => {
      if (open === 0) return void codes.push({ rate, power });
      for (let leaves = Math.max(0, used + 2 * open - weights.length); leaves <= open; leaves++) {
        const weight = weights.slice(used, used + leaves).reduce((sum, each) => sum + each, 0);
        grow(
          depth + 1,
          2 * (open - leaves),
          used + leaves,
          rate + (leaves * depth) / 2 ** depth,
          power + weight / 2 ** depth,
        );
      }
    };
    grow(1, 2, 0, 0, 0);
    for (let rate = 1; rate <= 4; rate += 0.0625) {
      const least = Math.min(...codes.filter((code) => code.rate >= rate).map(({ power }) => power));
      expect(
        Math.abs(decibels(design({ nt: 5, rate, mapping: 'guaranteed' }).power / least)),
        `rate ${rate}`,
      ).toBeLessThan(0.01);
    }
  });

  test.each([21.3, 39.4, 41.1, 56.5])(
    'guaranteed stays by the optimum at %d bits on 64 antennas, where sums round',
    (rate) => {
      const found = design({ nt: 64, rate, mapping: 'guaranteed' });
      expect(found.rate).toBeGreaterThanOrEqual(rate);
      expect(10 * Math.log10(found.power / found.shaping.optimum.power)).toBeLessThan(0.05);
      expect(found.shaping.mapping.proven).toBe(true);
    },
  );

  test('guaranteed says what the most is where no prefix code reaches the rate', () => {
    expect(() => design({ nt: 7, rf: 3, rate: 5.35, mapping: 'guaranteed' })).toThrow(
      '42 symbols carry at most 5.31 bits with a prefix code',
    );
  });

  test('β near 0 gives a complete code of 83-bit codewords, with no underflow', () => {
    const built = design({ nt: 16, rate: 4.001 });
    expect(isComplete(built.lengths)).toBe(true);
    expect(built.lengths.at(-1).length).toBe(83);
    expect([built.rate, built.power, ...built.shaping.optimum.log2Probability].every(Number.isFinite)).toBe(
      true,
    );
  });

  test('bits → symbols → bits gives the bits back', () => {
    const anyDesign = fc.oneof(feasible(12), fc.constant({ nt: 16, rate: 4.001 }));
    const runsOfBits = fc.array(fc.tuple(fc.constantFrom(0, 1), fc.integer({ min: 1, max: 90 })), {
      minLength: 1,
    });
    fc.assert(
      fc.property(anyDesign, runsOfBits, (change, groups) => {
        const bits = groups.flatMap(([bit, length]) => Array(length).fill(bit));
        const code = new PrefixCode(design(change).lengths);
        const [reader, back] = [new BitReader(bits), new Uint8Array(bits.length)];
        for (let at = 0; at < bits.length;) at = code.write(code.read(reader), back, at);
        expect([...back]).toEqual(bits);
      }),
      { seed: 4 },
    );
  });
});

test('the dual form finds the rate that the primal form’s power belongs to', () => {
  const built = design({ rf: 3, power: 1.402934362 });
  expect(built.targetRate).toBeCloseTo(4, 6);
  expect(built.rate).toBe(3.63671875);
});

test.each([8, 16, 32, 64])('nearest neighbours of %i-QAM differ in one bit', (order) => {
  const points = qamPoints(order);
  const differences = points.flatMap(([i, q], a) =>
    points.flatMap(([j, r], b) => (Math.hypot(i - j, q - r) === 2 ? [a ^ b] : [])),
  );
  expect(new Set(points.map(String)).size).toBe(order);
  expect(differences.length).toBeGreaterThan(2 * order);
  expect(differences.every((bits) => (bits & (bits - 1)) === 0)).toBe(true);
});
