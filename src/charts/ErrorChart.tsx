import type { ReactNode } from 'react';
import type { Design } from '../model/schemes/design';
import type { LevelReading } from '../model/statistics/crossing';
import type { Metric } from '../model/statistics/estimate';
import type { FormulaName } from '../model/theory/bounds';
import type { Samples } from '../runs/samples';
import type { CurveSpec } from '../settings/curve';
import type { Settings } from '../settings/settings';
import type { Plot } from './Axes';
import { Chart } from './Chart';
import type { Series as PlotSeries } from './drawing';
import type { LegendEntry } from './layOutLegend';
import { LevelLine } from './LevelLine';
import type { Look } from './looks';
import { Intervals, Line, Marker, UpperBound } from './marks';
import type { Pixel } from './size';

export interface ErrorPoint {
  x: number;
  /** Null for an upper bound, which is drawn at `high`. */
  value: number | null;
  low: number;
  high: number;
  isHollow: boolean;
  /** Short of its precision, and so drawn pale. */
  isRough: boolean;
  lines: () => string[];
}

export interface ErrorSeries {
  name: string;
  /** Whether its name is a user's own, and so no markup. */
  isUserText: boolean;
  metric: Metric;
  /** Achieved information bits per symbol; null for an overlay. */
  rate: number | null;
  look: Look;
  points: readonly ErrorPoint[];
  /** What was simulated. An overlay has none. */
  source?: { settings: Settings; design: Design; curve: CurveSpec };
  formulas: readonly { id: FormulaName; name: string; look: Look; points: Samples }[];
  /** The Eb/N0 at which it meets the level. */
  reading: (LevelReading & { isRough: boolean }) | null;
}

interface Props {
  series: readonly ErrorSeries[];
  legend: readonly LegendEntry[];
  xLabel: string;
  yLabel: string;
  xDomain: readonly [number, number];
  floor: number;
  level: number;
  onLevel: (level: number) => void;
}

const MOST_MARKERS = 200;

export function ErrorChart({
  series,
  legend,
  xLabel,
  yLabel,
  xDomain,
  floor,
  level,
  onLevel,
}: Props): ReactNode {
  // An upper bound below the floor is still true at the floor, where it can be seen.
  const lowestBound = floor ** 0.93;
  const heightOf = ({ value, high }: ErrorPoint): number => value ?? Math.max(high, lowestBound);
  const hotspots = series.flatMap(({ points }) =>
    points.length > MOST_MARKERS
      ? []
      : points
          .filter((point) => heightOf(point) >= floor && point.x >= xDomain[0] && point.x <= xDomain[1])
          .map((point) => ({ ...point, y: heightOf(point) })),
  );
  return (
    <Chart
      label={`${yLabel} against Eb/N0`}
      x={{ label: xLabel, domain: xDomain }}
      y={{ label: yLabel, domain: [floor, 1], kind: 'log' }}
      legend={legend}
      series={() => plotted(series)}
      hotspots={hotspots}
      above={(plot) => (
        <LevelLine series={series} plot={plot} floor={floor} level={level} onLevel={onLevel} />
      )}
    >
      {(plot) =>
        series.map((each, i) => <Series key={i} series={each} plot={plot} heightOf={heightOf} />).toReversed()
      }
    </Chart>
  );
}

/** The legend names each kind of formula once, since its colour tells whose it is. */
function plotted(series: readonly ErrorSeries[]): PlotSeries[] {
  const kinds = new Map(
    series.flatMap(({ formulas }) => formulas.map(({ name, look }) => [name, look] as const)),
  );
  return [
    ...series.map((each) => ({
      ...each,
      points: each.points.map(({ x, value, low, high, isHollow }) => ({ x, y: value, low, high, isHollow })),
    })),
    ...series.flatMap(({ name, isUserText, formulas }) =>
      formulas.map((formula) => ({
        name: `${name}: ${formula.name}`,
        isUserText,
        isUnlisted: true,
        look: formula.look,
        points: formula.points.map(([x, y]) => ({ x, y })),
      })),
    ),
    ...[...kinds].map(([name, look]): PlotSeries => ({
      name,
      look: { ...look, colour: 'muted' },
      points: [],
    })),
  ];
}

function Series({
  series,
  plot,
  heightOf,
}: {
  series: ErrorSeries;
  plot: Plot;
  heightOf: (point: ErrorPoint) => number;
}): ReactNode {
  const { look, points, formulas } = series;
  const pixel = (x: number, value: number): Pixel => [plot.x(x), plot.y(Math.max(value, 1e-40))];
  const measured = points.filter(({ value }) => value !== null);
  const marked = points.length > MOST_MARKERS ? [] : points;
  const bars = marked
    .filter(({ value }) => value !== null)
    .map(({ x, low, high }) => [pixel(x, low), pixel(x, high)] as const);
  const mark = (point: ErrorPoint, i: number): ReactNode =>
    point.value === null ? (
      <UpperBound key={i} at={pixel(point.x, heightOf(point))} look={look} />
    ) : (
      <Marker
        key={i}
        at={pixel(point.x, point.value)}
        look={{ ...look, hollow: point.isHollow }}
        scale={0.9}
      />
    );
  return (
    <g className="series">
      {formulas.map((formula, i) => (
        <g key={i} className="formula" opacity={0.6}>
          <Line through={formula.points.map(([x, value]) => pixel(x, value))} look={formula.look} />
        </g>
      ))}
      <Line through={measured.map((point) => pixel(point.x, heightOf(point)))} look={look} />
      <Intervals ends={bars} look={look} />
      {marked.filter(({ isRough }) => !isRough).map(mark)}
      <g className="rough" opacity={0.4}>
        {marked.filter(({ isRough }) => isRough).map(mark)}
      </g>
    </g>
  );
}
