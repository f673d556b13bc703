import { expect, test } from 'vitest';
import { shareOf, spansOf, valueAt } from './track';

const antennas = { min: 2, max: 64, knee: 2 };

test('2 to 16 antennas take three doublings of five', () => {
  expect(shareOf(antennas, 16)).toBeCloseTo(0.6, 12);
  expect([-1, 0.2, 0.4, 0.8, 2].map((share) => valueAt(antennas, share))).toEqual([2, 4, 8, 32, 64]);
});

test('a value on an uneven track is a clean step', () => {
  const track = { min: 0, max: 1, step: 0.005, knee: 0.05 };
  expect(valueAt(track, shareOf(track, 0.035))).toBe(0.035);
});

test('neighbours are hatched as one span', () => {
  expect(spansOf([3, 5, 6, 7])).toEqual([
    [2.5, 3.5],
    [4.5, 7.5],
  ]);
});
