import type { ReactNode } from 'react';
import { isGap, markerStride, OPACITY } from '../../files/plots/plot';
import type { Plot } from '../Axes';
import { colourOf, type Look } from '../looks';
import { Intervals, Line, Marker, UpperBound } from '../marks';
import type { Pixel } from '../size';
import type { PlacedPoint, PlacedSeries } from './place';

/** A line through the values, which never crosses a gap, with their intervals and markers. */
export function Curve({ series, plot }: { series: PlacedSeries; plot: Plot }): ReactNode {
  const { look, points, isFaint } = series;
  // A log axis has no place for 0.
  const pixel = (x: number, y: number): Pixel => [plot.x(x), plot.y(y === 0 ? 1e-40 : y)];
  const stretches: Pixel[][] = [[]];
  const bars: [Pixel, Pixel][] = [];
  for (const point of points) {
    const { x, y, low, high, xLow, xHigh } = point;
    if (isGap(point)) stretches.push([]);
    if (y === null) continue;
    stretches[stretches.length - 1].push(pixel(x, y));
    if (low !== undefined && high !== undefined && low < high) bars.push([pixel(x, low), pixel(x, high)]);
    if (xLow !== undefined && xHigh !== undefined) bars.push([pixel(xLow, y), pixel(xHigh, y)]);
  }
  const stride = markerStride(points.length, look);
  const marked = points.filter(({ y }, i) => y === null || (look.shape && i % stride === 0));
  function mark(point: PlacedPoint, i: number): ReactNode {
    const at = pixel(point.x, point.height);
    if (isGap(point)) return <Gap key={i} at={at} look={look} />;
    if (point.y === null) return <UpperBound key={i} at={at} look={look} />;
    const hollow = point.isHollow ?? look.hollow;
    return <Marker key={i} at={at} look={{ ...look, hollow }} />;
  }
  return (
    <g className={isFaint ? 'formula' : 'series'} opacity={isFaint ? OPACITY.faint : undefined}>
      {stretches.map((stretch, i) => (
        <Line key={i} through={stretch} look={look} />
      ))}
      {bars.length > 0 && <Intervals ends={bars} look={look} />}
      {marked.filter(({ isRough }) => !isRough).map(mark)}
      <g className="rough" opacity={OPACITY.rough}>
        {marked.filter(({ isRough }) => isRough).map(mark)}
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
