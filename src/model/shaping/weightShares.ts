import type { Spectrum } from '../codes/code';
import type { Optimum } from './optimum';
import { probabilityOf, type Run } from './runs';

/** How often the symbols of one weight are sent, all together. */
export interface WeightShare {
  weight: number;
  optimal: number | null;
  achieved: number | null;
}

export function weightShares(
  runs: readonly Run[] | null,
  solved: { spectrum: Spectrum; optimum: Optimum } | null,
): WeightShare[] {
  const weights = new Set((solved?.spectrum ?? runs ?? []).map(({ weight }) => weight));
  return [...weights].map((weight, i) => ({
    weight,
    optimal: solved && Number(solved.spectrum[i].count) * 2 ** solved.optimum.log2Probability[i],
    achieved: runs && runs.reduce((sum, run) => sum + (run.weight === weight ? probabilityOf(run) : 0), 0),
  }));
}
