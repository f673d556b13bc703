import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../settings/refusal';

/** Work that streams: it calls `report` whenever there is something new to read. */
export type Work<T> = (signal: AbortSignal, report: (read: () => T) => void) => Promise<void>;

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

/** The wait before each drawing. Later ones change little, and only take time from the workers. */
const REDRAW_MILLISECONDS = [0, 30, 100, 150, 250, 400];

/** Starts `work` anew whenever `key` changes, and cancels what it replaces. */
export function useRun<T>(key: string, work: Work<T>): Run<T> {
  const [shown, setShown] = useState<{ key: string; value: T } | null>(null);
  const [ended, setEnded] = useState<{ key: string; status: Run<T>['status']; failure?: string } | null>(
    null,
  );
  const [attempt, setAttempt] = useState(0);
  if (ended && ended.key !== key) setEnded(null);
  const isStopped = ended?.key === key && ended.status === 'stopped';
  const start = useEffectEvent(work);

  useEffect(() => {
    if (isStopped) return undefined;
    const controller = new AbortController();
    let read: (() => T) | null = null;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let draws = 0;
    const draw = (): void => {
      timer = undefined;
      if (read && !controller.signal.aborted) setShown({ key, value: read() });
    };
    const finish = (status: Run<T>['status'], failure?: string): void => {
      if (controller.signal.aborted) return;
      draw();
      setEnded({ key, status, failure });
      controller.abort();
    };
    start(controller.signal, (next) => {
      read = next;
      timer ??= setTimeout(draw, REDRAW_MILLISECONDS[Math.min(draws++, REDRAW_MILLISECONDS.length - 1)]);
    }).then(
      () => finish('done'),
      (error: unknown) => finish('failed', messageOf(error)),
    );
    return () => controller.abort();
  }, [key, isStopped, attempt]);

  return {
    result: shown?.key === key ? shown.value : null,
    latest: shown?.value ?? null,
    status: ended?.key === key ? ended.status : 'running',
    failure: ended?.failure ?? null,
    stop: () => setEnded({ key, status: 'stopped' }),
    resume: () => {
      setEnded(null);
      setAttempt(attempt + 1);
    },
  };
}
