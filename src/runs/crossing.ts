import { snrPerAntenna } from '../model/conditions';
import { buildDesign } from '../model/schemes/schemes';
import { interpolationError, type LevelReading } from '../model/statistics/crossing';
import { Z_95, type Metric } from '../model/statistics/estimate';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS } from '../settings/ebN0';
import { serFor } from './autoRange';
import type { CurveEstimate } from './curveEstimate';
import { crossingOf, type Point } from './point';
import { ebN0At, valueAt } from './samples';
import type { Scheduler } from './scheduler';

/** A reading, or why there is none. */
export type Crossing =
  | { reading: LevelReading; isRough: boolean; reason?: never }
  | { reading: null; reason: keyof typeof WHY_NO_READING };

export const WHY_NO_READING = {
  never: `the curve stays above the level up to ${EBN0_LIMITS.max} dB`,
  always: `the curve is below the level from ${EBN0_LIMITS.min} dB on`,
  floor: 'the level lies under the error floor',
  nearFloor: 'the level lies too near the error floor to be read',
  hard: 'the detector’s search is too long there',
  unseen: 'counting saw no error there within its limit',
  coded: 'coded blocks have no ARQ',
  interrupted: 'the run was interrupted',
};

const STEPS = [0.125, 0.25, 0.5, 1, 2];
/** The two points of a reading differ by at most this factor. */
const GREATEST_FALL = 3;
/** Decoding starts to succeed at about this SER. */
const SER_OF_WATERFALL = 0.03;

/** The grid index to try first, and the spacing of the grid in dB. Both follow from the curve's own estimate. */
function searchGridFor(
  curve: CurveSpec,
  { ser }: CurveEstimate,
  metric: Metric,
  level: number,
): { start: number; step: number } {
  const isDecoded = curve.conditions.codedFrames !== null && metric !== 'ser';
  const target = isDecoded ? SER_OF_WATERFALL : serFor(curve, metric, level);
  const guess = ebN0At(ser, target);
  // A decoded curve falls several times as steeply as the SER beneath it.
  const widest = (ebN0At(ser, target / GREATEST_FALL) - guess) / (isDecoded ? 2 : 1);
  // The straight line must not add much to the margin that `errors` asks for.
  const marginDb = (Z_95 / Math.sqrt(curve.rule.errors)) * (widest / Math.log(GREATEST_FALL));
  const fits = (each: number): boolean => each <= widest && interpolationError(each) <= marginDb / 2;
  const step = STEPS.findLast(fits) ?? (guess > EBN0_LIMITS.max - 1 ? 2 : STEPS[0]);
  return { start: Math.floor(guess / step), step };
}

/**
 * The Eb/N0 at which a curve falls to `level`, from two neighbouring points of a fine grid on either side of it.
 * Each point that it tries gets at most `budget` work.
 */
export async function findCrossing(
  scheduler: Scheduler,
  curve: CurveSpec,
  metric: Metric,
  level: number,
  signal: AbortSignal,
  budget = Infinity,
): Promise<Crossing> {
  if (metric === 'ferArq' && curve.conditions.codedFrames !== null) return { reading: null, reason: 'coded' };
  if (scheduler.monitor.isInterrupted) return { reading: null, reason: 'interrupted' };
  const estimate = await scheduler.estimate(curve, signal);
  const { start, step } = searchGridFor(curve, estimate, metric, level);
  const [first, last] = [Math.ceil(EBN0_LIMITS.min / step), Math.floor(EBN0_LIMITS.max / step)];
  const whyNever = curve.conditions.channel.estimationError > 0 ? 'floor' : 'never';
  let above: { at: number; point: Point } | undefined;
  let below: typeof above;

  for (let at = start, stride = 1; ; stride *= 2) {
    const run = scheduler.prepare(curve, estimate, [at * step]);
    await run.finish(scheduler.pool, signal, budget);
    const [point] = run.points;
    // Searches get longer as Eb/N0 falls. So if a point this far below the level is hard, the crossing is too.
    if (
      point.stopped === 'hard' &&
      !below &&
      valueAt(estimate.ser, at * step) < serFor(curve, metric, level) / 30
    )
      return { reading: null, reason: 'hard' };
    // Hard points lie at lower Eb/N0 than the others, so they count as above the level.
    if (point.stopped === 'hard' || (point[metric]?.value ?? 0) >= level) above = { at, point };
    else below = { at, point };
    if (point.stopped === 'interrupted') {
      const reading = above && below && readBetween(curve, above.point, below.point, metric, level).reading;
      return reading ? { reading, isRough: true } : { reading: null, reason: 'interrupted' };
    }
    if (above && below) {
      if (below.at - above.at === 1) return readBetween(curve, above.point, below.point, metric, level);
      at = Math.floor((above.at + below.at) / 2);
      continue;
    }
    if (at === (above ? last : first))
      return { reading: null, reason: point.stopped === 'hard' ? 'hard' : above ? whyNever : 'always' };
    // Counting far below the level would take very long, so a counted curve is followed in short steps.
    const rise =
      point.method === 'count' && point.stopped !== 'hard' && curve.conditions.codedFrames !== null
        ? Math.min(stride, 2)
        : stride;
    at = above ? Math.min(last, at + rise) : Math.max(first, at - stride);
  }
}

/**
 * If the noise is a small fraction f of the interference from estimation error, the curve is a fraction of about
 * N_R·f above its error floor. When that is within a point's margin, a crossing there is due to sampling noise.
 */
function isOnFloor({ scheme, conditions, rule }: CurveSpec, ebN0Db: number): boolean {
  const design = buildDesign(scheme);
  const fromEstimate =
    snrPerAntenna(design, conditions, ebN0Db) * design.power * conditions.channel.estimationError;
  return conditions.rxAntennas / fromEstimate < Z_95 / Math.sqrt(rule.errors);
}

function readBetween(curve: CurveSpec, above: Point, below: Point, metric: Metric, level: number): Crossing {
  const reading = crossingOf([above, below], metric, level);
  if (reading && isOnFloor(curve, reading.value)) return { reading: null, reason: 'nearFloor' };
  if (reading) return { reading, isRough: !above.stopped || !below.stopped };
  return { reading: null, reason: above.stopped === 'hard' ? 'hard' : 'unseen' };
}
