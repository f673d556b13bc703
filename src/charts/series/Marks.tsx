import type { ReactNode } from 'react';
import type { Side } from '../../files/plots/plot';
import type { Plot } from '../Axes';
import { Bars, Boxes, Region } from './areas';
import { Curve } from './Curve';
import { GAP_ROW, hasGaps, type PlacedSeries } from './place';

/** Areas lie at the back, then faint lines, then curves; large markers come last. */
const depthOf = ({ kind, isFaint, look }: PlacedSeries): number =>
  kind ? 0 : isFaint ? 1 : look.isLarge ? 3 : 2;

const OFFSETS: Record<Side, [dx: number, dy: number, anchor: 'start' | 'middle' | 'end']> = {
  above: [0, -14, 'middle'],
  below: [0, 23, 'middle'],
  right: [5, 4, 'start'],
  'above left': [-4, -5, 'end'],
  'above right': [6, -6, 'start'],
  'below right': [6, 14, 'start'],
};

/** In a lower plot, a region's label would run into the curves. */
const LEAST_HEIGHT_FOR_LABELS = 100;

/** Every mark of a plot. */
export function Marks({ series, plot }: { series: readonly PlacedSeries[]; plot: Plot }): ReactNode {
  const { left, right, top, bottom } = plot;
  const gapRows = series.filter(hasGaps).length;
  const layers = [...series.entries()].toReversed().toSorted(([, a], [, b]) => depthOf(a) - depthOf(b));
  const annotated = series.filter(
    ({ kind }) => kind !== 'bars' && (kind !== 'region' || bottom - top > LEAST_HEIGHT_FOR_LABELS),
  );
  return (
    <>
      {gapRows > 0 && (
        <rect
          className="beyond"
          x={left}
          y={top}
          width={right - left}
          height={GAP_ROW * gapRows * (bottom - top)}
        />
      )}
      {layers.map(([key, each]) => {
        if (each.points.length === 0) return null;
        if (each.kind === 'bars') return <Bars key={key} series={each} all={series} plot={plot} />;
        const Mark = each.kind ? { boxes: Boxes, region: Region }[each.kind] : Curve;
        return <Mark key={key} series={each} plot={plot} />;
      })}
      {annotated.flatMap(({ points, kind }, at) =>
        points.map(({ x, height, label, isRinged }, i) => {
          if (!label && !isRinged) return null;
          const [across, down] = [plot.x(x), plot.y(height)];
          const [dx, dy, anchor] = OFFSETS[label?.side ?? 'above'];
          const style = label?.isStrong
            ? 'strong'
            : kind === 'boxes'
              ? 'small'
              : kind
                ? 'quiet small'
                : 'quiet';
          return (
            <g key={`${at} ${i}`}>
              {isRinged && <circle className="ring" cx={across} cy={down} r={8} />}
              {label && (
                <text
                  className={kind === 'region' ? style : `${style} readout`}
                  x={across + dx}
                  y={down + dy}
                  textAnchor={anchor}
                >
                  {label.text}
                </text>
              )}
            </g>
          );
        }),
      )}
    </>
  );
}
