import { columnProducts, kernelMatrix, MOST_DIMENSIONS, strideFor } from '../kernels/columnProducts';
import { dot, type RealMatrix } from './realMatrix';

/** With fewer columns, turning a matrix into rows for the kernel takes longer than the kernel saves. */
const FEWEST_COLUMNS = 9;

// The kernel reaches only its own memory, so all matrices take turns in these.
const shared = {
  rows: kernelMatrix(),
  gram: new Float64Array(MOST_DIMENSIONS * strideFor(MOST_DIMENSIONS)),
  matrix: null as RealMatrix | null,
};

function fillByColumns({ height, entries, filled }: RealMatrix, gram: Float64Array): void {
  const stride = strideFor(filled.length);
  for (let a = 0; a < filled.length; a++)
    for (let b = a; b < filled.length; b++)
      gram[a * stride + b] = gram[b * stride + a] = dot(entries, a * height, entries, b * height, filled[a]);
}

function fillByRows({ height, entries, filled }: RealMatrix, rows: Float64Array, gram: Float64Array): void {
  const size = filled.length;
  const stride = strideFor(size);
  rows.fill(0, 0, height * stride);
  for (let column = 0; column < size; column++)
    for (let from = column * height, end = from + filled[column], to = column; from < end; to += stride)
      rows[to] = entries[from++];
  for (let a = 0; a < size; a++) {
    const sums = columnProducts(rows, stride, filled[a], a, size - a);
    for (let b = a; b < size; b++) gram[a * stride + b] = gram[b * stride + a] = sums[b - a];
  }
}

/** AᵀA, with its rows `strideFor` apart, valid until another matrix is used. A changed matrix must come as a new object. */
export function gramOf(matrix: RealMatrix): Float64Array {
  const { rows, gram } = shared;
  if (shared.matrix === matrix) return gram;
  if (matrix.filled.length < FEWEST_COLUMNS) fillByColumns(matrix, gram);
  else fillByRows(matrix, rows, gram);
  shared.matrix = matrix;
  return gram;
}

/** In the nominal nanoseconds of `WorkCounter`. */
export function gramWork({ filled }: RealMatrix): number {
  let work = 0;
  for (let column = 0; column < filled.length; column++)
    work += 10 + filled[column] + (filled.length - column) * (1 + filled[column] / 10);
  return work;
}
