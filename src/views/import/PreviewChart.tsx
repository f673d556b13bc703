import { extent, min } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Look } from '../../charts/looks';
import type { FileCurve } from '../../files/curves/buildCurves';

const MOST_DRAWN = 400;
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
      series={curves.map(({ look, points }, at) => {
        const drawn = points.filter((_, i) => i % Math.ceil(points.length / MOST_DRAWN) === 0);
        return { name: String(at + 1), isUnlisted: true, look, points: drawn.map(([x, y]) => ({ x, y })) };
      })}
    />
  );
}
