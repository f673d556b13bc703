import { expect, test } from 'vitest';
import { stopReason } from './stopRule';
import { Tally } from './tally';

function reasonFor(weights, errors) {
  const tally = new Tally();
  for (const weight of weights) {
    tally.open(1);
    tally.count({ symbolErrors: 1, wrongBits: 1, detected: false }, weight);
    tally.close();
  }
  return stopReason(tally.sums, 'rare', { errors, maxTrials: 1e6 });
}

test.each([1e-3, 1e-200])('weighted errors of about %d count by their effective number', (unit) => {
  // 100 weights of 1 and 100 of 3 are worth 400² / 1000 = 160 errors.
  const weights = [...Array(100).fill(unit), ...Array(100).fill(3 * unit)];
  expect([159, 161].map((errors) => reasonFor(weights, errors))).toEqual(['errors', null]);
});

test('a handful of equal weights does not stop a point', () => {
  expect([49, 50].map((count) => reasonFor(Array(count).fill(1e-3), 10))).toEqual([null, 'errors']);
});
