import type { CurveSpec } from '../settings/curve';
import { defaultDisplay } from '../settings/display';
import { autoPoints } from './autoRange';
import type { Scheduler } from './scheduler';
import type { Point } from './point';

/** One curve to the end, at the points given and in their order; or, given none, over a range that shows it. */
export async function simulateCurve(
  scheduler: Scheduler,
  curve: CurveSpec,
  chosen: readonly number[] | null,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Point[]> {
  const survey = await scheduler.survey(curve, signal);
  const ebN0s = chosen ?? autoPoints([{ curve, survey }], defaultDisplay);
  const run = scheduler.prepare(curve, survey, ebN0s);
  await scheduler.finish([run], signal, () => onProgress?.(run.progress));
  const { points } = run;
  return ebN0s.flatMap((ebN0Db) => points.filter(({ ebn0 }) => ebn0 === ebN0Db));
}
