import type { ReactNode } from 'react';
import { barPlace, OPACITY } from '../../files/plots/plot';
import type { Plot } from '../Axes';
import { clipLine } from '../clipLine';
import type { Series } from '../drawing';
import { widthOf } from '../legendNames';
import { colourOf } from '../looks';
import { Marker } from '../marks';
import { pixelText, type Pixel } from '../size';

const CHARACTER = 6.6;

interface Props {
  series: Series;
  plot: Plot;
}

/** The cells of a map, or the parts of bars. Text and markers go where they have room. */
export function Boxes({ series: { look, points }, plot }: Props): ReactNode {
  return points.map(({ box, isRough }, at) => {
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
      box.text !== undefined &&
      widthOf({ name: box.text, isUserText: true }) < rect.width + 2 &&
      rect.height >= 12;
    const hasMarker =
      look.shape !== null && Math.min(rect.width, rect.height) >= 10 && (!hasText || rect.height >= 30);
    return (
      <g key={at}>
        <rect {...rect} fill="var(--surface)" />
        <rect
          {...rect}
          fill={colourOf(look)}
          fillOpacity={(look.shade ?? 1) * (isRough ? OPACITY.rough : 1)}
        />
        {hasMarker && <Marker at={[x, hasText ? y - 7 : y]} look={{ ...look, hollow: isRough }} />}
        {hasText && (
          <text className="small" x={x} y={y + (hasMarker ? 12 : 4)} textAnchor="middle">
            {box.text}
          </text>
        )}
      </g>
    );
  });
}

/** Bars too narrow for their labels leave them to the tooltip. */
export function Bars({ series, all, plot: { x, y, bottom } }: Props & { all: readonly Series[] }): ReactNode {
  const { width, shift } = barPlace(series, all);
  const pixels = x(width) - x(0);
  const fits = all.every(({ points }) =>
    points.every(({ label }) => CHARACTER * (label?.text.length ?? 0) + 2 < pixels),
  );
  return series.points.map((point) => {
    const [middle, top] = [x(point.x + shift), y(point.y ?? 0)];
    return (
      <g key={point.x}>
        <rect
          x={middle - pixels / 2}
          y={top}
          width={Math.max(1, pixels - 1)}
          height={bottom - top}
          fill={colourOf(series.look)}
        />
        {fits && (
          <text className="small" x={middle} y={top - 4} textAnchor="middle">
            {point.label?.text}
          </text>
        )}
      </g>
    );
  });
}

/** Its outline is cut to the plot, and not merely masked, so that an exported one ends there too. */
export function Region({ series: { points }, plot }: Props): ReactNode {
  const { left, right, top, bottom } = plot;
  const area = { x: left, y: top, width: right - left, height: bottom - top };
  const corners = points.map(({ x, y }): Pixel => [plot.x(x), plot.y(y ?? 0)]);
  const outline = corners.flatMap(([x, y], i): Pixel[] => [
    [Math.max(left, Math.min(right, x)), Math.max(top, Math.min(bottom, y))],
    ...clipLine(corners.slice(i, i + 2), area).flat(),
  ]);
  return <path className="beyond" d={`M${outline.map(pixelText).join('L')}z`} />;
}
