import { LRUCache } from 'lru-cache';
import type { Scheduler } from '../scheduler';

/** One pass over the values of a sweep, with what a measurement needs. */
export interface SweepPass {
  scheduler: Scheduler;
  signal: AbortSignal;
  /** The work that one value may have. */
  budget: number;
  /** Runs `work` once for each `key`. Later calls with that key share its result. */
  memoise<T>(key: string, work: () => Promise<T>): Promise<T>;
}

const caches = new WeakMap<Scheduler, LRUCache<string, { budget: number; found: unknown }>>();

/** Running work is shared within the pass. Results are cached across sweeps, so a curve whose settings did not change is not redone. */
export function startPass(scheduler: Scheduler, signal: AbortSignal, budget: number): SweepPass {
  const cache = caches.get(scheduler) ?? new LRUCache({ max: 4000 });
  caches.set(scheduler, cache);
  const started = new Map<string, Promise<unknown>>();
  async function memoise<T>(key: string, work: () => Promise<T>): Promise<T> {
    const known = cache.get(key);
    if (known && known.budget >= budget) return known.found as T;
    if (!started.has(key)) started.set(key, work());
    const found = await started.get(key);
    cache.set(key, { budget, found });
    return found as T;
  }
  return { scheduler, signal, budget, memoise };
}
