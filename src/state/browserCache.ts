import { Pool } from '../runs/pool';
import { ResultCache } from '../runs/resultCache';
import { startWorker } from './startWorker';
import { useStore } from './store';

const MOST_WORKERS = 8;

export const resultCache = new ResultCache(
  new Pool(startWorker, Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2)),
);

/** About how long the panels take to redraw after a change. */
const REDRAW_MILLISECONDS = 150;
let redraw: ReturnType<typeof setTimeout> | undefined;

// While it redraws, and all through a drag, the page needs a core of its own.
useStore.subscribe(({ isDragging, settings }, before) => {
  if (isDragging === before.isDragging && settings === before.settings) return;
  clearTimeout(redraw);
  resultCache.pool.spareCore(navigator.hardwareConcurrency <= MOST_WORKERS);
  if (!isDragging) redraw = setTimeout(() => resultCache.pool.spareCore(false), REDRAW_MILLISECONDS);
});
