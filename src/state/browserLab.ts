import { wrap } from 'comlink';
// Inline, because Chrome refuses worker files on a page opened from disk.
import SimulationWorker from '../../workers/browser?worker&inline';
import { Lab } from '../runs/lab';
import { Pool, type StartWorker } from '../runs/pool';
import type { WorkerApi } from '../runs/workerApi';
import { useStore } from './store';

const MOST_WORKERS = 8;

const startWorker: StartWorker = (onDeath) => {
  const name = `ssk-explorer ${Math.random()}`;
  const worker = new SimulationWorker({ name });
  worker.addEventListener('error', (event) => onDeath(event.message || 'it failed to start'));
  worker.addEventListener('message', ({ data }) => {
    // The worker holds this lock for life.
    if (data === 'alive') void navigator.locks.request(name, () => onDeath('the browser ended it'));
  });
  return { api: wrap<WorkerApi>(worker), terminate: () => worker.terminate() };
};

export const lab = new Lab(new Pool(startWorker, Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2)));

// During a drag the page needs a core of its own to draw.
useStore.subscribe(({ isDragging }, before) => {
  if (isDragging !== before.isDragging)
    lab.pool.spareCore(isDragging && navigator.hardwareConcurrency <= MOST_WORKERS);
});
