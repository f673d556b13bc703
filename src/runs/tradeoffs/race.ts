import type { Screening } from '../../model/simulation/screening';
import type { Metric } from '../../model/statistics/estimate';
import { curveSpecOf } from '../../settings/curve';
import { EBN0_LIMITS } from '../../settings/ebN0';
import type { Settings } from '../../settings/settings';
import { serFor } from '../autoRange';
import type { WorkContext } from '../workContext';
import type { ErrorGoal, Goal, IdealCode } from '../goal';
import { findThreshold } from '../information/threshold';
import type { Candidate } from './candidate';

/** Most losers are seen to lose by the first of these numbers of errors. */
const ERRORS = [12, 60];

/** The low end of the interval is stretched to about 99.5%, since many designs are tested. */
const CAUTION = 1.3;

/** The Eb/N0 that a design needs with an ideal code, by the fewest draws that give `errors`' precision. */
export async function screenByDraws(
  context: WorkContext,
  settings: Settings,
  goal: IdealCode,
  errors = 0,
): Promise<Pick<Screening, 'likelyDb' | 'leastDb'>> {
  const { reading } = await findThreshold(context, { ...settings, errors }, goal);
  if (!reading) return { likelyDb: Infinity, leastDb: Infinity };
  return { likelyDb: reading.value, leastDb: reading.value - CAUTION * (reading.value - reading.low) };
}

/** Whether a design is seen to miss the goal at one Eb/N0, which costs far less than its own reading. */
export async function missesGoal(
  context: WorkContext,
  { settings, likelyDb }: Candidate,
  goal: Goal,
  ebN0Db: number,
): Promise<boolean> {
  // Where the detector's searches would not end, the screening has the last word.
  if (goal.kind === 'errorRate')
    return (await staysAboveLevel(context, settings, goal, ebN0Db)) ?? likelyDb > ebN0Db;
  return (await screenByDraws(context, settings, goal, ERRORS[0])).leastDb > ebN0Db;
}

/** Null where the point is too hard to simulate. */
async function staysAboveLevel(
  context: WorkContext,
  settings: Settings,
  { metric, level }: ErrorGoal,
  ebN0Db: number,
): Promise<boolean | null> {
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
    if (run.points[0].stopped === 'hard') return null;
    const rate = run.points[0][metric];
    if (!rate?.value || rate.high < level) return false;
    if (rate.value * (rate.low / rate.value) ** CAUTION > level) return true;
  }
  return false;
}

/** A design's error rate at the greatest Eb/N0. A union bound is no estimate of a high floor. */
export async function simulateFloor(
  { resultCache, signal, budget }: WorkContext,
  settings: Settings,
  metric: Metric,
): Promise<number | undefined> {
  const curve = curveSpecOf(settings);
  const run = resultCache.prepare(curve, await resultCache.estimate(curve, signal), [EBN0_LIMITS.max]);
  await run.finish(resultCache.pool, signal, budget / 4);
  return run.points.at(0)?.[metric]?.value ?? undefined;
}
