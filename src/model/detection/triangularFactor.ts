import { gammaConstant, type Random } from '../random/random';
import { dot } from './realMatrix';

/**
 * The R of a real channel matrix's QR factorisation: all that a detector needs of the channel.
 * It has fewer rows than columns when there are fewer receive than transmit dimensions.
 */
export class TriangularFactor {
  readonly rows: number;
  readonly columns: number;
  /** Column by column: R[row, column] is at column·rows + row. */
  readonly entries: Float64Array;
  /** In each column, the rows before this one have not been drawn yet. */
  readonly firstDrawn: Int32Array;
  private readonly shapes: Float64Array;
  private readonly gammaConstants: Float64Array;

  constructor(receiveDimensions: number, columns: number) {
    this.rows = Math.min(receiveDimensions, columns);
    this.columns = columns;
    this.entries = new Float64Array(this.rows * columns);
    this.firstDrawn = new Int32Array(columns);
    this.shapes = Float64Array.from({ length: this.rows }, (_, row) => (receiveDimensions - row) / 2);
    this.gammaConstants = this.shapes.map(gammaConstant);
  }

  /**
   * Bartlett's decomposition for i.i.d. Rayleigh fading: χ on the diagonal, normals above it.
   * The search rarely looks above the diagonal, so `entry` draws those entries when they are first read.
   */
  drawRayleigh(random: Random): void {
    const { rows, columns, entries, firstDrawn, shapes, gammaConstants } = this;
    for (let row = 0; row < rows; row++) {
      entries[row * rows + row] =
        shapes[row] < 1
          ? Math.abs(random.component())
          : Math.sqrt(random.gamma(shapes[row], gammaConstants[row]));
      firstDrawn[row] = row;
    }
    for (let column = rows; column < columns; column++) firstDrawn[column] = rows;
  }

  /** R[row, column]. A column must be read from its diagonal up, as the search does. */
  entry(row: number, column: number, random: Random): number {
    const at = column * this.rows + row;
    if (row < this.firstDrawn[column]) {
      this.entries[at] = random.component();
      this.firstDrawn[column] = row;
    }
    return this.entries[at];
  }

  /** Draws every entry that `entry` has not, for a detector that reads them all. */
  drawRest(random: Random): void {
    const { rows, entries, firstDrawn } = this;
    for (let column = 0; column < this.columns; column++) {
      random.fillComponents(entries, column * rows, column * rows + firstDrawn[column]);
      firstDrawn[column] = 0;
    }
  }

  /** Factorises a given matrix, stored column by column, through Cholesky's R of its Gram matrix. */
  factorise(matrix: Float64Array): void {
    const height = matrix.length / this.columns;
    const { rows, entries } = this;
    for (let column = 0; column < this.columns; column++) {
      const [from, into] = [column * height, column * rows];
      this.project(matrix, matrix, from, entries, into, Math.min(column, rows));
      if (column >= rows) continue;
      const rest = dot(matrix, from, matrix, from, height) - dot(entries, into, entries, into, column);
      entries[into + column] = Math.sqrt(Math.max(rest, 1e-18));
    }
  }

  /** Qᵀ·vector, for the matrix that was factorised. */
  rotate(matrix: Float64Array, vector: Float64Array, rotated: Float64Array): void {
    this.project(matrix, vector, 0, rotated, 0, this.rows);
  }

  /** The first `count` entries of Qᵀ·v, from Rᵀ·(Qᵀ·v) = Aᵀ·v by forward substitution. */
  private project(
    matrix: Float64Array,
    v: Float64Array,
    from: number,
    out: Float64Array,
    into: number,
    count: number,
  ): void {
    const height = matrix.length / this.columns;
    const { rows, entries } = this;
    for (let row = 0; row < count; row++) {
      const rest = dot(matrix, row * height, v, from, height) - dot(entries, row * rows, out, into, row);
      out[into + row] = rest / entries[row * rows + row];
    }
  }
}
