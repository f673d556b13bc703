import type { ReactNode } from 'react';
import type { PlotPoint } from '../files/plots/plot';
import type { Axis, Plot } from './Axes';
import { clipLine } from './clipLine';
import type { Series } from './drawing';
import { colourOf, type Look } from './looks';
import { Line, Marker } from './marks';
import { pixelText, type Pixel } from './size';

const CHARACTER = 6.6;

/** The boxes of some series: the cells of a map, or the parts of bars. Text and markers go where they have room. */
export function Boxes({ series, plot }: { series: readonly Series[]; plot: Plot }): ReactNode {
  return series.flatMap(({ look, points }, layer) =>
    points.map(({ box, isHollow }, at) => {
      if (!box) return null;
      const [[left, right], [bottom, top]] = [box.x.map(plot.x), box.y.map(plot.y)];
      const rect = {
        x: left + 0.5,
        y: top + 0.5,
        width: Math.max(0.5, right - left - 1),
        height: Math.max(0.5, bottom - top - 1),
      };
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      const hasText =
        box.text !== undefined && CHARACTER * box.text.length < rect.width + 2 && rect.height >= 12;
      const hasMarker =
        look.shape !== null && Math.min(rect.width, rect.height) >= 10 && (!hasText || rect.height >= 30);
      return (
        <g key={`${layer} ${at}`}>
          <rect {...rect} fill="var(--surface)" />
          <rect {...rect} fill={colourOf(look)} fillOpacity={(look.shade ?? 1) * (isHollow ? 0.45 : 1)} />
          {hasMarker && <Marker at={[x, hasText ? y - 7 : y]} look={{ ...look, hollow: isHollow }} />}
          {hasText && (
            <text className="small" x={x} y={y + (hasMarker ? 12 : 4)} textAnchor="middle">
              {box.text}
            </text>
          )}
        </g>
      );
    }),
  );
}

/** What no design can reach: the area between an edge and a corner of the plot, in the units of the axes. */
export interface Limit {
  name: string;
  edge: readonly (readonly [x: number, y: number])[];
  corner: 'topLeft' | 'bottomLeft';
}

export const LIMIT_LOOK: Look = { colour: 'muted', shape: null, dash: '', width: 1.2 };

/** The edge and the shaded region, as the exports take them. The region starts at its corner, where its name stands. */
export function limitSeries({ name, edge, corner }: Limit, x: Axis, y: Axis): [region: Series, line: Series] {
  const side = y.domain[corner === 'topLeft' ? 1 : 0];
  const [first, last] = [edge[0], edge[edge.length - 1]];
  const outline = [[x.domain[0], side], [x.domain[0], first[1]], ...edge, [last[0], side]];
  const points = (places: readonly (readonly number[])[]): PlotPoint[] =>
    places.map((place) => ({ x: place[0], y: place[1] }));
  return [
    {
      name: 'out of reach',
      kind: 'region',
      look: { colour: 'faint', shape: null, dash: null },
      points: points(outline),
    },
    { name, look: LIMIT_LOOK, points: points(edge) },
  ];
}

export function LimitRegion({
  limit,
  x,
  y,
  plot,
}: {
  limit: Limit;
  x: Axis;
  y: Axis;
  plot: Plot;
}): ReactNode {
  const [region, line] = limitSeries(limit, x, y);
  const pixel = (point: PlotPoint): Pixel => [plot.x(point.x), plot.y(point.y ?? 0)];
  const inside = ([across, down]: Pixel): Pixel => [
    Math.max(plot.left, Math.min(plot.right, across)),
    Math.max(plot.top, Math.min(plot.bottom, down)),
  ];
  const edge = line.points.map(pixel);
  const area = { x: plot.left, y: plot.top, width: plot.right - plot.left, height: plot.bottom - plot.top };
  const corners = region.points.map(pixel).map(inside);
  const outline = [...corners.slice(0, 3), ...clipLine(edge, area).flat(), ...corners.slice(-2)];
  return (
    <>
      <path className="beyond" d={`M${outline.map(pixelText).join('L')}z`} />
      <Line through={edge} look={LIMIT_LOOK} />
      <text
        className="quiet small"
        x={plot.left + 6}
        y={limit.corner === 'topLeft' ? plot.top + 14 : plot.bottom - 6}
      >
        {region.name}
      </text>
    </>
  );
}
