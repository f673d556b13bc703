import { curveSpecOf } from '../../settings/curve';
import { EBN0_LIMITS } from '../../settings/ebN0';
import type { Settings } from '../../settings/settings';
import { serFor } from '../autoRange';
import type { WorkContext } from '../workContext';
import type { ErrorGoal } from '../goal';

/** Most losers are seen to lose by the first of these numbers of errors. */
const ERRORS = [12, 60];

/** The low end of the interval is stretched to about 99.5%, since many designs are tested. */
const CAUTION = 1.3;

/** Whether a design is seen to miss the goal at one Eb/N0. A few errors there cost far less than its own reading. */
export async function missesGoal(
  context: WorkContext,
  settings: Settings,
  { metric, level }: ErrorGoal,
  ebN0Db: number,
): Promise<boolean> {
  const { resultCache, signal, budget } = context;
  for (const errors of ERRORS) {
    const curve = curveSpecOf({ ...settings, errors });
    // The method is planned for an error rate at the level, which spares the design's pair classes.
    const ser = serFor(curve, metric, level);
    const run = resultCache.prepare(
      curve,
      {
        ser: [
          [EBN0_LIMITS.min, ser],
          [EBN0_LIMITS.max, ser],
        ],
        quality: 'rough',
      },
      [ebN0Db],
    );
    await run.finish(resultCache.pool, signal, budget / 4);
    const rate = run.points[0][metric];
    if (!rate?.value || rate.high < level) return false;
    if (rate.value * (rate.low / rate.value) ** CAUTION > level) return true;
  }
  return false;
}
