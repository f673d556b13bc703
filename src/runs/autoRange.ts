import { symbolsPerFrame } from '../model/conditions';
import { buildDesign } from '../model/schemes/schemes';
import type { Metric } from '../model/statistics/estimate';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS, pointsFrom } from '../settings/ebN0';
import type { CurveEstimate } from './curveEstimate';
import { ebN0At, valueAt } from './samples';

/** The error rate that a plot shows, and the bottom of its axis. */
export interface PlotDepth {
  metric: Metric;
  floor: number;
}

const STEPS = [0.25, 0.5, 1, 2, 4, 5, 10];
const MOST_STEPS = 16;
/** The estimate overshoots where errors are common. At this value the true SER is about 0.1. */
const TOP_OF_ESTIMATE = 0.25;
/** At this SER, decoded blocks fail too rarely to be counted. */
const CODED_SER = 2e-4;

/** About the SER at which another error rate has `value`. */
export function serFor({ scheme, conditions }: CurveSpec, metric: Metric, value: number): number {
  return metric === 'fer' || metric === 'ferArq'
    ? value / symbolsPerFrame(buildDesign(scheme), conditions)
    : value;
}

/** The estimated SER at which a curve leaves the plot, or counting runs out of frames. */
function lastSer(curve: CurveSpec, { metric, floor }: PlotDepth): number {
  if (curve.conditions.codedFrames !== null) return Math.max(floor, CODED_SER);
  const shown = serFor(curve, metric, floor);
  const isCounted = curve.method === 'count' && curve.conditions.channel.estimationError === 0;
  return isCounted ? Math.max(shown, serFor(curve, 'fer', 1 / curve.rule.maxTrials)) : shown;
}

/** Round points over which one curve falls from about 0.1 to the plot's floor, or settles on an error floor. */
export function autoPoints(curve: CurveSpec, { ser }: CurveEstimate, depth: PlotDepth): number[] {
  const errorFloor = curve.conditions.channel.estimationError > 0 ? 1.2 * valueAt(ser, EBN0_LIMITS.max) : 0;
  const first = ebN0At(ser, Math.max(TOP_OF_ESTIMATE, 3 * errorFloor));
  const last = Math.max(first + 2, ebN0At(ser, Math.max(lastSer(curve, depth), errorFloor)));
  const step = STEPS.find((candidate) => (last - first) / candidate <= MOST_STEPS) ?? 10;
  const from = Math.max(Math.ceil(EBN0_LIMITS.min / step), Math.floor(first / step));
  return pointsFrom(from * step, step, Math.min(EBN0_LIMITS.max, Math.ceil(last / step) * step));
}
