import { LRUCache } from 'lru-cache';
import type { Scheduler } from '../scheduler';

/** What one pass of a sweep may use to measure a value. */
export interface Allowance {
  scheduler: Scheduler;
  signal: AbortSignal;
  /** The work that one value may have. */
  budget: number;
  /** Does a piece of work once for all who name it alike. */
  once<T>(key: string, work: () => Promise<T>): Promise<T>;
}

const memories = new WeakMap<Scheduler, LRUCache<string, { budget: number; found: unknown }>>();

/** Work under way is shared within the pass. What it finds is kept, so that a curve that no slider touches stays. */
export function allowanceOf(scheduler: Scheduler, signal: AbortSignal, budget: number): Allowance {
  const memory = memories.get(scheduler) ?? new LRUCache({ max: 4000 });
  memories.set(scheduler, memory);
  const started = new Map<string, Promise<unknown>>();
  async function once<T>(key: string, work: () => Promise<T>): Promise<T> {
    const known = memory.get(key);
    if (known && known.budget >= budget) return known.found as T;
    if (!started.has(key)) started.set(key, work());
    const found = await started.get(key);
    memory.set(key, { budget, found });
    return found as T;
  }
  return { scheduler, signal, budget, once };
}
