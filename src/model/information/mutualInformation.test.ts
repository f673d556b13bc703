import { expect, test } from 'vitest';
import { mutualInformation } from './mutualInformation';

function sumsOf(entropies) {
  const total = (power) => entropies.reduce((sum, entropy) => sum + entropy ** power, 0);
  return { draws: entropies.length, sum: total(1), squares: total(2) };
}

const alternating = (a, b) => sumsOf(Array.from({ length: 10_000 }, (_, i) => (i % 2 ? a : b)));

test('the interval is 1.96 standard errors to each side', () => {
  // Entropies of 0 and 2 bits have a mean of 1 and, over 10,000 draws, a standard error of 0.01.
  expect(mutualInformation(4, alternating(0, 2))).toEqual({
    value: 3,
    low: expect.closeTo(3 - 0.0196, 3),
    high: expect.closeTo(3 + 0.0196, 5),
  });
});

test.each([
  [0, 0],
  [2, 2],
  [2, 2.1],
])('entropies of %d and %d bits at a rate of 2 give an interval of some width', (a, b) => {
  const { low, high } = mutualInformation(2, alternating(a, b));
  expect(high).toBeGreaterThan(low);
});
