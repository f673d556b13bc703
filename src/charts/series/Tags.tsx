import type { ReactNode } from 'react';
import type { Plot } from '../Axes';
import type { Series } from '../drawing';
import { SvgMaths } from '../Maths';
import { boxAround, holds, LABEL_HEIGHT, overlaps, type Box } from '../placeLabels';
import type { Pixel } from '../size';

export function Tags({
  series,
  plot,
  keptClear,
}: {
  series: readonly Series[];
  plot: Plot;
  keptClear: readonly Box[];
}): ReactNode {
  return placeTags(series, plot, keptClear).map(({ tag, box }) => (
    <g key={tag} className="tag">
      <rect {...box} rx={4} fill="var(--surface)" />
      <text className="quiet small" x={box.x + box.width / 2} y={box.y + 11} textAnchor="middle">
        <SvgMaths>{tag}</SvgMaths>
      </text>
    </g>
  ));
}

const TAG_WIDTH = 50;

/**
 * Each tag goes just past the end of its curve, or else on the curve as far along as is free.
 * It hides no marker and no other tag, and another curve only where it must.
 */
function placeTags(
  series: readonly Series[],
  plot: Plot,
  keptClear: readonly Box[],
): { tag: string; box: Box }[] {
  if (!series.some(({ tag }) => tag)) return [];
  const pixelsOf = ({ points }: Series): Pixel[] => points.map(({ x, y }) => [plot.x(x), plot.y(y ?? 0)]);
  const frame = { x: plot.left, y: plot.top, width: plot.right - plot.left, height: plot.bottom - plot.top };
  const taken = [
    ...series.flatMap((each) => (each.look.shape ? pixelsOf(each).map((at) => boxAround(at, 4)) : [])),
    ...keptClear,
  ];
  return series.flatMap((own) => {
    if (!own.tag) return [];
    const along = pixelsOf(own).toReversed();
    const past = along
      .slice(0, 1)
      .flatMap(([x, y]) => [0, -20, 20].map((shift): Pixel => [x + shift, y - 12]));
    const free = [...past, ...along]
      .map(([x, y]) => ({
        x: x - TAG_WIDTH / 2,
        y: y - LABEL_HEIGHT / 2,
        width: TAG_WIDTH,
        height: LABEL_HEIGHT,
      }))
      .filter((box) => holds(frame, box) && !taken.some((other) => overlaps(box, other)));
    const lines = series
      .filter((other) => other !== own && other.tag)
      .flatMap(pixelsOf)
      .map((at) => boxAround(at, 2));
    const box = free.find((each) => !lines.some((line) => overlaps(each, line))) ?? free.at(0);
    if (box) taken.push(box);
    return box ? [{ tag: own.tag, box }] : [];
  });
}
