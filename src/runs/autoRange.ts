import { hasErrorFloor } from '../model/channels/estimationError';
import { symbolsPerFrame } from '../model/conditions';
import { buildDesign } from '../model/schemes/schemes';
import type { Metric } from '../model/statistics/estimate';
import { ebN0At, valueAt } from '../model/statistics/samples';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS, pointsFrom } from '../settings/ebN0';
import type { CurveEstimate } from './curveEstimate';

/** The error rate that a plot shows, and the bottom of its axis. */
export interface PlotDepth {
  metric: Metric;
  floor: number;
}

const STEPS = [0.25, 0.5, 1, 2, 4, 5, 10];
const MOST_STEPS = 16;
/** The estimate overshoots where errors are common. At this value the true SER is about 0.1. */
const TOP_OF_ESTIMATE = 0.25;
/** Most blocks may decode at that SER already. A coded curve then starts where this share fails, but not much further left. */
const [TOP_OF_BLOCKS, MOST_FURTHER_DB] = [0.7, 3];
/** Points above this SER cost the most and tell the least, so every other one is left out. */
const COMMON_SER = 0.03;

/** About the SER at which another error rate of an uncoded curve has `value`. */
export function serFor({ scheme, conditions }: CurveSpec, metric: Metric, value: number): number {
  return metric === 'fer' || metric === 'ferArq'
    ? value / symbolsPerFrame(buildDesign(scheme), conditions)
    : value;
}

/** About the Eb/N0 at which an error rate falls to `value`. */
export function expectedEbN0(
  curve: CurveSpec,
  { ser, decoded }: CurveEstimate,
  metric: Metric,
  value: number,
): number {
  if (decoded && metric !== 'ser') return ebN0At(decoded[metric === 'ber' ? 'ber' : 'fer'], value);
  return ebN0At(ser, serFor(curve, metric, value));
}

/** Where a curve leaves the plot, or counting runs out of frames. */
function lastEbN0(curve: CurveSpec, estimate: CurveEstimate, { metric, floor }: PlotDepth): number {
  // A short simulation misses the rarest failures, so its guess at a decoded rate is mostly too low.
  const shown = expectedEbN0(curve, estimate, metric, estimate.decoded ? floor / 3 : floor);
  const isCounted = curve.method === 'count' && !hasErrorFloor(curve.conditions.channel);
  return isCounted ? Math.min(shown, expectedEbN0(curve, estimate, 'fer', 1 / curve.rule.maxTrials)) : shown;
}

/** Round points over which one curve falls from about 0.1 to the plot's floor, or settles on an error floor. */
export function autoPoints(curve: CurveSpec, estimate: CurveEstimate, depth: PlotDepth): number[] {
  const { ser, decoded } = estimate;
  const errorFloor = hasErrorFloor(curve.conditions.channel) ? 1.2 * valueAt(ser, EBN0_LIMITS.max) : 0;
  const top = ebN0At(ser, Math.max(TOP_OF_ESTIMATE, 3 * errorFloor));
  const first = decoded
    ? Math.min(top, Math.max(top - MOST_FURTHER_DB, ebN0At(decoded.fer, TOP_OF_BLOCKS)))
    : top;
  const last = Math.max(first + 2, Math.min(lastEbN0(curve, estimate, depth), ebN0At(ser, errorFloor)));
  const step = STEPS.find((candidate) => (last - first) / candidate <= MOST_STEPS) ?? 10;
  const from = Math.max(Math.ceil(EBN0_LIMITS.min / step), Math.floor(first / step));
  const points = pointsFrom(from * step, step, Math.min(EBN0_LIMITS.max, Math.ceil(last / step) * step));
  // Decoding can start to succeed at such an SER, and there the curve bends most.
  const lastSparse = Math.min(ebN0At(ser, COMMON_SER), decoded ? ebN0At(decoded.fer, 0.5) : Infinity);
  return points.filter(
    (ebN0Db, at) => ebN0Db > lastSparse || (from + at) % 2 === 0 || at === points.length - 1,
  );
}
