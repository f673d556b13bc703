import type { Point } from './plane';

/** A noiseless point, and what the detector adds to its squared distance. */
export interface Site {
  at: Point;
  prior: number;
}

/** The part of a convex polygon where `excess`, a linear function, is not positive (Sutherland–Hodgman). */
function clip(polygon: readonly Point[], excess: (point: Point) => number): readonly Point[] {
  if (polygon.every((corner) => excess(corner) <= 0)) return polygon;
  return polygon.flatMap((from, i): Point[] => {
    const to = polygon[(i + 1) % polygon.length];
    const [before, after] = [excess(from), excess(to)];
    const kept = before <= 0 ? [from] : [];
    if (before <= 0 === after <= 0) return kept;
    const share = before / (before - after);
    return [...kept, [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]];
  });
}

/**
 * The first `count` decision regions inside a convex `frame`: the power diagram in which each site wins where
 * ‖y − site‖² + prior is least. A site that wins nowhere gets an empty polygon.
 */
export function decisionRegions(
  sites: readonly Site[],
  frame: readonly Point[],
  count = sites.length,
): (readonly Point[])[] {
  const offsets = sites.map(({ at: [x, y], prior }) => x * x + y * y + prior);
  return sites.slice(0, count).map(({ at: [x, y] }, own) =>
    sites.reduce((region, { at: [competitorX, competitorY] }, competitor) => {
      const [a, b, c] = [2 * (competitorX - x), 2 * (competitorY - y), offsets[own] - offsets[competitor]];
      // Of two sites that coincide, the detector takes the first.
      if (a === 0 && b === 0 && c === 0) return competitor < own ? [] : region;
      return clip(region, (point) => a * point[0] + b * point[1] + c);
    }, frame),
  );
}
