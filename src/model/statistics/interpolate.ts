/** The x at which a curve first falls through `level`, straight between points on a log scale; null if it never does. */
export function crossing(
  points: readonly (readonly [x: number, value: number])[],
  level: number,
): number | null {
  for (let i = 1; i < points.length; i++) {
    const [[x0, above], [x1, below]] = [points[i - 1], points[i]];
    if (above < level || below > level || above === below) continue;
    return x0 + ((x1 - x0) * Math.log(above / level)) / Math.log(above / below);
  }
  return null;
}
