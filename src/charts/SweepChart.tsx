import type { ReactNode } from 'react';
import type { PlotSeries } from '../files/plots/plot';
import type { Estimate } from '../model/statistics/estimate';
import { LimitRegion, limitSeries, type Limit } from './areas';
import { scaleOf, type Axis, type Plot } from './Axes';
import { Chart, type Hotspot } from './Chart';
import type { LegendEntry } from './layOutLegend';
import { colourOf, type Look } from './looks';
import { Intervals, Line, Marker, UpperBound } from './marks';
import type { Pixel } from './size';

export interface SweepMark extends Omit<Hotspot, 'y'> {
  /** Null for a gap. Without a value, it is an upper bound. */
  result: Estimate | null;
  /** Short of its precision, and so drawn pale. */
  isRough: boolean;
}

export interface SweepSeries {
  name: string;
  isUserText: boolean;
  look: Look;
  /** In ascending x. */
  marks: readonly SweepMark[];
}

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  series: readonly SweepSeries[];
  /** Earlier curves, as faint lines. */
  traces?: readonly SweepSeries[];
  legend: readonly LegendEntry[];
  limit: Limit | null;
}

/** A curve's gaps are crosses in a row of its own at the top. Each row takes this share of the height. */
export const GAP_ROW = 0.03;
/** Above this many, markers would hide their line. */
const MOST_MARKERS = 60;

export function SweepChart({ label, x, y, series, traces = [], legend, limit }: Props): ReactNode {
  const gapped = series.filter(({ marks }) => marks.some(({ result }) => !result));
  const placed = series.map((each) => {
    const gapRow = scaleOf(y, 1, 0).invert(GAP_ROW * (gapped.indexOf(each) + 0.5));
    const marks = each.marks.map((mark) => ({
      ...mark,
      y: mark.result?.value ?? mark.result?.high ?? gapRow,
    }));
    return { look: each.look, marks };
  });
  const hotspots = placed.flatMap(({ marks }) =>
    marks.filter((mark) => mark.y >= y.domain[0] && mark.y <= y.domain[1]),
  );
  return (
    <Chart
      label={label}
      x={x}
      y={y}
      legend={legend}
      series={() => [...(limit ? limitSeries(limit, x, y) : []), ...series.map(plotted)]}
      hotspots={hotspots}
    >
      {(plot) => (
        <>
          {limit && <LimitRegion {...{ limit, x, y, plot }} />}
          {gapped.length > 0 && (
            <rect
              className="beyond"
              x={plot.left}
              y={plot.top}
              width={plot.right - plot.left}
              height={GAP_ROW * gapped.length * (plot.bottom - plot.top)}
            />
          )}
          <g opacity={0.25} data-screen-only>
            {traces.map((each, i) => (
              <Lines key={i} {...each} plot={plot} />
            ))}
          </g>
          {placed.map((each, i) => <Series key={i} {...each} plot={plot} />).toReversed()}
        </>
      )}
    </Chart>
  );
}

function plotted({ marks, ...label }: SweepSeries): PlotSeries<Look> {
  const points = marks.map(({ x, result }) => ({
    x,
    y: result?.value ?? null,
    low: result?.low,
    high: result?.high,
  }));
  return { ...label, points };
}

type Placed = SweepMark & { y: number };

/** A line never crosses a gap or a bound. */
function Lines({ look, marks, plot }: Pick<SweepSeries, 'look' | 'marks'> & { plot: Plot }): ReactNode {
  const stretches: Pixel[][] = [[]];
  for (const { x, result } of marks) {
    const value = result?.value ?? null;
    if (value === null) stretches.push([]);
    else stretches[stretches.length - 1].push([plot.x(x), plot.y(value)]);
  }
  return stretches.map((stretch, i) => <Line key={i} through={stretch} look={look} />);
}

function Series({ look, marks, plot }: { look: Look; marks: readonly Placed[]; plot: Plot }): ReactNode {
  const bars = marks.flatMap(({ x, result }): [Pixel, Pixel][] =>
    result && result.value !== null
      ? [
          [
            [plot.x(x), plot.y(result.low)],
            [plot.x(x), plot.y(result.high)],
          ],
        ]
      : [],
  );
  function draw(mark: Placed, i: number): ReactNode {
    const at: Pixel = [plot.x(mark.x), plot.y(mark.y)];
    if (!mark.result) return <Gap key={i} at={at} look={look} />;
    if (mark.result.value === null) return <UpperBound key={i} at={at} look={look} />;
    return <Marker key={i} at={at} look={look} scale={marks.length > MOST_MARKERS ? 0.4 : 1} />;
  }
  return (
    <g className="series">
      <Lines look={look} marks={marks} plot={plot} />
      <Intervals ends={bars} look={look} />
      {marks.filter(({ isRough }) => !isRough).map(draw)}
      <g className="rough" opacity={0.4}>
        {marks.filter(({ isRough }) => isRough).map(draw)}
      </g>
    </g>
  );
}

function Gap({ at: [x, y], look }: { at: Pixel; look: Look }): ReactNode {
  return (
    <path
      className="gap"
      d={`M${x - 3.5},${y - 3.5}l7,7m0,-7l-7,7`}
      stroke={colourOf(look)}
      strokeWidth={1.6}
    />
  );
}
