import type { Spectrum } from '../codes/code';
import { capacityOf, optimumAt, optimumForRate } from './optimum';

export interface RatePower {
  rate: number;
  power: number;
}

const STEPS = 48;

/** The least power at each rate, from no bits to the capacity: flat until the lightest class is full. */
export function frontier(spectrum: Spectrum): RatePower[] {
  if (spectrum.length === 0 || capacityOf(spectrum) === 0) return [];
  const lightest = optimumAt(spectrum, -Infinity);
  // The curve bends once the second class is in use. Steps in log β from there shrink as it steepens.
  const start =
    spectrum.length > 1
      ? optimumForRate(spectrum, Math.min(capacityOf(spectrum), lightest.rate + 0.02)).log2Beta
      : 0;
  const bend = Array.from({ length: STEPS + 1 }, (_, step) =>
    optimumAt(spectrum, start * (1 - step / STEPS) ** 3),
  );
  return [{ rate: 0, power: lightest.power }, lightest, ...bend];
}
