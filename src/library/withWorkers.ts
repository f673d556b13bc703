import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import script from 'virtual:worker-script';
import { Pool, type StartWorker } from '../runs/pool';
import { ResultCache } from '../runs/resultCache';
import type { WorkerApi } from '../runs/workerApi';
import { progressReporter, type ReportProgress } from './progressReporter';
import { readRunOptions, type RunOptions } from './runOptions';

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

function coreCount(): number {
  return node ? node.getBuiltinModule('node:os').availableParallelism() : navigator.hardwareConcurrency;
}

/** Calls `listener` once `signal` aborts, or now if it has. `AbortSignal.any` is newer than the oldest browsers supported. */
function onAbort(signal: AbortSignal | undefined, until: AbortSignal, listener: () => void): void {
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener, { signal: until });
}

/** Gives `work` threads of its own and ends them afterwards, so that the process can exit. */
export async function withWorkers<T>(
  options: RunOptions | null,
  work: (resultCache: ResultCache, signal: AbortSignal, report: ReportProgress) => Promise<T>,
): Promise<T> {
  const { workers = coreCount(), signal, interrupt, onProgress } = readRunOptions(options);
  const resultCache = new ResultCache(new Pool(startWorker, workers));
  const ended = new AbortController();
  onAbort(signal, ended.signal, () => ended.abort(signal?.reason));
  onAbort(interrupt, ended.signal, () => (resultCache.monitor.isInterrupted = true));
  try {
    return await work(resultCache, ended.signal, progressReporter(resultCache.monitor, onProgress));
  } finally {
    ended.abort();
    resultCache.pool.close();
  }
}
