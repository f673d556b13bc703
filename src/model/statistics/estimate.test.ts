import betaQuantile from '@stdlib/stats-base-dists-beta-quantile';
import { expect, test } from 'vitest';
import { clopperPearson } from './estimate';

test.each([
  [1, 2],
  [1, 1e9],
  [7, 8],
  [300, 320],
  [300, 1e6],
  [1e6, 1e9],
  [999_999, 1e6],
])('the interval of %i errors in %i trials is that of the beta quantiles', (errors, trials) => {
  const { low, high } = clopperPearson(errors, trials);
  expect(low / betaQuantile(0.025, errors, trials - errors + 1)).toBeCloseTo(1, 7);
  expect(high / betaQuantile(0.975, errors + 1, trials - errors)).toBeCloseTo(1, 7);
});

test('with no error, or nothing but errors, one end has a closed form', () => {
  expect(clopperPearson(0, 10)).toEqual({ value: null, low: 0, high: expect.closeTo(1 - 0.025 ** 0.1, 10) });
  expect(clopperPearson(10, 10)).toEqual({ value: 1, low: expect.closeTo(0.025 ** 0.1, 10), high: 1 });
});
