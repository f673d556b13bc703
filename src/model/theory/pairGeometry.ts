/** All that the chance of confusing two symbols depends on, priors aside. With e their difference: */
export interface PairGeometry {
  /** eᴴ·R_t·e; without transmit correlation, the squared distance. */
  spread: number;
  /** |Σ e|²: how much of e a line of sight can see. */
  offset: number;
}

/** R_t·vector for R_t[a, b] = r^|a − b|, in one pass each way. */
export function correlate(vector: Float64Array, parts: number, r: number, result: Float64Array): void {
  for (let part = 0; part < parts; part++) {
    let carried = 0;
    for (let at = part; at < vector.length; at += parts) result[at] = carried = vector[at] + r * carried;
    carried = 0;
    for (let at = vector.length - parts + part; at >= 0; at -= parts) {
      result[at] += r * carried;
      carried = vector[at] + r * carried;
    }
  }
}

/** A vector's spread and the two parts of its sum, given `correlated` = R_t·vector. */
export function measure(
  vector: Float64Array,
  correlated: Float64Array,
  parts: number,
): { spread: number; sumReal: number; sumImaginary: number } {
  const result = { spread: 0, sumReal: 0, sumImaginary: 0 };
  for (let at = 0; at < vector.length; at++) {
    result.spread += vector[at] * correlated[at];
    if (at % parts === 0) result.sumReal += vector[at];
    else result.sumImaginary += vector[at];
  }
  return result;
}
