import { useEffect, useEffectEvent, useState } from 'react';
import { useStore } from 'zustand';
import { Runner, type Work } from './runner';

export interface Run<T> {
  /** The result for the current key, never for an earlier one. */
  result: T | null;
  /** The last result of any key, for callers that can tell which parts of it still hold. */
  latest: T | null;
  status: 'running' | 'done' | 'stopped' | 'failed';
  failure: string | null;
  stop: () => void;
  resume: () => void;
}

/**
 * Starts `work` anew whenever `key` changes, and cancels what it replaces.
 * Once stopped, it stays so until it is resumed or `subject` changes.
 */
export function useRun<T>(key: string, work: Work<T>, subject = key): Run<T> {
  const [runner] = useState(() => new Runner<T>());
  const { shown, ended, stopped } = useStore(runner.store);
  const start = useEffectEvent(() => runner.start(key, subject, work));
  useEffect(() => start(), [key, subject]);
  useEffect(() => () => runner.abort(), [runner]);

  const end = ended?.key === key ? ended : null;
  const outcome = end?.failure === null ? 'done' : 'failed';
  return {
    result: shown?.key === key ? shown.value : null,
    latest: shown?.value ?? null,
    status: stopped === subject ? 'stopped' : end ? outcome : 'running',
    failure: end?.failure ?? null,
    stop: runner.stop,
    resume: runner.resume,
  };
}
