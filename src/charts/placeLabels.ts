import type { Pixel } from './size';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const LABEL_HEIGHT = 14;

export const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const holds = (outer: Box, inner: Box): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

export function boxAround([x, y]: Pixel, radius: number): Box {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}

function placesAround([x, y]: Pixel, gap: number, width: number): Box[] {
  const [above, level, below] = [y - gap - LABEL_HEIGHT, y - LABEL_HEIGHT / 2, y + gap];
  const corners = [
    [x - width / 2, below],
    [x - width / 2, above],
    [x - gap - width, level],
    [x + gap, level],
    [x + gap - width, below],
    [x - gap, below],
  ];
  return corners.map(([left, top]) => ({ x: left, y: top, width, height: LABEL_HEIGHT }));
}

/**
 * A place for each label, in order of precedence, at the first of its `radii` that is clear of `obstacles` and of the
 * labels before it. Null where none is left. A place that covers none of `spared` is preferred.
 */
export function placeLabels(
  labels: readonly { at: Pixel; radii: readonly number[]; width: number }[],
  obstacles: readonly Box[],
  frame: Box,
  spared: readonly Box[] = [],
): (Box | null)[] {
  const taken = [...obstacles];
  return labels.map(({ at, radii, width }) => {
    const free = radii
      .flatMap((radius) => placesAround(at, radius + 2, width))
      .filter((box) => holds(frame, box) && !taken.some((other) => overlaps(box, other)));
    const place = free.find((box) => !spared.some((other) => overlaps(box, other))) ?? free.at(0);
    if (place) taken.push(place);
    return place ?? null;
  });
}
