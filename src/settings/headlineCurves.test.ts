import { expect, test } from 'vitest';
import { comparisonOf } from './comparisons';
import { headlineCurvesOf, curvesOf } from './headlineCurves';
import { scenario } from './presets';

function compared(change) {
  const settings = scenario(change);
  return headlineCurvesOf(settings, settings.scheme === 'gssk' ? null : comparisonOf(settings, 'gssk'), true);
}

test('where Huffman falls short, the guaranteed mapping meets GSSK at its rate', () => {
  const { own, baseline, atEqualRate } = compared({ rf: 3, rate: 3.5 });
  expect([own.rate.toFixed(2), baseline.name, baseline.rate]).toEqual(['3.64', 'GSSK', 4]);
  expect(atEqualRate.curve.scheme).toMatchObject({ mapping: 'guaranteed', goal: { rate: 4 } });
});

test.each([
  // Seven single antennas carry 2.75 bits, and 256 symbols of one energy carry 8.
  [{ rate: 2 }, 2.75],
  [{ scheme: 'gsm', nt: 8, order: 4, streams: 2, shaping: 'energy', rate: 6 }, 8],
])('%j cannot come down to the rate of GSSK, so no gap at equal rate is claimed', (change, rate) => {
  expect(compared(change)).toMatchObject({ own: { rate }, atEqualRate: null });
});

test.each([
  [{ scheme: 'gssk' }, 1],
  [{ scheme: 'hssk' }, 2],
  [{ scheme: 'qam' }, 2],
  [{ rf: 3, mapping: 'guaranteed' }, 2],
  // GSSK carries at most 5 bits on seven antennas.
  [{ rate: 5.5 }, 1],
])('%j takes %i curves', (change, count) => {
  expect(curvesOf(compared(change))).toHaveLength(count);
});

test('coded rates are of information bits', () => {
  expect(compared({ fec: 'conv' }).baseline.rate).toBeCloseTo((4 * 994) / 2000, 12);
});
