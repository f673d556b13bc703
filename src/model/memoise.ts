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
