import { buildDesign } from '../model/schemes/schemes';
import type { Metric } from '../model/statistics/estimate';
import { crossing } from '../model/statistics/interpolate';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS } from '../settings/ebN0';
import type { Scheduler } from './scheduler';
import type { Point } from './point';
import { guideReaches } from './curveEstimate';

const STEP = 0.5;

export function valuesOf(points: readonly Point[], metric: Metric): [number, number][] {
  return points.flatMap((point): [number, number][] => {
    const value = point[metric]?.value ?? null;
    return value === null ? [] : [[point.ebn0, value]];
  });
}

/** The Eb/N0 at which a simulated curve falls to `level`: it adds points until two lie on either side. */
export async function simulateCrossing(
  scheduler: Scheduler,
  curve: CurveSpec,
  metric: Metric,
  level: number,
  signal: AbortSignal,
): Promise<number | null> {
  const survey = await scheduler.survey(curve, signal);
  const symbols =
    metric === 'ser' || metric === 'ber' ? 1 : curve.conditions.frameBits / buildDesign(curve.scheme).rate;
  const start = Math.floor(guideReaches(survey, level / symbols) / STEP) * STEP;
  const ebN0s = [start, start + STEP];
  while (ebN0s[0] >= EBN0_LIMITS.min && ebN0s[ebN0s.length - 1] <= EBN0_LIMITS.max) {
    const run = scheduler.prepare(curve, survey, ebN0s);
    await scheduler.finish([run], signal);
    const values = valuesOf(run.points, metric);
    const found = crossing(values, level);
    if (found !== null) return found;
    if (values.length < ebN0s.length) return null;
    if (values[0][1] < level) ebN0s.unshift(ebN0s[0] - STEP);
    else ebN0s.push(ebN0s[ebN0s.length - 1] + STEP);
  }
  return null;
}
