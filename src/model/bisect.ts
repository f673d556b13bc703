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

/** The same for a smooth function that is costly to evaluate, by the Illinois form of false position. */
export function falsePosition(
  f: (x: number) => number,
  level: number,
  low: number,
  high: number,
  tolerance: number,
): number {
  let [below, above] = [f(low) - level, f(high) - level];
  if (below >= 0) return low;
  if (above <= 0) return high;
  let [x, lastSide] = [low, 0];
  for (let step = 0; step < 40; step++) {
    x = (low * above - high * below) / (above - below);
    const miss = f(x) - level;
    if (Math.abs(miss) < tolerance) break;
    if (miss < 0) [low, below, above] = [x, miss, lastSide < 0 ? above / 2 : above];
    else [high, above, below] = [x, miss, lastSide > 0 ? below / 2 : below];
    lastSide = Math.sign(miss);
  }
  return x;
}
