import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import script from 'virtual:worker-script';
import { Pool, type StartWorker } from '../runs/pool';
import { Scheduler } from '../runs/scheduler';
import type { WorkerApi } from '../runs/workerApi';
import { integer } from '../settings/field';
import { quote } from '../settings/keyTable';
import { Refusal } from '../settings/refusal';
import type { RunOptions } from './runOptions';

// Node's modules are looked up, not imported, and the worker is a string, so that a bundler has nothing to resolve.
const node = typeof globalThis.process?.getBuiltinModule === 'function' ? globalThis.process : null;

const startWorker: StartWorker = (onDeath) => {
  if (node) {
    const thread = new (node.getBuiltinModule('node:worker_threads').Worker)(script, { eval: true });
    thread.on('error', (error) => onDeath(error.message));
    thread.on('exit', (code) => onDeath(`exit code ${code}`));
    return { api: wrap<WorkerApi>(nodeEndpoint(thread)), terminate: () => void thread.terminate() };
  }
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(url);
  worker.addEventListener('error', (event) => onDeath(event.message || 'it failed to start'));
  function terminate(): void {
    worker.terminate();
    URL.revokeObjectURL(url);
  }
  return { api: wrap<WorkerApi>(worker), terminate };
};

export const WORKERS = integer(1, 256);

function workerCount(given: number | undefined): number {
  if (given === undefined)
    return node ? node.getBuiltinModule('node:os').availableParallelism() : navigator.hardwareConcurrency;
  const reading = WORKERS.read(String(given));
  if ('problem' in reading) throw new Refusal(`workers ${quote(String(given))} ${reading.problem}.`);
  return reading.value;
}

/** Gives `work` threads of its own and ends them afterwards, so that the process can exit. */
export async function withWorkers<T>(
  { workers, signal = new AbortController().signal }: RunOptions,
  work: (scheduler: Scheduler, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const pool = new Pool(startWorker, workerCount(workers));
  const ended = new AbortController();
  try {
    return await work(new Scheduler(pool), AbortSignal.any([signal, ended.signal]));
  } finally {
    ended.abort();
    pool.close();
  }
}
