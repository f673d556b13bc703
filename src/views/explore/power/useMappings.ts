import type { LegendEntry } from '../../../charts/layOutLegend';
import type { MappingResult } from '../../../model/schemes/compareMappings';
import type { SchemeSpec } from '../../../model/schemes/schemes';
import type { MappingName } from '../../../model/shaping/mappings';
import { fixed, signed } from '../../../settings/format';
import { resultCache } from '../../../state/browserCache';
import { useRun } from '../../../state/useRun';

const MAPPING_NAMES: Record<MappingName, string> = {
  huffman: 'Huffman',
  geometric: 'Geometric',
  guaranteed: 'Guaranteed',
};

/** All three mappings of one problem, from a worker, since the guaranteed one searches. Null until they come, and for no problem. */
export function useMappings(spec: SchemeSpec | null): MappingResult[] | null {
  return useRun<MappingResult[]>(JSON.stringify(spec), async (signal, report) => {
    if (!spec) return;
    const results = await resultCache.pool.ask((worker) => worker.compareMappings(spec), signal);
    report(() => results);
  }).result;
}

export function mappingLegend(results: readonly MappingResult[] | null): LegendEntry[] {
  const entries = Object.entries(MAPPING_NAMES).map(([key, name]) => {
    const result = results?.find(({ mapping }) => mapping === key);
    return result
      ? { name, detail: `${fixed(result.rate)} bits`, figure: `${signed(result.penaltyDb, 3)} dB` }
      : { name, detail: results ? 'out of reach' : '…' };
  });
  return [{ name: 'Mapping', figure: 'over optimum', isHeading: true }, ...entries];
}
