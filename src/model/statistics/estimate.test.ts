import betaQuantile from '@stdlib/stats-base-dists-beta-quantile';
import { expect, test } from 'vitest';
import { simulate } from '../../../fixtures/helpers';
import { clopperPearson, errorRates } from './estimate';
import { Tally } from './tally';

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

/** The rates of frames that have `size` symbols of one bit, with these numbers of errors. */
function ratesOf(errors, size, method = 'count', weight = 1) {
  const tally = new Tally();
  for (const wrong of errors) {
    tally.open(size);
    tally.count({ symbolErrors: wrong, wrongBits: wrong, detected: false }, weight);
    tally.close();
  }
  return errorRates(tally.sums, method, { bits: size, hasArq: true });
}

test('five wrong symbols of five have the exact binomial interval', () => {
  const exact = { value: 1, low: expect.closeTo(betaQuantile(0.025, 5, 1), 9), high: 1 };
  expect(ratesOf([1, 1, 1, 1, 1], 1)).toEqual({ ser: exact, fer: exact, ferArq: exact, ber: exact });
});

test.each([[[2, 2]], [[7, 7, 7]], [[10, 11, 10, 11]]])(
  'frames with %j errors are no more precise than independent symbols would be',
  (errors) => {
    const [wrong, sent] = [errors.reduce((sum, each) => sum + each), 25 * errors.length];
    const { ser, ber } = ratesOf(errors, 25);
    for (const { low, high } of [ser, ber]) {
      // Jeffreys' interval, which Wilson's follows closely.
      expect(low).toBeLessThan(1.02 * betaQuantile(0.025, wrong + 0.5, sent - wrong + 0.5));
      expect(high).toBeGreaterThan(0.98 * betaQuantile(0.975, wrong + 0.5, sent - wrong + 0.5));
    }
  },
);

test.each([1e-320, 1e-200, 1e-3, 50])('weights of %d give intervals of some width', (weight) => {
  for (const errors of [[1], [1, 1, 1], [1, 2, 1, 1]])
    for (const { low, high } of Object.values(ratesOf(errors, 4, 'rare', weight)))
      expect(low).toBeLessThan(0.9 * high);
});

test('for BPSK on 64 receivers at 26 dB, narrow intervals cover the closed form', async () => {
  const settings = { scheme: 'qam', order: 2, nr: 64, ebn0: 26, noise: 'textbook' };
  let covered = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const [{ ser }] = await simulate({ ...settings, seed });
    expect(ser.high / ser.low).toBeLessThan(1.3);
    covered += Number(ser.low < 1.194712e-168 && 1.194712e-168 < ser.high);
  }
  expect(covered).toBeGreaterThanOrEqual(52);
});
