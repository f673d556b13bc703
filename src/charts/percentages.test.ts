import { expect, test } from 'vitest';
import { percentages } from './percentages';

test.each([
  [[0.875, 0.125], 0, [88, 12]],
  [[1 / 3, 1 / 3, 1 / 3], 1, [33.4, 33.3, 33.3]],
  [[0.9999, 0.0001], 1, [100, 0]],
  [[0.206, 0.397, 0.397], 0, [20, 40, 40]],
])('%j add up to 100', (shares, decimals, expected) => {
  expect(percentages(shares, decimals)).toEqual(expected);
});
