import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  columnProducts,
  kernelMatrix,
  MOST_DIMENSIONS,
  plainColumnProducts,
  strideFor,
} from './columnProducts';

const matrix = kernelMatrix();
matrix.forEach((_, at) => (matrix[at] = Math.sin(at * at)));

test('the kernel and the plain loop both give the bits of a sum taken row by row', () => {
  const size = fc.integer({ min: 1, max: MOST_DIMENSIONS });
  fc.assert(
    fc.property(size, fc.nat(MOST_DIMENSIONS), fc.nat(), (columns, rows, first) => {
      const [stride, column] = [strideFor(columns), first % columns];
      const expected = new Float64Array(columns - column).map((sum, offset) => {
        for (let at = column; at < rows * stride; at += stride) sum += matrix[at] * matrix[at + offset];
        return sum;
      });
      for (const products of [columnProducts, plainColumnProducts])
        expect(products(matrix, stride, rows, column, expected.length).slice(0, expected.length)).toEqual(
          expected,
        );
    }),
    { seed: 1, numRuns: 100 },
  );
});
