import { wrap } from 'comlink';
// Inline, because Chrome refuses worker files on a page opened from disk.
import SimulationWorker from '../../workers/browser?worker&inline';
import type { StartWorker } from '../runs/pool';
import type { WorkerApi } from '../runs/workerApi';

export const startWorker: StartWorker = (onDeath) => {
  const name = `ssk-explorer ${Math.random()}`;
  const worker = new SimulationWorker({ name });
  worker.addEventListener('error', (event) => onDeath(event.message || 'it failed to start'));
  worker.addEventListener('message', ({ data }) => {
    // The worker holds this lock for life.
    if (data === 'alive') void navigator.locks.request(name, () => onDeath('the browser ended it'));
  });
  return { api: wrap<WorkerApi>(worker), terminate: () => worker.terminate() };
};
