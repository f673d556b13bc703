import { LRUCache } from 'lru-cache';
import { isListable } from '../model/schemes/design';
import { buildDesign } from '../model/schemes/schemes';
import { System } from '../model/simulation/system';
import type { CurveSpec } from '../settings/curve';

/** A worker keeps the systems of every curve of a figure between jobs. A large listed one counts as several. */
const systems = new LRUCache<string, System, CurveSpec>({
  memoMethod: (_key, _stale, { context: { scheme, conditions } }) =>
    new System(buildDesign(scheme), conditions),
  maxSize: 32,
  sizeCalculation: ({ design }) => (isListable(design) ? 1 + Math.floor(Number(design.size) / 8192) : 1),
});

export function systemOf(curve: CurveSpec): System {
  return systems.memo(curve.systemKey, { context: curve });
}
