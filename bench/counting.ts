import type { Method } from '../src/model/statistics/estimate';
import { stopReason } from '../src/model/statistics/stopRule';
import { addSums, Sums } from '../src/model/statistics/tally';
import { estimateCurve } from '../src/runs/curveEstimate';
import { planPoint } from '../src/runs/plan';
import { simulate } from '../src/runs/simulator';
import { curveSpecOf } from '../src/settings/curve';
import { designOf } from '../src/settings/feasibility';
import { scenario } from '../src/settings/presets';
import type { Settings } from '../src/settings/settings';

export const TEN = scenario({ nt: 10, rf: 3, rate: 6 });
/** GSSK is the headline's baseline, so it is the one scheme that a page simulates with no other beside it. */
export const ALONE: Settings = { ...TEN, scheme: 'gssk' };

/** One point through the workers' own code, in this thread. */
export function runPoint(
  settings: Settings,
  method: Method,
  ebN0Db: number,
): { sums: Sums; seconds: number } {
  const curve = curveSpecOf({ ...settings, method });
  const plan = planPoint(curve, designOf(settings), estimateCurve(curve), ebN0Db);
  let sums: Sums = new Sums();
  const start = performance.now();
  for (let firstChunk = 0; !stopReason(sums, method, curve.rule); firstChunk++) {
    sums = addSums(sums, simulate(curve, [{ plan, firstChunk, chunks: 1 }])[0].chunks[0]);
  }
  return { sums, seconds: (performance.now() - start) / 1000 };
}

export function countingSpeed(settings: Settings, ebN0Db: number, frames: number): number {
  const { sums, seconds } = runPoint({ ...settings, errors: 1e6, 'max-frames': frames }, 'count', ebN0Db);
  return sums.symbols / seconds;
}

/** What one process counts on its own, once warm. */
export function speedAlone(frames: number): number {
  countingSpeed(ALONE, -4, 40_000);
  return countingSpeed(ALONE, -4, frames);
}
