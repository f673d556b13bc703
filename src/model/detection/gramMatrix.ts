import { columnProducts, kernelMatrix, MOST_DIMENSIONS, strideFor } from '../kernels/columnProducts';
import type { RealMatrix } from './realMatrix';

// The kernel reaches only its own memory, so all Gram matrices take turns in these. Column 0 of `rows` is for a vector.
const shared = {
  rows: kernelMatrix(),
  products: new Float64Array(MOST_DIMENSIONS * strideFor(MOST_DIMENSIONS)),
};
let loaded: RealMatrix | null = null;

function load(matrix: RealMatrix): void {
  const { height, entries, filled } = matrix;
  const { rows, products } = shared;
  const size = filled.length;
  const stride = strideFor(size);
  rows.fill(0, 0, height * stride);
  for (let column = 0; column < size; column++)
    for (let from = column * height, end = from + filled[column], to = column + 1; from < end; to += stride)
      rows[to] = entries[from++];
  for (let column = 0; column < size; column++) {
    const sums = columnProducts(rows, stride, filled[column], column + 1, size - column);
    for (let other = column; other < size; other++)
      products[column * stride + other] = products[other * stride + column] = sums[other - column];
  }
  loaded = matrix;
}

/** AᵀA, with its rows `strideFor` apart, valid until another matrix is used. A matrix whose entries change must come as a new object. */
export function gramOf(matrix: RealMatrix): Float64Array {
  if (loaded !== matrix) load(matrix);
  return shared.products;
}

/** vᵀv and then Aᵀv, valid until the next product of any kind. */
export function projectOnto(matrix: RealMatrix, vector: Float64Array): Float64Array {
  if (loaded !== matrix) load(matrix);
  const { rows } = shared;
  const stride = strideFor(matrix.filled.length);
  for (let row = 0; row < vector.length; row++) rows[row * stride] = vector[row];
  return columnProducts(rows, stride, vector.length, 0, matrix.filled.length + 1);
}

/** In the nominal nanoseconds of `WorkCounter`. */
export function gramWork({ filled }: RealMatrix): number {
  return filled.reduce((sum, rows, column) => sum + rows + (filled.length - column) * (1 + rows / 10), 0);
}
