import { expect, test } from 'vitest';
import { sskErrorRate } from '../../../fixtures/helpers';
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
