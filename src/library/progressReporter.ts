import type { ProgressMonitor } from '../runs/progressMonitor';
import type { RunOptions } from './runOptions';

/** Takes the shares of a call's tasks that are done and that have been started. */
export type ReportProgress = (done: number, started?: number) => void;

const UPDATE_MILLISECONDS = 250;

/** Passes each report on with the time left. While a long task runs, it repeats the last one with a newer time. */
export function progressReporter(
  monitor: ProgressMonitor,
  onProgress: RunOptions['onProgress'],
): ReportProgress {
  if (!onProgress) return () => {};
  const start = performance.now();
  let last = { done: 0, started: 1, time: start };
  const report: ReportProgress = (done, started = 1) => {
    last = { done, started, time: performance.now() };
    onProgress(done, monitor.timeLeft((last.time - start) / 1000, done, started));
  };
  monitor.onWork = () => {
    if (performance.now() - last.time > UPDATE_MILLISECONDS) report(last.done, last.started);
  };
  return report;
}
