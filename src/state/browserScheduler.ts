import { Pool } from '../runs/pool';
import { Scheduler } from '../runs/scheduler';
import { startWorker } from './startWorker';
import { useStore } from './store';

const MOST_WORKERS = 8;

export const scheduler = new Scheduler(
  new Pool(startWorker, Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2)),
);

// During a drag the page needs a core of its own to draw.
useStore.subscribe(({ isDragging }, before) => {
  if (isDragging !== before.isDragging)
    scheduler.pool.spareCore(isDragging && navigator.hardwareConcurrency <= MOST_WORKERS);
});
