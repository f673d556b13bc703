/** As `plainScoreSymbols`, for an even `size`. */
export function scoreSymbols(
  costs: usize,
  priorCosts: usize,
  distances: usize,
  crossTerms: usize,
  size: usize,
  snr: f64,
  amplitude: f64,
): f64 {
  const snrs = f64x2.splat(snr);
  const amplitudes = f64x2.splat(amplitude);
  let least = f64x2.splat(Infinity);
  for (let at: usize = 0; at < size << 3; at += 16) {
    const distance = f64x2.mul(snrs, v128.load(distances + at));
    const cross = f64x2.mul(amplitudes, v128.load(crossTerms + at));
    const cost = f64x2.add(v128.load(priorCosts + at), f64x2.add(distance, cross));
    v128.store(costs + at, cost);
    least = f64x2.pmin(least, cost);
  }
  return min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
}

/** As `plainWeighSymbols`, for an even `size`. */
export function weighSymbols(
  sums: usize,
  weights: usize,
  costs: usize,
  priorCosts: usize,
  series: usize,
  size: usize,
  least: f64,
  negligible: f64,
): void {
  const leasts = f64x2.splat(least);
  const limit = f64x2.splat(negligible);
  const zero = f64x2.splat(0);
  let total = zero,
    prior = zero,
    weighted = zero;
  for (let at: usize = 0; at < size << 3; at += 16) {
    const excess = f64x2.sub(v128.load(costs + at), leasts);
    const counts = f64x2.le(excess, limit);
    let weight = zero;
    if (v128.any_true(counts)) {
      const x = v128.and(excess, counts);
      weight = f64x2.add(v128.load64_splat(series, 32), f64x2.mul(x, v128.load64_splat(series, 40)));
      weight = f64x2.add(v128.load64_splat(series, 24), f64x2.mul(x, weight));
      weight = f64x2.add(v128.load64_splat(series, 16), f64x2.mul(x, weight));
      weight = f64x2.add(v128.load64_splat(series, 8), f64x2.mul(x, weight));
      weight = f64x2.add(v128.load64_splat(series), f64x2.mul(x, weight));
      weight = v128.and(eighthPower(eighthPower(weight)), counts);
      total = f64x2.add(total, weight);
      prior = f64x2.add(prior, f64x2.mul(weight, v128.load(priorCosts + at)));
      weighted = f64x2.add(weighted, f64x2.mul(weight, x));
    }
    v128.store(weights + at, weight);
  }
  v128.store(sums, total);
  v128.store(sums, prior, 16);
  v128.store(sums, weighted, 32);
}

function eighthPower(x: v128): v128 {
  const square = f64x2.mul(x, x);
  const fourth = f64x2.mul(square, square);
  return f64x2.mul(fourth, fourth);
}
