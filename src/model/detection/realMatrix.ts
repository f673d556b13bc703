/** A real matrix, stored column by column. Column c is zero from row `filled[c]` down. */
export interface RealMatrix {
  readonly height: number;
  readonly entries: Float64Array;
  readonly filled: Int32Array;
}

export const NO_MATRIX: RealMatrix = { height: 0, entries: new Float64Array(), filled: new Int32Array() };

/** The product of one column with a vector. */
export function project(
  { height, entries, filled }: RealMatrix,
  column: number,
  vector: Float64Array,
): number {
  return dot(entries, column * height, vector, 0, filled[column]);
}

/** Four sums at once, because each addition would otherwise wait for the one before. */
export function dot(a: Float64Array, fromA: number, b: Float64Array, fromB: number, length: number): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    s0 += a[fromA + i] * b[fromB + i];
    s1 += a[fromA + i + 1] * b[fromB + i + 1];
    s2 += a[fromA + i + 2] * b[fromB + i + 2];
    s3 += a[fromA + i + 3] * b[fromB + i + 3];
  }
  for (; i < length; i++) s0 += a[fromA + i] * b[fromB + i];
  return s0 + s1 + s2 + s3;
}
