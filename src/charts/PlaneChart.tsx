import type { ReactNode } from 'react';
import { LimitRegion, limitSeries, type Limit } from './areas';
import type { Axis } from './Axes';
import { Chart, type Hotspot } from './Chart';
import type { Series } from './drawing';
import type { LegendEntry } from './layOutLegend';
import type { Look } from './looks';
import { Intervals, Line, Marker } from './marks';
import type { Pixel } from './size';
import type { SweepSeries } from './SweepChart';

export interface PlaneSeries extends SweepSeries {
  /** Where the design stands without a code. */
  uncoded: Hotspot | null;
}

interface Props {
  label: string;
  x: Axis;
  y: Axis;
  /** Each mark's x is its throughput, and its result the Eb/N0. */
  series: readonly PlaneSeries[];
  legend: readonly LegendEntry[];
  limit: Limit | null;
}

export const UNCODED_LOOK: Look = { colour: 'muted', shape: 'circle', dash: null, hollow: true };

/** The textbook's plane: bits per symbol upward, and the Eb/N0 that they need across. */
export function PlaneChart({ label, x, y, series, legend, limit }: Props): ReactNode {
  const placed = series.map((each) => ({
    ...each,
    marks: each.marks.flatMap(({ result, ...mark }) =>
      result && result.value !== null ? [{ ...mark, result, x: result.value, y: mark.x }] : [],
    ),
  }));
  const dotLook = (look: Look): Look => ({ ...look, dash: null, hollow: true });
  const plotted = (): Series[] => [
    ...(limit ? limitSeries(limit, x, y) : []),
    ...placed.map(({ name, isUserText, look, marks }) => ({
      name,
      isUserText,
      look,
      points: marks.map((mark) => ({ x: mark.x, y: mark.y })),
    })),
    ...placed.flatMap(({ name, isUserText, look, uncoded }) =>
      uncoded
        ? [
            {
              name: `${name}, uncoded`,
              isUserText,
              isUnlisted: true,
              isLarge: true,
              look: dotLook(look),
              points: [{ x: uncoded.x, y: uncoded.y }],
            },
          ]
        : [],
    ),
  ];
  return (
    <Chart
      label={label}
      x={x}
      y={y}
      legend={legend}
      series={plotted}
      hotspots={placed.flatMap(({ marks, uncoded }) => [...marks, ...(uncoded ? [uncoded] : [])])}
    >
      {(plot) => (
        <>
          {limit && <LimitRegion {...{ limit, x, y, plot }} />}
          {placed.toReversed().map(({ look, marks, uncoded }, i) => {
            const pixels = marks.map((mark): Pixel => [plot.x(mark.x), plot.y(mark.y)]);
            return (
              <g key={i} className="series">
                <Line through={pixels} look={look} />
                <Intervals
                  ends={marks.map(({ result }, at) => [
                    [plot.x(result.low), pixels[at][1]],
                    [plot.x(result.high), pixels[at][1]],
                  ])}
                  look={look}
                />
                {marks.map(({ isRough }, at) => (
                  <g key={at} className={isRough ? 'rough' : undefined} opacity={isRough ? 0.4 : 1}>
                    <Marker at={pixels[at]} look={look} scale={0.7} />
                  </g>
                ))}
                {uncoded && (
                  <Marker at={[plot.x(uncoded.x), plot.y(uncoded.y)]} look={dotLook(look)} scale={1.6} />
                )}
              </g>
            );
          })}
        </>
      )}
    </Chart>
  );
}
