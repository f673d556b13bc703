import { expect, test } from 'vitest';
import { Random } from '../random/random';
import { Sums, addSums, Tally } from '../statistics/tally';
import { errorRates } from '../statistics/estimate';
import { stopReason } from '../statistics/stopRule';
import { HARM } from './damagedBlock';
import { FailureSampler } from './failureSampler';
import { PatternPool } from './patternPool';

// A block of 14 bits has one information bit, and its two codewords differ in ten places. So it fails where more than
// five of those are wrong, and half the time where five are.
function exactFailureRate(p) {
  const chanceOf = (k) => [252, 210, 120, 45, 10, 1][k - 5] * p ** k * (1 - p) ** (10 - k);
  return chanceOf(5) / 2 + [6, 7, 8, 9, 10].reduce((sum, k) => sum + chanceOf(k), 0);
}

/** Frames of one bit. Each pool's weight is off by up to half, as a sample's would be. */
function poolsOf(p, random) {
  const pool = () =>
    new PatternPool(1, [{ pattern: Uint8Array.of(HARM.wrong), weight: p * (0.5 + random.uniform()) }]);
  return Array.from({ length: 14 }, pool);
}

function simulatePoint(sampler, p, tilt, errors, random) {
  let sums = new Sums();
  while (!stopReason(sums, 'rare', { errors, maxTrials: 1e6 })) {
    const tally = new Tally();
    tally.open(1, 40);
    sampler.sample(poolsOf(p, random), tilt, 40, random, (wrongBits, weight) =>
      tally.count({ symbolErrors: 0, wrongBits, detected: false }, weight),
    );
    tally.close();
    sums = addSums(sums, tally.sums);
  }
  return errorRates(sums, 'rare', { bits: 1, hasArq: false }).fer;
}

// At 0.9, the clean frame's weight is often negative.
test.each([1e-8, 1e-3, 0.9])(
  'where a bit is wrong with probability %d, blocks fail as the closed form says',
  (p) => {
    const [sampler, random] = [new FailureSampler(14, 1), new Random([1, 2, 3, 4])];
    const tilt = sampler.chooseTilt(poolsOf(p, random), 64, random);
    const { value } = simulatePoint(sampler, p, tilt, 400, random);
    expect(Math.abs(value / exactFailureRate(p) - 1)).toBeLessThan(0.2);
  },
);

test('the intervals between pools cover the closed form 88 to 99 times in 100', () => {
  const [sampler, random, p] = [new FailureSampler(14, 1), new Random([5, 6, 7, 8]), 1e-3];
  const tilt = sampler.chooseTilt(poolsOf(p, random), 64, random);
  const points = Array.from({ length: 100 }, () => simulatePoint(sampler, p, tilt, 30, random));
  const covered = points.filter(
    ({ low, high }) => low < exactFailureRate(p) && exactFailureRate(p) < high,
  ).length;
  expect(covered).toBeGreaterThanOrEqual(88);
  expect(covered).toBeLessThanOrEqual(99);
});
