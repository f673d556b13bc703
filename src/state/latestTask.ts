import { createStore, type StoreApi } from 'zustand/vanilla';
import { messageOf } from '../settings/refusal';
import { tracked } from './activity';

/** Work that streams: it calls `report` whenever there is something new to read. What is urgent is drawn at once. */
export type Work<T> = (
  signal: AbortSignal,
  report: (read: () => T, isUrgent?: boolean) => void,
) => Promise<void>;

export interface TaskState<T> {
  /** The last result, and the key of the work that gave it. */
  shown: { key: string; value: T } | null;
  ended: { key: string; failure: string | null } | null;
  /** The subject that the user has stopped. Work on it waits until it is resumed. */
  stopped: string | null;
}

/** The wait before each drawing. Later ones change little, and only take time from the workers. */
const REDRAW_MILLISECONDS = [0, 30, 100, 150, 250, 400];

/** Runs one piece of work at a time, and aborts the work that it replaces. */
export class LatestTask<T> {
  readonly store: StoreApi<TaskState<T>> = createStore<TaskState<T>>(() => ({
    shown: null,
    ended: null,
    stopped: null,
  }));
  private current: { key: string; subject: string; work: Work<T> } | null = null;
  private controller: AbortController | null = null;

  /** `key` names the work. A stop lasts for as long as `subject` stays the same. */
  start(key: string, subject: string, work: Work<T>): void {
    this.abort();
    this.current = { key, subject, work };
    if (this.store.getState().stopped !== subject) this.resume();
  }

  readonly stop = (): void => {
    this.abort();
    this.store.setState({ stopped: this.current?.subject ?? null });
  };

  readonly resume = (): void => {
    if (!this.current) return;
    this.abort();
    const { ended, stopped } = this.store.getState();
    if (ended || stopped !== null) this.store.setState({ ended: null, stopped: null });
    this.controller = new AbortController();
    void tracked(this.run(this.current.key, this.current.work, this.controller));
  };

  abort(): void {
    this.controller?.abort();
  }

  private async run(key: string, work: Work<T>, controller: AbortController): Promise<void> {
    const { signal } = controller;
    let read: (() => T) | null = null;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let draws = 0;
    const draw = (): void => {
      timer = undefined;
      if (read && !signal.aborted) this.store.setState({ shown: { key, value: read() } });
    };
    const failure = await work(signal, (next, isUrgent) => {
      read = next;
      if (isUrgent) {
        clearTimeout(timer);
        timer = undefined;
        draws = 0;
      }
      timer ??= setTimeout(draw, REDRAW_MILLISECONDS[Math.min(draws++, REDRAW_MILLISECONDS.length - 1)]);
    }).then(() => null, messageOf);
    if (signal.aborted) return;
    draw();
    this.store.setState({ ended: { key, failure } });
    // Work that failed may have jobs under way still.
    controller.abort();
  }
}
