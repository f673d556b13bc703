import type { ClosestPairs } from '../../../model/schemes/closestPairs';
import type { Design } from '../../../model/schemes/design';
import { MOST_CUSTOM_SYMBOLS } from '../../../model/schemes/parseSymbols';
import { findClosestPairs } from '../../../state/findClosestPairs';
import { useRun } from '../../../state/useRun';

/** Null until they come, and for a design too large to compare pair by pair. `key` names the design. */
export function useClosestPairs(key: string, design: Design): ClosestPairs | null {
  return useRun<ClosestPairs>(key, async (signal, report) => {
    if (design.size > MOST_CUSTOM_SYMBOLS) return;
    const pairs = await findClosestPairs(design, signal);
    report(() => pairs);
  }).result;
}
