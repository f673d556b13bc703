import { expect, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { knownChannel } from '../operatingPoint';
import { pairSpectrum } from '../simulation/pairSpectrum';
import { System } from '../simulation/system';
import { crossing } from '../statistics/crossing';
import { clopperPearson } from '../statistics/estimate';
import { chernoffBound, printedAverage, printedChernoff, unionBound } from './bounds';
import { pairwiseError } from './pairwiseError';

const systemOf = (change) => new System(design(change), conditionsFor(change));

test.each([
  [3, 0, 2, 0.0791512117],
  [3, 2.1, 4, 0.00440276754],
  [3, -2.1, 4, 0.0627131712],
  [50, -5, 7, 1.50292352e-8],
])('the PEP at s = %d, L = %d, N_R = %d is %d', (s, logPriorRatio, rxAntennas, expected) => {
  expect(pairwiseError(s, logPriorRatio, rxAntennas) / expected).toBeCloseTo(1, 7);
});

test('the formulas for SSK on 4×1 are those worked by hand', () => {
  const system = systemOf({ scheme: 'ssk', nt: 4, nr: 1, rate: 2 });
  const [pairs, { conditions }] = [pairSpectrum(system).classes, system];
  // At ρ = 8 each of 3 competitors has s = 16, and one antenna gives PEP = (1 − √(s/(s + 4)))/2.
  expect(unionBound(pairs, conditions)(knownChannel(8))).toBeCloseTo((3 * (1 - Math.sqrt(16 / 20))) / 2, 12);
  expect(chernoffBound(pairs, conditions)(knownChannel(8))).toBeCloseTo(3 / 2 / 5, 12);
  expect(printedAverage(pairs, conditions, 4)(knownChannel(8))).toBeCloseTo((1 - Math.sqrt(4 / 8)) / 2, 12);
  expect(printedChernoff(pairs, conditions, 4)(knownChannel(8))).toBeCloseTo(1 / 2 / 2, 12);
});

test('100 errors in a million frames lie between 8.14e-5 and 1.216e-4', () => {
  const { low, high } = clopperPearson(100, 1e6);
  expect([low.toPrecision(3), high.toPrecision(4)]).toEqual(['0.0000814', '0.0001216']);
});

test('a level is read off on the log scale, and the points’ intervals carry over', () => {
  const point = (x, value) => ({ x, value, low: value / 1.1, high: value * 1.1 });
  const points = [point(0, 1e-2), point(2, 1e-4)];
  const { value, low, high } = crossing(points, 1e-3);
  // The curve falls by ln 10 for each dB, and halfway the two errors average to 1/√2 of one.
  const margin = Math.log(1.1) / Math.SQRT2 / Math.LN10;
  // The error of the straight line is the whole interval where the points are exact.
  const line = crossing(
    points.map((point) => ({ ...point, low: point.value, high: point.value })),
    1e-3,
  );
  expect([value, low, high]).toEqual(
    [1, line.low - margin, line.high + margin].map((each) => expect.closeTo(each, 12)),
  );
  expect(crossing(points, 1e-5)).toBeNull();
});
