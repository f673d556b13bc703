import { expect, test } from 'vitest';
import { addDraw, controlledSums, momentCount } from './controlVariates';

test('what the controls explain leaves the mean and the variance, and an idle control changes nothing', () => {
  const moments = Array(momentCount(5)).fill(0);
  for (let i = 0; i < 100; i++) {
    // The controls' sample means are far from 0. What they do not explain is ±0.5 about 7.
    const [a, b, rest] = [Math.floor(i / 2) - 20, Math.floor(i / 2) % 7, (i % 2) - 0.5];
    addDraw(moments, 0, Float64Array.of(7 + 3 * a - 2 * b + rest, a, b, 0, a + b));
  }
  expect(controlledSums(100, moments, 5)).toEqual({
    draws: 100,
    sum: expect.closeTo(700, 6),
    squares: expect.closeTo(100 * 49.25, 5),
  });
});
