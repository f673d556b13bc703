import { LRUCache } from 'lru-cache';

/** Gives the value of a key: the one that is kept, or else what `compute` returns. */
export type Memo<V> = (key: string, compute: () => V) => V;

/** Keeps the `max` values that were asked for last. */
export function memoised<V extends object | number | string>(max: number): Memo<V> {
  const recent = new LRUCache<string, V, () => V>({
    max,
    memoMethod: (_key, _stale, { context }) => context(),
  });
  return (key, compute) => recent.memo(key, { context: compute });
}

/**
 * As `memo`, for a value that takes time. The cache's own `fetch` would share one job among its callers, so that
 * one who gives up would stop it for all.
 */
export async function memoAwaited<V extends object>(
  cache: LRUCache<string, V>,
  key: string,
  compute: () => Promise<V>,
): Promise<V> {
  const value = cache.get(key) ?? (await compute());
  cache.set(key, value);
  return value;
}
