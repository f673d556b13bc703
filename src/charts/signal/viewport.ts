import type { Point } from '../../model/signal/plane';
import type { Reception } from '../../model/signal/reception';
import type { Box } from '../placeLabels';
import type { Pixel } from '../size';

/** The part of the plane on show. Both axes have one scale, so that distances are true. */
export interface Viewport {
  middle: Point;
  /** Pixels to a unit. */
  scale: number;
}

/** The noise has a deviation of 0.71 on each axis, so 98% of a cloud lies within this radius. */
const CLOUD_RADIUS = 2;
const MARGIN = 22;

/** Shows every drawn point, the cloud, and the `further` places. */
export function fitViewport({ points, centre }: Reception, further: readonly Point[], box: Box): Viewport {
  const places = [...points.map(({ at }) => at), ...further];
  const fit = (axis: number, pixels: number): { middle: number; scale: number } => {
    const values = places.map((place) => place[axis]);
    const low = Math.min(centre[axis] - CLOUD_RADIUS, ...values);
    const high = Math.max(centre[axis] + CLOUD_RADIUS, ...values);
    return { middle: (low + high) / 2, scale: Math.max(1, pixels - 2 * MARGIN) / (high - low) };
  };
  const [x, y] = [fit(0, box.width), fit(1, box.height)];
  return { middle: [x.middle, y.middle], scale: Math.min(x.scale, y.scale) };
}

export function toPixel({ middle, scale }: Viewport, box: Box, [x, y]: Point): Pixel {
  return [box.x + box.width / 2 + scale * (x - middle[0]), box.y + box.height / 2 - scale * (y - middle[1])];
}

export function toPoint({ middle, scale }: Viewport, box: Box, [x, y]: Pixel): Point {
  return [middle[0] + (x - box.x - box.width / 2) / scale, middle[1] - (y - box.y - box.height / 2) / scale];
}

export function keepInside(box: Box, [x, y]: Pixel): Pixel {
  return [Math.max(box.x, Math.min(box.x + box.width, x)), Math.max(box.y, Math.min(box.y + box.height, y))];
}

export function cornersOf({ x, y, width, height }: Box, beyond: number): Pixel[] {
  const [left, right, top, bottom] = [x - beyond, x + width + beyond, y - beyond, y + height + beyond];
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
