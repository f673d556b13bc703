import { heightOfBound, isGap } from '../../files/plots/plot';
import type { Axis } from '../Axes';
import type { Point, Series } from '../drawing';
import { scaleOf } from '../scale';

/** A curve's gaps are crosses in a row of its own at the top. Each row takes this share of the height. */
export const GAP_ROW = 0.03;

export type PlacedPoint = Point & { height: number };
export type PlacedSeries = Omit<Series, 'points'> & { points: PlacedPoint[] };

export const hasGaps = ({ points }: Series): boolean => points.some(isGap);

/** Gives each point the height at which it is drawn: its value, its bound, or its curve's row of gaps. */
export function placeSeries(series: readonly Series[], axis: Axis): PlacedSeries[] {
  const gapped = series.filter(hasGaps);
  return series.map((each) => {
    const gapRow = scaleOf(axis, 1, 0).invert(GAP_ROW * (gapped.indexOf(each) + 0.5));
    const heightOf = ({ y, high }: Point): number =>
      y ?? (high === undefined ? gapRow : heightOfBound(high, axis));
    return { ...each, points: each.points.map((point) => ({ ...point, height: heightOf(point) })) };
  });
}
