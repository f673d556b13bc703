import type { Spectrum } from '../codes/code';
import type { Optimum } from './optimum';
import { probabilityOf, type SymbolGroup } from './symbolGroups';

/** How often the symbols of one weight are sent, all together. */
export interface WeightShare {
  weight: number;
  optimal: number | null;
  achieved: number | null;
}

export function weightShares(
  groups: readonly SymbolGroup[] | null,
  solved: { spectrum: Spectrum; optimum: Optimum } | null,
): WeightShare[] {
  const weights = new Set((solved?.spectrum ?? groups ?? []).map(({ weight }) => weight));
  return [...weights]
    .toSorted((a, b) => a - b)
    .map((weight, i) => ({
      weight,
      optimal: solved && Number(solved.spectrum[i].count) * 2 ** solved.optimum.log2Probability[i],
      achieved:
        groups &&
        groups.reduce((sum, group) => sum + (group.weight === weight ? probabilityOf(group) : 0), 0),
    }));
}
