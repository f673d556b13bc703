import { pairs } from 'd3';
import type { Box } from './placeLabels';
import type { Pixel } from './size';

/** The stretches of a line that lie inside a box, by Liang and Barsky's method. */
export function clipLine(points: readonly Pixel[], box: Box): Pixel[][] {
  const stretches: Pixel[][] = [];
  let isJoined = false;
  for (const [from, to] of pairs(points)) {
    let [enters, leaves] = [0, 1];
    for (const [axis, low, length] of [
      [0, box.x, box.width],
      [1, box.y, box.height],
    ]) {
      // A line along an edge is inside, whatever the rounding.
      const shares = [low - 1e-6, low + length + 1e-6].map(
        (edge) => (edge - from[axis]) / (to[axis] - from[axis]),
      );
      [enters, leaves] = [Math.max(enters, Math.min(...shares)), Math.min(leaves, Math.max(...shares))];
    }
    const at = (share: number): Pixel => [
      from[0] + share * (to[0] - from[0]),
      from[1] + share * (to[1] - from[1]),
    ];
    if (enters <= leaves) {
      if (!isJoined) stretches.push([at(enters)]);
      stretches[stretches.length - 1].push(at(leaves));
    }
    isJoined = enters <= leaves && leaves === 1;
  }
  return stretches;
}
