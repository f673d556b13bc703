export interface PlotAxis {
  /** `$…$` holds symbols. */
  label: string;
  domain: readonly [number, number];
  kind?: 'log' | 'whole';
  ticks?: readonly number[];
  /** One for each of `ticks`, in place of its number. */
  tickNames?: readonly string[];
}

export interface PlotPoint {
  x: number;
  /** Null with `high` for an upper bound, and without it for a gap in the line. */
  y: number | null;
  /** The 95% interval of y. */
  low?: number;
  high?: number;
  /** The 95% interval of x. */
  xLow?: number;
  xHigh?: number;
  isHollow?: boolean;
  /** Short of its precision, and so drawn pale. */
  isRough?: boolean;
  isRinged?: boolean;
  /** Plain text, and the side of the point on which it stands. */
  label?: { text: string; side: Side; isStrong?: boolean };
  /** The ends of a box along each axis, and what is written in it. */
  box?: { x: readonly [number, number]; y: readonly [number, number]; text?: string };
}

export type Side = 'above' | 'below' | 'right' | 'above left' | 'above right' | 'below right';

/** What a plot shows of one thing, in the units of its axes. With no points, it is only an entry in the legend. */
export interface PlotSeries<Look, Point = PlotPoint> {
  name: string;
  /** A user's name is never read as markup. */
  isUserText?: boolean;
  /** Left out of the legend. */
  isUnlisted?: boolean;
  /** By default, a line and markers. A region is shaded within its points. */
  kind?: 'bars' | 'boxes' | 'region';
  /** Markup, written beside the last point in sight. */
  tag?: string;
  /** It lies behind the others, as a bound does. */
  isFaint?: boolean;
  look: Look;
  points: readonly Point[];
}

export interface PlotData<Look> {
  x: PlotAxis;
  y: PlotAxis;
  series: readonly PlotSeries<Look>[];
}

export const OPACITY = { faint: 0.6, rough: 0.4 };

export const isListed = ({ isUnlisted, kind }: PlotSeries<unknown>): boolean =>
  !isUnlisted && kind !== 'region';

export const isGap = ({ y, high }: PlotPoint): boolean => y === null && high === undefined;

/** An upper bound below a log axis is still true at its foot, where it can be seen. */
export function heightOfBound(high: number, { kind, domain: [foot, top] }: PlotAxis): number {
  return kind === 'log' ? Math.max(high, foot * (top / foot) ** 0.07) : high;
}

/** Above this many, markers would hide their line. */
const MOST_MARKERS = 40;

/** A series has a marker on every so many of its `count` points. */
export function markerStride(count: number, { dash }: { dash: string | null }): number {
  return dash !== null && count > MOST_MARKERS ? Math.ceil(count / 12) : 1;
}

/** The series of bars stand side by side at each x. These are the width of one's bars and their shift, along x. */
export function barPlace(
  series: PlotSeries<unknown>,
  all: readonly PlotSeries<unknown>[],
): { width: number; shift: number } {
  const { points } = series;
  const bars = all.filter(({ kind }) => kind === 'bars');
  const gaps = points.slice(1).map(({ x }, i) => x - points[i].x);
  const width = (0.8 * (gaps.length > 0 ? Math.min(...gaps) : points[0].x / 2)) / bars.length;
  return { width, shift: width * (bars.indexOf(series) - (bars.length - 1) / 2) };
}
