import { kernelArray, simd } from './simd';

/** The real dimensions of 64 antennas. */
export const MOST_DIMENSIONS = 128;
/** The kernel takes 8 columns at a time, so it may read and write this far past the last. */
const OVERRUN = 8;
/** Fewer products than this take less time than a call to the kernel. */
const FEWEST_PRODUCTS = 16;

const sums = kernelArray(Float64Array, MOST_DIMENSIONS + 1 + OVERRUN);

/** Room for a matrix that is stored row by row, `strideFor` apart. */
export function kernelMatrix(): Float64Array {
  return kernelArray(Float64Array, MOST_DIMENSIONS * strideFor(MOST_DIMENSIONS) + OVERRUN);
}

/** Leaves room for one more column. A power of two would also crowd a column's entries into few sets of the cache. */
export function strideFor(columns: number): number {
  return (columns | 1) + 1;
}

/**
 * The dot products of one column with itself and the next, `width` in all, over the first `rows` rows. A Gram matrix
 * and its Cholesky factor are each one call for every row. The result is overwritten by the next call.
 */
export function plainColumnProducts(
  matrix: Float64Array,
  stride: number,
  rows: number,
  column: number,
  width: number,
): Float64Array {
  // Four sums at once, because each addition would otherwise wait for the one before.
  for (let offset = 0; offset < width; offset += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let row = 0, at = column; row < rows; row++, at += stride) {
      const scale = matrix[at];
      a += scale * matrix[at + offset];
      b += scale * matrix[at + offset + 1];
      c += scale * matrix[at + offset + 2];
      d += scale * matrix[at + offset + 3];
    }
    sums[offset] = a;
    sums[offset + 1] = b;
    sums[offset + 2] = c;
    sums[offset + 3] = d;
  }
  return sums;
}

/** The same, for a `kernelMatrix`. It has 64-bit floats too: at 80 dB, a decision hangs on the ninth digit of a sum. */
export const columnProducts: typeof plainColumnProducts = (matrix, stride, rows, column, width) => {
  if (!simd || rows * width < FEWEST_PRODUCTS)
    return plainColumnProducts(matrix, stride, rows, column, width);
  simd.columnProducts(sums.byteOffset, matrix.byteOffset + 8 * column, stride, rows, width);
  return sums;
};
