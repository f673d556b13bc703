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
  isHollow?: boolean;
  /** The ends of a box along each axis, and what is written in it. */
  box?: { x: readonly [number, number]; y: readonly [number, number]; text?: string };
}

/** What a plot shows of one thing, in the units of its axes. With no points, it is only an entry in the legend. */
export interface PlotSeries<Look> {
  name: string;
  /** A user's name is never read as markup. */
  isUserText?: boolean;
  /** Left out of the legend. */
  isUnlisted?: boolean;
  /** By default, a line and markers. A region is shaded within its points. */
  kind?: 'bars' | 'boxes' | 'region';
  /** Markup, written beside the last point in sight. */
  tag?: string;
  /** Its markers stand out among the others. */
  isLarge?: boolean;
  look: Look;
  points: readonly PlotPoint[];
}

export interface PlotData<Look> {
  x: PlotAxis;
  y: PlotAxis;
  series: readonly PlotSeries<Look>[];
}
