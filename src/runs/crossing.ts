import { hasErrorFloor } from '../model/channels/estimationError';
import { symbolSnr } from '../model/operatingPoint';
import { buildDesign } from '../model/schemes/schemes';
import { interpolationError, type LevelReading } from '../model/statistics/crossing';
import { Z_95, type Metric } from '../model/statistics/estimate';
import { inStandardForm, type CurveSpec } from '../settings/curve';
import { EBN0_LIMITS } from '../settings/ebN0';
import { expectedEbN0 } from './autoRange';
import { findBracket } from './bracket';
import type { CurveEstimate } from './curveEstimate';
import type { WorkContext } from './workContext';
import type { Crossing, ErrorGoal } from './goal';
import { crossingOf, type Point } from './point';

const STEPS = [0.125, 0.25, 0.5, 1, 2];
/** The two points of a reading differ by at most this factor. */
const GREATEST_FALL = 3;

/** The grid index to try first, and the spacing of the grid in dB. Both follow from the curve's own estimate. */
function searchGridFor(
  curve: CurveSpec,
  estimate: CurveEstimate,
  metric: Metric,
  level: number,
): { start: number; step: number } {
  const guess = expectedEbN0(curve, estimate, metric, level);
  const widest = expectedEbN0(curve, estimate, metric, level / GREATEST_FALL) - guess;
  // The straight line must not add much to the margin that `errors` asks for.
  const marginDb = (Z_95 / Math.sqrt(curve.rule.errors)) * (widest / Math.log(GREATEST_FALL));
  const fits = (each: number): boolean => each <= widest && interpolationError(each) <= marginDb / 2;
  const step = STEPS.findLast(fits) ?? (guess > EBN0_LIMITS.max - 1 ? 2 : STEPS[0]);
  return { start: Math.floor(guess / step), step };
}

/** The Eb/N0 at which a curve falls to a level. Conventions only shift it, so one simulation serves them all. */
export async function findCrossing(
  context: WorkContext,
  curve: CurveSpec,
  goal: ErrorGoal,
): Promise<Crossing> {
  const { standard, shiftDb } = inStandardForm(curve);
  const crossing = await context.memoise(`crossing ${goal.metric} ${goal.level} ${standard.key}`, () =>
    simulateCrossing(context, standard, goal),
  );
  return crossing.reading ? { ...crossing, reading: shifted(crossing.reading, shiftDb) } : crossing;
}

export function shifted({ value, low, high }: LevelReading, byDb: number): LevelReading {
  return { value: value + byDb, low: low + byDb, high: high + byDb };
}

/** Reads between two neighbouring points of a fine grid, on either side of the level. */
async function simulateCrossing(
  { resultCache, signal, budget }: WorkContext,
  curve: CurveSpec,
  { metric, level }: ErrorGoal,
): Promise<Crossing> {
  const isCoded = curve.conditions.codedFrames !== null;
  if (metric === 'ferArq' && isCoded) return { reading: null, reason: 'coded' };
  if (resultCache.monitor.isInterrupted) return { reading: null, reason: 'interrupted' };
  const estimate = await resultCache.estimate(curve, signal);
  const { start, step } = searchGridFor(curve, estimate, metric, level);
  const isAbove = (point: Point): boolean => point.stopped === 'hard' || (point[metric]?.value ?? 0) >= level;
  // Searches get longer as Eb/N0 falls. So if a point this far below the level is hard, the crossing is too.
  const isFarBelow = ({ ebn0 }: Point): boolean => ebn0 > expectedEbN0(curve, estimate, metric, level / 30);

  const { before, after, here } = await findBracket<Point>({
    start,
    first: Math.ceil(EBN0_LIMITS.min / step),
    last: Math.floor(EBN0_LIMITS.max / step),
    async measure(at) {
      const run = resultCache.prepare(curve, estimate, [at * step]);
      // A search tries two or three points.
      await run.finish(resultCache.pool, signal, budget / 2);
      return run.points[0];
    },
    directionOf(point, known) {
      if (point.stopped === 'interrupted' || (point.stopped === 'hard' && !known.after && isFarBelow(point)))
        return 'here';
      return isAbove(point) ? 'on' : 'back';
    },
    // Counting far below the level would take very long.
    longestStep: ({ method, stopped }) =>
      isCoded && method === 'count' && stopped !== 'hard' ? 2 : Infinity,
  });

  if (here?.stopped === 'interrupted') {
    const [above, below] = isAbove(here) ? [here, after] : [before, here];
    const reading = above && below && readBetween(curve, above, below, metric, level).reading;
    return reading ? { reading, isRough: true } : { reading: null, reason: 'interrupted' };
  }
  if (before && after) return readBetween(curve, before, after, metric, level);
  if ((here ?? before)?.stopped === 'hard') return { reading: null, reason: 'hard' };
  if (!before) return { reading: null, reason: 'always' };
  return { reading: null, reason: hasErrorFloor(curve.conditions.channel) ? 'floor' : 'never' };
}

/**
 * If the noise is a small fraction f of the interference from estimation error, the curve is a fraction of about
 * N_R·f above its error floor. When that is within a point's margin, a crossing there is due to sampling noise.
 */
function isOnFloor({ scheme, conditions, rule }: CurveSpec, ebN0Db: number): boolean {
  const design = buildDesign(scheme);
  const fromEstimate = symbolSnr(design, conditions, ebN0Db) * conditions.channel.fixedError;
  return conditions.rxAntennas / fromEstimate < Z_95 / Math.sqrt(rule.errors);
}

function readBetween(curve: CurveSpec, above: Point, below: Point, metric: Metric, level: number): Crossing {
  const reading = crossingOf([above, below], metric, level);
  if (reading && isOnFloor(curve, reading.value)) return { reading: null, reason: 'nearFloor' };
  if (reading) return { reading, isRough: !above.stopped || !below.stopped };
  return { reading: null, reason: above.stopped === 'hard' ? 'hard' : 'unseen' };
}
