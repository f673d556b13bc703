import { symbolsPerFrame } from '../model/conditions';
import { buildDesign } from '../model/schemes/schemes';
import type { Metric } from '../model/statistics/estimate';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS, pointsFrom } from '../settings/ebN0';
import { guideAt, guideReaches, type CurveEstimate } from './curveEstimate';

export interface Surveyed {
  curve: CurveSpec;
  survey: CurveEstimate;
}

/** How deep a plot goes. */
export interface Depth {
  metric: Metric;
  floor: number;
}

const STEPS = [0.5, 1, 2, 4, 5, 10];
const MOST_STEPS = 20;
/** The guide overshoots where errors are common: here the true SER is about 0.1. */
const TOP_OF_GUIDE = 0.25;
/** By this SER of its symbols, a coded link has long stopped failing. */
const CODED_SER = 2e-4;

/** The guide's SER at which a curve leaves the plot, or counting gives out. */
function lastSer({ curve }: Surveyed, { metric, floor }: Depth): number {
  if (curve.conditions.codedFrames !== null) return Math.max(floor, CODED_SER);
  const symbols = symbolsPerFrame(buildDesign(curve.scheme), curve.conditions);
  const shown = metric === 'fer' || metric === 'ferArq' ? floor / symbols : floor;
  const countable = curve.method === 'count' && curve.conditions.channel.estimationError === 0;
  return countable ? Math.max(shown, 1 / (curve.rule.maxTrials * symbols)) : shown;
}

/** Round points over which the curves fall from about 0.1 to the floor. */
export function autoPoints(curves: readonly Surveyed[], depth: Depth): number[] {
  if (curves.length === 0) return pointsFrom(-10, 2, 10);
  const first = Math.min(...curves.map(({ survey }) => guideReaches(survey, TOP_OF_GUIDE)));
  const last = Math.max(
    first + 4,
    ...curves.map((surveyed) => guideReaches(surveyed.survey, lastSer(surveyed, depth))),
  );
  const step = STEPS.find((candidate) => (last - first) / candidate <= MOST_STEPS) ?? 10;
  const from = Math.max(Math.ceil(EBN0_LIMITS.min / step), Math.floor(first / step));
  return pointsFrom(from * step, step, Math.min(EBN0_LIMITS.max, Math.ceil(last / step) * step));
}

/** Leaves out the points of an automatic range that lie far below the floor. The guide knows no error floor. */
export function visiblePoints(surveyed: Surveyed, ebN0s: readonly number[], depth: Depth): readonly number[] {
  if (surveyed.curve.conditions.channel.estimationError > 0) return ebN0s;
  const gone = lastSer(surveyed, depth) / 10;
  return ebN0s.filter((_, i) => i === 0 || guideAt(surveyed.survey, ebN0s[i - 1]) > gone);
}
