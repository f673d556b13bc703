import type { ErrorPoint, ErrorSeries } from '../../../charts/ErrorChart';
import { brief, count, scientific } from '../../../charts/format';
import { variantLook, type Look } from '../../../charts/looks';
import { plain } from '../../../charts/Maths';
import { codeRate } from '../../../model/conditions';
import type { Metric } from '../../../model/statistics/estimate';
import { crossing } from '../../../model/statistics/interpolate';
import { valuesOf } from '../../../runs/crossing';
import type { CurveResult } from '../../../runs/errorFigure';
import type { Point } from '../../../runs/point';
import type { Display } from '../../../settings/display';
import { noiseShiftDb, type Overlay } from '../../../settings/overlays';
import type { Settings } from '../../../settings/settings';
import { sampleTheory, theoryLook } from './formulas';
import { METRIC_INITIALS } from './names';
import type { PlottedCurve } from './plotted';

/** A series with what the legend says of it. */
export interface Trace extends ErrorSeries {
  name: string;
  isUserText: boolean;
  metric: Metric;
  /** Achieved information bits per symbol; null for an overlay. */
  rate: number | null;
}

function describeMethod({ method, stopped, frames }: Point, isCoded: boolean): string {
  if (stopped === 'skipped') return 'skipped: a lower point saw no error';
  const trials =
    method === 'rare'
      ? `rare-event sampling, ${count(frames)} trials`
      : `counted, ${count(frames)} ${isCoded ? 'blocks' : 'frames'}`;
  return trials + (stopped === 'limit' ? ', ended at max-frames' : stopped ? '' : ' so far');
}

function simulatedPoints(
  { name, curve }: PlottedCurve,
  points: readonly Point[],
  metric: Metric,
): ErrorPoint[] {
  return points.flatMap((point) => {
    const estimate = point[metric];
    // Until a point has stopped, having seen no error says little.
    if (!estimate || (estimate.value === null && !point.stopped)) return [];
    const { value, low, high } = estimate;
    const lines = (): string[] => [
      `${plain(name)} at ${brief(point.ebn0)} dB`,
      value === null
        ? `no errors: ${METRIC_INITIALS[metric]} below ${scientific(high)}`
        : `${METRIC_INITIALS[metric]} ${scientific(value, 3)}`,
      ...(value === null ? [] : [`95% interval ${scientific(low)} to ${scientific(high)}`]),
      describeMethod(point, curve.conditions.codedFrames !== null),
    ];
    return [{ x: point.ebn0, ...estimate, isHollow: point.method === 'rare', lines }];
  });
}

/** A curve, and on the FER plot what ARQ leaves of it, where its frames can be caught at all. */
export function tracesOf(
  plotted: PlottedCurve,
  result: CurveResult | undefined,
  { metric, level, bounds, arq }: Display,
  domain: readonly [number, number],
  hasCompanion: boolean,
): Trace[] {
  const { name, look, design, curve } = plotted;
  const { points = [], pairs = null } = result ?? {};
  const trace = (shown: Metric, change: Partial<Trace>): Trace => ({
    name,
    look,
    isUserText: false,
    metric: shown,
    rate: design.rate * codeRate(curve.conditions),
    points: simulatedPoints(plotted, points, shown),
    crossing: crossing(valuesOf(points, shown), level),
    formulas: [],
    ...change,
  });
  const formulas =
    pairs && metric === 'ser'
      ? bounds.map((bound) => ({
          look: theoryLook(bound, look.colour),
          points: sampleTheory(bound, plotted, pairs, domain),
        }))
      : [];
  const isCaught =
    hasCompanion &&
    metric === 'fer' &&
    arq &&
    design.lengths.length > 1 &&
    curve.conditions.codedFrames === null;
  return [
    trace(metric, { formulas }),
    ...(isCaught
      ? [trace('ferArq', { name: `${name} + ARQ`, look: { ...look, dash: '2 2', width: 1.4 } })]
      : []),
  ];
}

const OVERLAY_LOOK: Look = { colour: 'ink', shape: null, dash: '' };
/** More points than a plot has pixels only slow it down. */
const MOST_DRAWN = 1500;

export function overlayTrace(
  { name, metric, noise, points }: Overlay,
  index: number,
  plotNoise: Settings['noise'],
  level: number,
): Trace {
  const shift = noiseShiftDb(noise, plotNoise);
  const stride = Math.ceil(points.length / MOST_DRAWN);
  const shifted = points
    .filter((_, i) => i % stride === 0 || i === points.length - 1)
    .map(([x, value]) => [x + shift, value] as const);
  return {
    name,
    isUserText: true,
    metric,
    rate: null,
    look: variantLook(OVERLAY_LOOK, index),
    points: shifted.map(([x, value]) => ({
      x,
      value,
      low: value,
      high: value,
      isHollow: false,
      lines: () => [name, `${scientific(value, 3)} at ${brief(x)} dB`, 'from a file'],
    })),
    crossing: crossing(shifted, level),
    formulas: [],
  };
}
