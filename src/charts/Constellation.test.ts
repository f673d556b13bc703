import { expect, test } from 'vitest';
import { designOf } from '../settings/feasibility';
import { scenario } from '../settings/presets';
import { discsOf, hasConstellation } from './Constellation';

const design = (settings) => designOf(scenario({ scheme: 'qam', ...settings }));

test('only a complex alphabet on one antenna has a constellation', () => {
  const cases = [{}, { streams: 2 }, { scheme: 'sm', nt: 4 }, { scheme: 'ssk', rate: 2 }];
  expect(cases.map((each) => hasConstellation(design(each)))).toEqual([true, false, false, false]);
});

test.each([3, 4.5, 6])(
  'at %d bits the discs’ areas are the probabilities, and none touches another',
  (rate) => {
    const shaped = design({ order: 64, shaping: 'energy', rate });
    const discs = discsOf(shaped);
    const whole = discs.reduce((sum, { radius }) => sum + radius ** 2, 0);
    const mean = (of) => discs.reduce((sum, disc) => sum + (of(disc) * disc.radius ** 2) / whole, 0);
    expect(mean(({ radius }) => -Math.log2(radius ** 2 / whole))).toBeCloseTo(shaped.rate, 9);
    expect(mean(({ at: [i, q] }) => i * i + q * q)).toBeCloseTo(shaped.power, 9);
    for (const [i, a] of discs.entries())
      for (const b of discs.slice(0, i))
        expect(a.radius + b.radius).toBeLessThan(Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1]));
  },
);
