import { useEffect, useState } from 'react';

const SLICE_MILLISECONDS = 6;

/**
 * Runs work that is too small for a worker and too long for one task, pausing where it yields.
 * `work` must be memoised. Until it ends, the result is that of earlier work, and `isCurrent` is false.
 */
export function useSliced<T>(work: (() => Generator<void, T>) | null): {
  result: T | null;
  isCurrent: boolean;
} {
  const [done, setDone] = useState<{ work: typeof work; result: T } | null>(null);
  useEffect(() => {
    if (!work) return undefined;
    const steps = work();
    let timer = setTimeout(function slice() {
      const end = performance.now() + SLICE_MILLISECONDS;
      let step = steps.next();
      while (!step.done && performance.now() < end) step = steps.next();
      if (step.done) setDone({ work, result: step.value });
      else timer = setTimeout(slice);
    });
    return () => clearTimeout(timer);
  }, [work]);
  return { result: done?.result ?? null, isCurrent: done?.work === work };
}
