import { expect, test } from 'vitest';
import { constantWeightCode } from '../codes/lexicode';
import { boundAtDistance4, boundAtDistance6, largestSpreadSet } from './appendix';

// A(n, 4, 3) is OEIS A001839.
test.each([
  [6, 20, 4, 5n],
  [7, 35, 7, 7n],
])('of weight 3 on %i antennas (%i words), %i lie 4 apart', (antennas, words, most, bound) => {
  expect(largestSpreadSet(constantWeightCode(antennas, 3).words(words), 4)).toHaveLength(most);
  expect(boundAtDistance4(antennas, 3)).toBe(bound);
});

test('two words of weight 3 on 6 antennas lie 6 apart, which meets Corollary 2', () => {
  expect(boundAtDistance6(6, 3)).toBe(2n);
  expect(largestSpreadSet(constantWeightCode(6, 3).words(20), 6)).toHaveLength(2);
});
