import type { TimeLeft } from '../runs/progressMonitor';
import { integer } from '../settings/field';
import { quote } from '../settings/keyTable';
import { Refusal } from '../settings/refusal';
import { optionsOf, textOf } from './plainInput';

export interface RunOptions {
  /** For `simulate` and `sweep`: gives every curve that the page draws. */
  all?: boolean;
  /** Threads to use, from 1 to 256. The default is one for each core. */
  workers?: number;
  /** Aborting it rejects the promise with its reason, and ends the threads. */
  signal?: AbortSignal;
  /** Aborting it ends the run early but keeps its results. Unfinished points get `stopped: 'interrupted'`. */
  interrupt?: AbortSignal;
  /** Called with the share that is done, from 0 to 1, and with an estimate of the time left once there is one. */
  onProgress?: (share: number, timeLeft: TimeLeft | null) => void;
}

export const WORKERS = integer(1, 256);

function readWorkers(given: unknown): number {
  const text = textOf('workers', given);
  const reading = WORKERS.read(text);
  if ('problem' in reading) throw new Refusal(`workers ${quote(text)} ${reading.problem}.`);
  return reading.value;
}

/** Options as a caller without types may give them. Throws a `Refusal`. */
export function readRunOptions(given: RunOptions | null | undefined): RunOptions {
  const options = optionsOf(given, '{ workers: 2 }', ['all', 'workers', 'signal', 'interrupt', 'onProgress']);
  for (const name of ['signal', 'interrupt'] as const) {
    if (options[name] !== undefined && typeof options[name].addEventListener !== 'function')
      throw new Refusal(`${name} must be an AbortSignal, such as new AbortController().signal.`);
  }
  if (options.onProgress !== undefined && typeof options.onProgress !== 'function')
    throw new Refusal('onProgress must be a function.');
  return options.workers === undefined ? options : { ...options, workers: readWorkers(options.workers) };
}
