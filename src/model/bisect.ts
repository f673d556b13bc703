/** Where the rising function `f` crosses `level`; the nearer end of [low, high] if it never does. */
export function bisect(
  f: (x: number) => number,
  level: number,
  low: number,
  high: number,
  steps = 60,
): number {
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (f(middle) < level) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
