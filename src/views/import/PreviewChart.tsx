import { extent, min } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Look } from '../../charts/looks';
import { Line, Marker } from '../../charts/marks';
import type { Pixel } from '../../charts/size';
import type { FileCurve } from '../../files/curves/buildCurves';

const MOST_DRAWN = 400;
const MOST_MARKERS = 40;
const LOWEST_DECADE = -30;

/** The curves against x as the file gives it. */
export function PreviewChart({
  curves,
}: {
  curves: { points: FileCurve['points']; look: Look }[];
}): ReactNode {
  const [from = 0, to = 1] = extent(
    curves.flatMap(({ points }) => [points[0][0], points[points.length - 1][0]]),
  );
  const lowest = min(curves, ({ points }) => min(points, ([, rate]) => rate)) ?? 1;
  const floor = 10 ** Math.max(LOWEST_DECADE, Math.min(-1, Math.floor(Math.log10(lowest))));
  return (
    <Chart
      label="The curves that will be added"
      x={{ label: 'x in the file (dB)', domain: from < to ? [from, to] : [from - 1, to + 1] }}
      y={{ label: 'Error rate', domain: [floor, 1], kind: 'log' }}
      series={() =>
        curves.map(({ look, points }, at) => ({
          name: String(at + 1),
          look,
          points: points.map(([x, y]) => ({ x, y })),
        }))
      }
    >
      {(plot) =>
        curves.map(({ points, look }, at) => {
          const stride = Math.ceil(points.length / MOST_DRAWN);
          const pixels = points
            .filter((_, i) => i % stride === 0)
            .map(([x, rate]): Pixel => [plot.x(x), plot.y(rate)]);
          return (
            <g key={at} className="series">
              <Line through={pixels} look={look} />
              {pixels.length <= MOST_MARKERS &&
                pixels.map((pixel, i) => <Marker key={i} at={pixel} look={look} scale={0.8} />)}
            </g>
          );
        })
      }
    </Chart>
  );
}
