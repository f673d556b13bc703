import { LRUCache } from 'lru-cache';
import { memoised } from './memoise';

/** Work that yields wherever it could pause. */
export type Steps<T> = Generator<void, T>;

const PAUSE = new Error('A search paused outside `pausable`.');

/** Holds only during a call of `advance`. It spares every caller of a search from passing it on. */
let isDue = (): boolean => false;

/** Takes steps until they end or a pause is due. */
export function advance<T>(steps: Steps<T>, isPauseDue: () => boolean): IteratorResult<void, T> {
  const outer = isDue;
  isDue = isPauseDue;
  try {
    let step = steps.next();
    while (!step.done && !isDue()) step = steps.next();
    return step;
  } finally {
    isDue = outer;
  }
}

/** Lets the searches within some pure `work` pause. It is then called anew, and they go on from where they were. */
export function* pausable<T>(work: () => T): Steps<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (error !== PAUSE) throw error;
    }
    yield;
  }
}

/** Keeps the last `max` searches, whether they have ended or paused. */
export function memoisedSearch<V extends object>(max: number): (key: string, start: () => Steps<V>) => V {
  const ended = memoised<V>(max);
  const paused = new LRUCache<string, Steps<V>>({ max });
  return (key, start) =>
    ended(key, () => {
      const steps = paused.get(key) ?? start();
      paused.delete(key);
      const step = advance(steps, isDue);
      if (step.done) return step.value;
      paused.set(key, steps);
      throw PAUSE;
    });
}
