import { expect, test } from 'vitest';
import { correlationModes } from './correlationModes';

test.each([
  [1, 0.5],
  [2, 0.3],
  [7, 0.6],
  [64, 0.99],
  [64, 1e-6],
])('the modes of %i antennas add up to r^|a − b| for r = %d', (antennas, r) => {
  const modes = correlationModes(antennas, r);
  const worst = (expected, weight) =>
    Math.max(
      ...modes.flatMap((_, a) =>
        modes.map((__, b) =>
          Math.abs(
            modes.reduce((sum, mode) => sum + weight(mode) * mode.vector[a] * mode.vector[b], 0) -
              expected(a, b),
          ),
        ),
      ),
    );
  expect(
    worst(
      (a, b) => r ** Math.abs(a - b),
      ({ variance }) => variance,
    ),
  ).toBeLessThan(1e-9);
  expect(
    worst(
      (a, b) => Number(a === b),
      () => 1,
    ),
  ).toBeLessThan(1e-9);
});
