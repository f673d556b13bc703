// A matrix here has one column for each antenna, with the real and imaginary part of each entry side by side.
// A vector over the antennas has `parts` numbers for each. With one part, the rows need not come in pairs.

/** result += factor · matrix · vector */
export function addProduct(
  matrix: Float64Array,
  vector: Float64Array,
  parts: number,
  factor: number,
  result: Float64Array,
): void {
  for (let at = 0, from = 0; at < vector.length; at += parts, from += result.length)
    addScaled(
      matrix,
      from,
      factor * vector[at],
      parts === 2 ? factor * vector[at + 1] : 0,
      result,
      0,
      result.length,
    );
}

/** matrix += factor · column · vectorᴴ */
export function addOuter(
  matrix: Float64Array,
  column: Float64Array,
  vector: Float64Array,
  parts: number,
  factor: number,
): void {
  for (let at = 0, into = 0; at < vector.length; at += parts, into += column.length)
    addScaled(
      column,
      0,
      factor * vector[at],
      parts === 2 ? -factor * vector[at + 1] : 0,
      matrix,
      into,
      column.length,
    );
}

/** target += (real + j·imaginary) · source, over `length` numbers. */
function addScaled(
  source: Float64Array,
  from: number,
  real: number,
  imaginary: number,
  target: Float64Array,
  into: number,
  length: number,
): void {
  for (let i = 0; real !== 0 && i < length; i++) target[into + i] += real * source[from + i];
  for (let i = 0; imaginary !== 0 && i < length; i += 2) {
    target[into + i] -= imaginary * source[from + i + 1];
    target[into + i + 1] += imaginary * source[from + i];
  }
}

/** A complex symbol's second part sees its antenna's column times j. */
export function toRealColumns(matrix: Float64Array, height: number, columns: Float64Array): void {
  for (let from = 0; from < matrix.length; from += height) {
    for (let row = 0, into = 2 * from; row < height; row += 2, into += 2) {
      columns[into] = columns[into + height + 1] = matrix[from + row];
      columns[into + 1] = matrix[from + row + 1];
      columns[into + height] = -matrix[from + row + 1];
    }
  }
}
