import { Pool, type WorkerHandle } from '../src/runs/pool';
import { ResultCache } from '../src/runs/resultCache';
import { workerApi } from '../src/runs/workerApi';
import { baselineSpeed, NATIVE } from './baselines';
import { TEN } from './counting';

/** The yardstick: the seconds that the native baseline takes to count a million symbols at 10×10. */
export function unitSeconds(): number {
  return 1e6 / baselineSpeed(NATIVE, TEN, -4, 3e5);
}

/** The time that `work` takes with one worker, in units. The worker is this thread, and its results are not cached. */
export async function inUnits<T>(
  work: (resultCache: ResultCache, signal: AbortSignal) => Promise<T>,
): Promise<{ units: number; seconds: number; result: T }> {
  const calls = Object.entries(workerApi) as [string, (...args: unknown[]) => unknown][];
  const api = Object.fromEntries(
    calls.map(([name, call]) => [
      name,
      (...args: unknown[]) => Promise.resolve(args).then(() => call(...args)),
    ]),
  );
  const pool = new Pool(() => ({ api: api as unknown as WorkerHandle['api'], terminate() {} }), 1);
  const start = performance.now();
  const result = await work(new ResultCache(pool), new AbortController().signal);
  const seconds = (performance.now() - start) / 1000;
  pool.close();
  return { units: seconds / unitSeconds(), seconds, result };
}
