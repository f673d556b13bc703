import type { Remote } from 'comlink';
import type { ResultCache } from './resultCache';
import type { WorkerApi } from './workerApi';

/** What one run measures designs with: the workers, a way to cancel, and a budget of work for each value. */
export class WorkContext {
  readonly resultCache: ResultCache;
  readonly signal: AbortSignal;
  readonly budget: number;
  private readonly started: Map<string, Promise<unknown>>;

  constructor(
    resultCache: ResultCache,
    signal: AbortSignal,
    budget = Infinity,
    started = new Map<string, Promise<unknown>>(),
  ) {
    this.resultCache = resultCache;
    this.signal = signal;
    this.budget = budget;
    this.started = started;
  }

  withBudget(budget: number): WorkContext {
    return new WorkContext(this.resultCache, this.signal, budget, this.started);
  }

  /** Does `work` once for all who ask this run for the same `key`. */
  share<T>(key: string, work: () => Promise<T>): Promise<T> {
    const running = this.started.get(this.budget + key) ?? work();
    this.started.set(this.budget + key, running);
    return running as Promise<T>;
  }

  /** Does `work` once for each `key`, and again only for a greater budget. The result outlasts the run. */
  async memoise<T>(key: string, work: () => Promise<T>): Promise<T> {
    const { resultCache, budget } = this;
    const cache = resultCache.measurements;
    const known = cache.get(key);
    if (known && known.budget >= budget) return known.found as T;
    const found = await this.share(key, work);
    if (budget >= (cache.get(key)?.budget ?? 0)) cache.set(key, { budget, found });
    return found;
  }

  /** The same for one call to a worker, whose answer no budget changes. */
  ask<T>(key: string, call: (worker: Remote<WorkerApi>) => Promise<T>): Promise<T> {
    return this.withBudget(Infinity).memoise(key, () => this.resultCache.pool.ask(call, this.signal));
  }
}
