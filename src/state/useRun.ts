import { useEffect, useEffectEvent, useState } from 'react';
import { useStore } from 'zustand';
import { LatestTask, type Work } from './latestTask';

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

/** A run that its owner has started. Whoever reads it is redrawn as it goes, and its owner is not. */
export interface StartedRun<T> {
  task: LatestTask<T>;
  key: string;
  subject: string;
}

/**
 * Starts `work` anew whenever `key` changes, and cancels what it replaces.
 * Once stopped, it stays so until it is resumed or `subject` changes.
 */
export function useStartedRun<T>(key: string, work: Work<T>, subject = key): StartedRun<T> {
  const [task] = useState(() => new LatestTask<T>());
  const start = useEffectEvent(() => task.start(key, subject, work));
  useEffect(() => start(), [key, subject]);
  useEffect(() => () => task.abort(), [task]);

  return { task, key, subject };
}

export function useRunState<T>({ task, key, subject }: StartedRun<T>): Run<T> {
  const { shown, ended, stopped } = useStore(task.store);
  const end = ended?.key === key ? ended : null;
  const outcome = end?.failure === null ? 'done' : 'failed';
  return {
    result: shown?.key === key ? shown.value : null,
    latest: shown?.value ?? null,
    status: stopped === subject ? 'stopped' : end ? outcome : 'running',
    failure: end?.failure ?? null,
    stop: task.stop,
    resume: task.resume,
  };
}

/** Starts a run and reads it. */
export function useRun<T>(key: string, work: Work<T>, subject = key): Run<T> {
  return useRunState(useStartedRun(key, work, subject));
}

export type RunControl = Omit<Run<unknown>, 'result' | 'latest'>;

/** Two runs as one, for the user to watch and stop. */
export function together(first: RunControl, second: RunControl): RunControl {
  const status = (['stopped', 'running', 'failed'] as const).find(
    (each) => first.status === each || second.status === each,
  );
  return {
    status: status ?? 'done',
    failure: first.failure ?? second.failure,
    stop: () => [first, second].forEach((run) => run.status === 'running' && run.stop()),
    resume: () => [first, second].forEach((run) => run.resume()),
  };
}
