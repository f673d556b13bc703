import { expect, onTestFinished, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { Posterior } from '../information/posterior';
import { Random } from '../random/random';
import { whyNotRare } from '../simulation/methods';
import { pairSpectrum } from '../simulation/pairSpectrum';
import { canDrawFactorDirectly } from '../simulation/radio';
import { System } from '../simulation/system';
import { formulaHolds, FORMULAS, unionBound } from '../theory/bounds';
import { buildChannel } from './buildChannel';
import { FADING_EFFECTS } from './fadingEffects';

const GAUSSIAN = Object.keys(FADING_EFFECTS).filter((key) => FADING_EFFECTS[key].isGaussian);

test.each([...GAUSSIAN.map((key) => [key]), GAUSSIAN].map((keys) => [keys]))(
  'with %j, H is Gaussian with the statistics that the channel declares',
  (keys) => {
    const spec = { ...conditionsFor({}).channel, ...Object.fromEntries(keys.map((key) => [key, 0.5])) };
    const channel = buildChannel(spec, 2);
    const { mean, variance, txCorrelation } = channel.statistics;
    const random = new Random([1, 2, 3, 4]);
    // Two antennas by two rows by two parts, each scaled to a standard normal.
    const samples = Array.from({ length: 40_000 }, () => {
      const matrix = new Float64Array(8);
      channel.draw(random, matrix);
      return matrix.map((part, at) => {
        const row = (at >> 1) % 2;
        return (part - (at % 2 ? 0 : mean[row])) / Math.sqrt(variance[row] / 2);
      });
    });
    const average = (of) => samples.reduce((sum, z) => sum + of(z), 0) / samples.length;
    for (let a = 0; a < 8; a++) {
      expect(average((z) => z[a])).toBeCloseTo(0, 1);
      expect(average((z) => z[a] ** 4) / 3).toBeCloseTo(1, 1);
      for (let b = 0; b <= a; b++)
        expect(average((z) => z[a] * z[b])).toBeCloseTo({ 0: 1, 4: txCorrelation }[a - b] ?? 0, 1);
    }
  },
);

/** The paper's 7×7 design on a channel with one more effect than the program has. */
function systemWithNewEffect(isGaussian, change = {}) {
  FADING_EFFECTS.shadowing = { apply: (inner) => inner, isGaussian };
  onTestFinished(() => delete FADING_EFFECTS.shadowing);
  const conditions = conditionsFor(change);
  return new System(design({ rf: 3 }), { ...conditions, channel: { ...conditions.channel, shadowing: 1 } });
}

test.each([true, false])('a new effect gets no shortcut of Rayleigh fading (Gaussian: %s)', (isGaussian) => {
  const system = systemWithNewEffect(isGaussian);
  const { conditions } = system;
  const { classes, quality } = pairSpectrum(system);
  expect(quality).toBe('rough');
  expect(Object.keys(FORMULAS).filter((name) => formulaHolds(name, system.design, conditions))).toEqual([]);
  expect(() => unionBound(classes, conditions)).toThrow('Rayleigh');
  expect(canDrawFactorDirectly({ conditions })).toBe(false);
  expect(whyNotRare(system.design, conditions) === null).toBe(isGaussian);
});

test('a channel that is not Gaussian has no posterior under estimation error', () => {
  expect(() => new Posterior(systemWithNewEffect(false), 1)).not.toThrow();
  expect(() => new Posterior(systemWithNewEffect(false, { csi: 0.1 }), 1)).toThrow('Gaussian');
});
