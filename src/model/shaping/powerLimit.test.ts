import { expect, test } from 'vitest';
import { design, hasDesign } from '../../../fixtures/helpers';
import { CodeTree } from './codeTree';
import { leafDepths } from './huffman';

/** The rate and power of every complete prefix code on these weights, which are in ascending order. */
function* everyCode(weights, depth = 1, open = 2, rate = 0, power = 0) {
  if (open === 0) yield { rate, power };
  if (open === 0 || open > weights.length) return;
  for (let leaves = 0; leaves <= open; leaves++) {
    const weight = weights.slice(0, leaves).reduce((sum, each) => sum + each, 0);
    const [more, heavier] = [leaves * depth, weight].map((sum) => sum / 2 ** depth);
    yield* everyCode(weights.slice(leaves), depth + 1, 2 * (open - leaves), rate + more, power + heavier);
  }
}

const repeated = (counts) =>
  Object.entries(counts).flatMap(([weight, count]) => Array(count).fill(Number(weight)));

test.each([
  [{ nt: 5 }, repeated({ 1: 5, 3: 10, 5: 1 }), [1, 1.1, 1.3, 1.6, 1.9, 2.2, 3]],
  [{ scheme: 'qam', shaping: 'energy' }, repeated({ 2: 4, 10: 8, 18: 4 }), [2, 3, 4.5, 6, 8, 10]],
])('%o has the greatest rate of all codes within a power limit', (change, weights, limits) => {
  const codes = [...everyCode(weights)];
  for (const power of limits) {
    const found = design({ ...change, power, mapping: 'guaranteed' });
    const best = Math.max(...codes.filter((code) => code.power <= power).map(({ rate }) => rate));
    expect(found.power).toBeLessThanOrEqual(power);
    expect(found.rate / best, `at power ${power}`).toBeGreaterThan(0.9995);
    expect(found.targetRate).toBe(found.rate);
  }
});

test.each([7, 16, 64])('on %i antennas the limit holds, within 0.2 bit of the optimum', (nt) => {
  for (const power of [1.2, 1.9, 2.5, nt / 3]) {
    const found = design({ nt, power, mapping: 'guaranteed' });
    expect(found.power).toBeLessThanOrEqual(power);
    expect(found.shaping.optimum.rate - found.rate).toBeLessThan(0.2);
  }
});

test('a limit below the two lightest symbols’ power is refused', () => {
  const symbols = '1,3,3j,-3,-3j';
  const custom = { scheme: 'custom', symbols, shaping: 'energy', mapping: 'guaranteed' };
  expect([4.9, 5].map((power) => hasDesign({ ...custom, power }))).toEqual([false, true]);
});

test.each([4, 4.37, 5.5])('Huffman’s merges give the guaranteed code of %f bits its own lengths', (rate) => {
  const { lengths, size, shaping } = design({ rate, mapping: 'guaranteed' });
  expect(leafDepths(shaping.mapping.merges)).toEqual(lengths);
  expect(new CodeTree(shaping.mapping.merges).innerNodes).toBe(size - 1n);
});
