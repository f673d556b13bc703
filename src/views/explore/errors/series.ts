import { variantLook, type Look } from '../../../charts/looks';
import { crossing } from '../../../model/statistics/crossing';
import type { Metric } from '../../../model/statistics/estimate';
import { readingOf, type CurveResult } from '../../../runs/errorFigure';
import { hasArqCurve } from '../../../runs/figureCurves';
import type { Point } from '../../../runs/point';
import { plainName } from '../../../settings/describe';
import type { Display } from '../../../settings/display';
import { brief, count, scientific } from '../../../settings/format';
import { METRIC_INITIALS } from '../../../settings/metricNames';
import type { Overlay } from '../../../settings/overlays';
import type { Pin } from '../../../settings/pins';
import { informationRate } from '../../../settings/rates';
import type { Settings } from '../../../settings/settings';
import { pinLabel } from '../pinLabel';
import type { ErrorPoint, ErrorSeries } from './errorPlot';
import { THEORIES, theoryLook } from './formulas';
import type { PlottedCurve } from './plotted';

function describeMethod({ method, stopped, frames }: Point, isCoded: boolean): string {
  if (stopped === 'skipped') return 'skipped: a lower point saw no error';
  const trials =
    method === 'rare'
      ? `rare-event sampling, ${count(frames)} trials`
      : `counted, ${count(frames)} ${isCoded ? 'blocks' : 'frames'}`;
  return trials + (stopped === 'limit' ? ', ended at max-frames' : stopped ? '' : ' so far, still rough');
}

function simulatedPoints(
  { name, isUserText, curve }: PlottedCurve,
  points: readonly Point[],
  metric: Metric,
): ErrorPoint[] {
  return points.flatMap((point) => {
    const estimate = point[metric];
    // Having seen no error in its first few trials says nothing of a point.
    if (
      !estimate ||
      point.stopped === 'hard' ||
      (estimate.value === null && !point.stopped && estimate.high > 0.01)
    )
      return [];
    const { value, low, high } = estimate;
    const lines = (): string[] => [
      `${plainName({ name, isUserText })} at ${brief(point.ebn0)} dB`,
      value === null
        ? `no errors: ${METRIC_INITIALS[metric]} below ${scientific(high)}`
        : `${METRIC_INITIALS[metric]} ${scientific(value, 3)}`,
      ...(value === null ? [] : [`95% interval ${scientific(low)} to ${scientific(high)}`]),
      describeMethod(point, curve.conditions.codedFrames !== null),
    ];
    return [
      {
        x: point.ebn0,
        y: value,
        low,
        high,
        isHollow: point.method === 'rare',
        isRough: point.stopped === null,
        lines,
      },
    ];
  });
}

/** A curve, and on the FER plot what ARQ leaves of it, where its frames can be caught at all. */
export function seriesOf(
  plotted: PlottedCurve,
  result: CurveResult | undefined,
  { metric, level, bounds, hide, arq }: Display,
  hasCompanion: boolean,
): ErrorSeries[] {
  const { name, isUserText, look, design, settings } = plotted;
  function series(shown: Metric, change: Partial<ErrorSeries>): ErrorSeries {
    const read = readingOf(result, shown, level);
    return {
      name,
      look,
      isUserText,
      metric: shown,
      rate: informationRate(design, settings),
      points: simulatedPoints(plotted, result?.points ?? [], shown),
      reading: read && { ...read.reading, isRough: read.isRough },
      formulas: [],
      ...change,
    };
  }
  const formulas = (metric === 'ser' ? bounds : []).flatMap((bound) => {
    const points = result?.formulas[bound];
    return points && !hide.includes(bound)
      ? [{ id: bound, name: THEORIES[bound].name, look: theoryLook(bound, look.colour), points }]
      : [];
  });
  const isCaught = hasCompanion && hasArqCurve(plotted, { metric, arq });
  return [
    series(metric, { formulas }),
    ...(isCaught
      ? [series('ferArq', { name: `${name} + ARQ`, look: { ...look, dash: '2 2', width: 1.4 } })]
      : []),
  ];
}

/** A hidden pin is not simulated, but keeps its place in the legend. */
export function unsimulatedSeries(
  pin: Pin & { colour: number },
  view: Settings,
  metric: Metric,
): ErrorSeries {
  return { ...pinLabel(pin, view), metric, rate: null, points: [], formulas: [], reading: null };
}

const OVERLAY_LOOK: Look = { colour: 'ink', shape: null, dash: '' };
/** More points than a plot has pixels only slow it down. */
const MOST_DRAWN = 1500;

export function overlaySeries(overlay: Overlay, index: number, shiftDb: number, level: number): ErrorSeries {
  const { name, metric, points: all } = overlay;
  const stride = Math.ceil(all.length / MOST_DRAWN);
  const points = all
    .filter((_, i) => i % stride === 0 || i === all.length - 1)
    .map(([ebN0Db, value]) => [ebN0Db + shiftDb, value])
    .map(([x, value]) => ({
      x,
      y: value,
      low: value,
      high: value,
      lines: () => [name, `${scientific(value, 3)} at ${brief(x)} dB`, 'from a file'],
    }));
  const reading = crossing(
    points.map((point) => ({ ...point, value: point.y })),
    level,
  );
  return {
    name,
    isUserText: true,
    metric,
    rate: null,
    look: variantLook(OVERLAY_LOOK, index),
    points,
    reading: reading && { ...reading, low: reading.value, high: reading.value, isRough: false },
    formulas: [],
  };
}

/** Whether a curve has points, and none of them can be seen on a plot of this range and floor. */
export function liesOutside(
  { points }: ErrorSeries,
  [from, to]: readonly [number, number],
  floor: number,
): boolean {
  if (points.length === 0) return false;
  if (points[0].x > to || points[points.length - 1].x < from) return true;
  return points.every(({ y, isRough }) => y !== null && y < floor && !isRough);
}
