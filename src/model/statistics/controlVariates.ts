/** The sum of some draws of a quantity, and the sum of their squares. */
export interface DrawSums {
  draws: number;
  sum: number;
  squares: number;
}

/** A regression on fewer draws would fit their chance, and understate the variance. */
const FEWEST_DRAWS = 64;

/** How many sums `addDraw` keeps for this many values: one for each value, and one for each pair. */
export function momentCount(values: number): number {
  return (values * (values + 3)) / 2;
}

/** Adds one draw to the sums that start at `at`. The first value is the quantity; the others are controls of mean 0. */
export function addDraw(moments: number[], at: number, values: Float64Array): void {
  for (let row = 0; row < values.length; row++) {
    moments[at++] += values[row];
    for (let column = 0; column <= row; column++) moments[at++] += values[row] * values[column];
  }
}

/** The sums of the quantity less its regression on the controls, which keeps its mean and lowers its variance. */
export function controlledSums(draws: number, moments: readonly number[], count: number): DrawSums {
  if (draws < FEWEST_DRAWS) return { draws, sum: moments[0], squares: moments[1] };
  const indices = [...Array(count).keys()];
  const product = (a: number, b: number): number => moments[momentCount(Math.max(a, b)) + 1 + Math.min(a, b)];
  const sums = indices.map((at) => moments[momentCount(at)]);
  const scatter = indices.map((a) => indices.map((b) => product(a, b) - (sums[a] * sums[b]) / draws));
  for (let control = count - 1; control > 0; control--) {
    // A control that is constant, or follows from the others, leaves only rounding errors to vary.
    if (!(scatter[control][control] > 1e-12 * (product(control, control) + draws * 1e-8))) continue;
    for (let a = 0; a < control; a++) {
      const slope = scatter[a][control] / scatter[control][control];
      sums[a] -= slope * sums[control];
      for (let b = 0; b < control; b++) scatter[a][b] -= slope * scatter[control][b];
    }
  }
  return { draws, sum: sums[0], squares: scatter[0][0] + (sums[0] * sums[0]) / draws };
}
