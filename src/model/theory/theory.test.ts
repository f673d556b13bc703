import { expect, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { System } from '../simulation/system';
import { clopperPearson } from '../statistics/estimate';
import { crossing } from '../statistics/interpolate';
import { chernoffBound, printedAverage, printedChernoff, unionBound } from './bounds';
import { mergePairs, pairSample, pairSlice, sliceCount } from './pairSpectrum';
import { pairwiseError } from './pairwiseError';
import { Rivals } from './rivals';

function systemOf(change) {
  const system = new System(design(change), conditionsFor(change));
  return [system, new Rivals(system)];
}

test.each([
  [3, 0, 2, 0.0791512117],
  [3, 2.1, 4, 0.00440276754],
  [3, -2.1, 4, 0.0627131712],
  [50, -5, 7, 1.50292352e-8],
])('the PEP at s = %d, L = %d, N_R = %d is %d', (s, logPriorRatio, rxAntennas, expected) => {
  expect(pairwiseError(s, logPriorRatio, rxAntennas) / expected).toBeCloseTo(1, 7);
});

test('the formulas for SSK on 4×1 are those worked by hand', () => {
  const [system, rivals] = systemOf({ scheme: 'ssk', nt: 4, nr: 1, rate: 2 });
  const [pairs, { conditions }] = [pairSample(system, rivals), system];
  // At ρ = 8 each of 3 rivals has s = 16, and one antenna gives PEP = (1 − √(s/(s + 4)))/2.
  expect(unionBound(pairs, conditions)(8)).toBeCloseTo((3 * (1 - Math.sqrt(16 / 20))) / 2, 12);
  expect(chernoffBound(pairs, conditions)(8)).toBeCloseTo(3 / 2 / 5, 12);
  expect(printedAverage(pairs, conditions, 4)(8)).toBeCloseTo((1 - Math.sqrt(4 / 8)) / 2, 12);
  expect(printedChernoff(pairs, conditions, 4)(8)).toBeCloseTo(1 / 2 / 2, 12);
});

test('a large design’s slices hold every pair once, and its sample comes close', () => {
  const [system, rivals] = systemOf({ nt: 14, rf: 5, rate: 9 });
  const slices = Array.from({ length: sliceCount(system.design) }, (_, slice) =>
    pairSlice(system, rivals, slice),
  );
  const exact = mergePairs(slices.flat());
  expect(slices.length).toBeGreaterThan(1);
  expect(exact.reduce((sum, { pairs }) => sum + pairs, 0)).toBe(2380 * 2379);
  expect(
    unionBound(pairSample(system, rivals), system.conditions)(3) / unionBound(exact, system.conditions)(3),
  ).toBeCloseTo(1, 1);
});

test('100 errors in a million frames lie between 8.14e-5 and 1.216e-4', () => {
  const { low, high } = clopperPearson(100, 1e6);
  expect([low.toPrecision(3), high.toPrecision(4)]).toEqual(['0.0000814', '0.0001216']);
});

test('a level is read off on the log scale', () => {
  const points = [
    [0, 1e-2],
    [2, 1e-4],
  ];
  expect(crossing(points, 1e-3)).toBeCloseTo(1, 12);
  expect(crossing(points, 1e-5)).toBeNull();
});
