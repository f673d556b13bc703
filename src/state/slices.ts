import { advance, type Steps } from '../model/pausable';

const SLICE_MILLISECONDS = 6;

/** The time counts from the first chance to pause, so that work with a slow start still gets on. */
export function runSlice<T>(steps: Steps<T>): IteratorResult<void, T> {
  let start: number | undefined;
  return advance(steps, () => {
    start ??= performance.now();
    return performance.now() - start >= SLICE_MILLISECONDS;
  });
}

/** Runs work that is too small for a worker and too long for one task. Returns a function that cancels it. */
export function runInSlices<T>(steps: Steps<T>, onEnd: (result: T) => void): () => void {
  let timer = setTimeout(function slice() {
    const step = runSlice(steps);
    if (step.done) onEnd(step.value);
    else timer = setTimeout(slice);
  });
  return () => clearTimeout(timer);
}
