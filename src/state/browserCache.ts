import { Pool } from '../runs/pool';
import { ResultCache } from '../runs/resultCache';
import { startWorker } from './startWorker';
import { useStore } from './store';

const MOST_WORKERS = 8;

const workers = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);

export const resultCache = new ResultCache(new Pool(startWorker, workers));

/** The search for Explore's rivals has workers of its own, so that the user's curve never waits behind one of its long jobs. */
export const rivalsCache = new ResultCache(new Pool(startWorker, Math.ceil(workers / 2)));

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
