import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import type { StartWorker } from '../runs/pool';
import type { WorkerApi } from '../runs/workerApi';

/** Starts worker threads from the built `workers/node.ts`. */
export function nodeWorkers(script: URL): StartWorker {
  return (onDeath) => {
    const thread = new Worker(script);
    thread.on('error', (error) => onDeath(error.message));
    thread.on('exit', (code) => onDeath(`exit code ${code}`));
    return { api: wrap<WorkerApi>(nodeEndpoint(thread)), terminate: () => void thread.terminate() };
  };
}
