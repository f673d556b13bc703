import { extent, nice, scaleLog } from 'd3';
import type { Axis } from '../../charts/Axes';
import { GAP_ROW } from '../../charts/series/place';
import { measureOf } from '../../runs/measures/measures';
import { keyOfVariable, type Question } from '../../runs/sweep/question';
import { unitFor } from '../../settings/format';
import { ebN0Label, onAxis } from '../../settings/metricNames';
import type { Settings } from '../../settings/settings';
import type { Curve } from './curves';
import { limitEdge } from './limit';

/** Values such as 10, 20, 50 … 1000 are spread evenly by a log scale. */
function growsByFactors(sorted: readonly number[]): boolean {
  const [first, middle, last] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  return first > 0 && last >= 16 * first && middle < last / 3;
}

export function xAxisOf({ vary, values, measure, energy }: Question, noise: Settings['noise']): Axis {
  const sorted = [...new Set(values)].toSorted((a, b) => a - b);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const label =
    vary === 'ebn0'
      ? ebN0Label({ noise, energy }).replace(
          ' (dB)',
          measure === 'information' && energy !== 'symbol' ? ' per bit sent (dB)' : ' (dB)',
        )
      : keyOfVariable(vary).label;
  if (growsByFactors(sorted))
    return { label, domain: [first, last], kind: 'log', ticks: last < 1e5 ? sorted : undefined };
  const domain = first < last ? ([first, last] as const) : ([first - 1, last + 1] as const);
  return { label, domain, kind: sorted.every(Number.isInteger) ? 'whole' : undefined };
}

const LOWEST_ERROR_RATE = 1e-30;
/** Positive values further apart than this factor get a log scale. */
const WIDEST_LINEAR = 6;

/** The ends of a y axis that shows every result, with room above for the rows of gaps. */
export function ySpanOf(question: Question, curves: readonly Curve[]): [number, number] {
  const { scale, better } = measureOf(question);
  const heights = curves.flatMap(({ points }) => points.map(({ result }) => result?.value ?? result?.high));
  // A limit that lies below the curves must be in sight.
  if (better === 'less') heights.push(...limitEdge(question.measure, curves).map(([, limit]) => limit));
  const rows = curves.filter(({ points }) => points.some(({ result }) => !result)).length;
  function withRoom(from: number, to: number): [number, number] {
    const span = to - from || 1;
    return [from, from + span / (1 - GAP_ROW * rows - (rows > 0 ? 0.03 : 0.01))];
  }
  if (scale === 'decades') {
    const [low = -6, high = -1] = extent(
      heights,
      (value) => value && Math.log10(Math.max(value, LOWEST_ERROR_RATE)),
    );
    const [from, to] = withRoom(Math.floor(low - 0.02), high);
    return [10 ** from, 10 ** (rows > 0 ? to : Math.min(0, Math.ceil(to)))];
  }
  const [low = 0, high = 10] = extent(heights, (value) => value);
  if (scale === 'fromZero' && better !== 'more' && low > 0 && high > WIDEST_LINEAR * low) {
    const [from, to] = withRoom(Math.log10(low) - 0.05, Math.log10(high));
    return [10 ** from, 10 ** to];
  }
  return nice(...withRoom(scale === 'linear' ? low - 0.02 * (high - low) - 0.1 : 0, high), 12);
}

/** The axis of a measure, and the size of its unit, by which values are divided. */
export function measureAxisOf(
  question: Question,
  noise: Settings['noise'],
  [from, to]: Axis['domain'],
): { axis: Axis; unit: number } {
  const { scale, axisLabel, prefixedUnit } = measureOf(question);
  const isLog = scale === 'decades' || (scale === 'fromZero' && from > 0);
  const { size, name } = prefixedUnit
    ? unitFor(isLog ? 1.2 * from : 0.9 * to, prefixedUnit)
    : { size: 1, name: null };
  const label = onAxis(axisLabel(question, noise), question) + (name ? ` (${name})` : '');
  const domain = [from / size, to / size] as const;
  const ticks =
    isLog && scale !== 'decades' && to < 1000 * from
      ? scaleLog(domain, [0, 1])
          .ticks()
          .filter((tick) => /^[125]e/.test(tick.toExponential(0)))
      : undefined;
  return { axis: { label, domain, kind: isLog ? 'log' : undefined, ticks }, unit: size };
}
