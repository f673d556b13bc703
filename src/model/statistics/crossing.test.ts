import { expect, test } from 'vitest';
import { curveSpec, localScheduler, never, sskErrorRate } from '../../../fixtures/helpers';
import { findCrossing } from '../../runs/crossing';
import { crossing } from './crossing';

const ssk = (receivers) => (x) => sskErrorRate(receivers, x);

test.each([
  ['SSK on 1 receiver', ssk(1), 10, 2],
  ['SSK on 64 receivers', ssk(64), -12, 1],
  ['frames of 100 such symbols, most of them wrong', (x) => 1 - (1 - ssk(64)(x)) ** 100, -13.5, 0.5],
  ['a curve near its error floor', (x) => (0.1 + 10 ** (-x / 10)) ** 4, 20, 2],
])('between two exact points of %s, the interval holds the true crossing', (_, rateAt, from, step) => {
  const points = [from, from + step].map((x) => ({ x, value: rateAt(x), low: rateAt(x), high: rateAt(x) }));
  for (const share of [0.1, 0.5, 0.9]) {
    const truth = from + share * step;
    const { low, high } = crossing(points, rateAt(truth));
    expect([low < truth, truth < high, high - low < step / 4]).toEqual([true, true, true]);
  }
});

test('at 10,000 errors, the reading of SSK 2×64 covers its closed form and stays narrow', async () => {
  const truth = -11.09177;
  expect(sskErrorRate(64, truth)).toBeCloseTo(1e-3, 7);
  let covered = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const curve = curveSpec({ scheme: 'ssk', nt: 2, nr: 64, rate: 1, errors: 10_000, frame: 1, seed });
    const { low, high } = (await findCrossing(localScheduler(), curve, 'ser', 1e-3, never)).reading;
    covered += Number(low < truth && truth < high);
    expect(high - low).toBeLessThan(0.03);
  }
  expect(covered).toBeGreaterThanOrEqual(9);
});
