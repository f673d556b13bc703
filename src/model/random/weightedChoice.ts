/** Chooses an index in proportion to its weight. */
export class WeightedChoice {
  readonly total: number;
  private readonly weights: ArrayLike<number>;
  private readonly cumulative: Float64Array;

  constructor(weights: ArrayLike<number>) {
    this.weights = weights;
    this.cumulative = new Float64Array(weights.length);
    let total = 0;
    for (let at = 0; at < weights.length; at++) this.cumulative[at] = total += weights[at];
    this.total = total;
  }

  /** The index that a `share` of the total, between 0 and 1, falls on. */
  at(share: number): number {
    const wanted = share * this.total;
    let low = 0;
    for (let high = this.cumulative.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.cumulative[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  chanceOf(index: number): number {
    return this.weights[index] / this.total;
  }
}
