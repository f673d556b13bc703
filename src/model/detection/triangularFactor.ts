import { columnProducts, kernelMatrix, strideFor } from '../kernels/columnProducts';
import { gammaConstant, type Random } from '../random/random';
import { gramOf } from './gramMatrix';
import { dot, project, type RealMatrix } from './realMatrix';

/** R row by row, while it is being worked out. */
const factorRows = kernelMatrix();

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
  private readonly firstDrawn: Int32Array;
  /** 2 for complex symbols. A complex entry a + jb is then the block [[a, −b], [b, a]]. */
  private readonly parts: number;
  /** By antenna: the gamma distribution of its diagonal entry's square, and the last draw of that entry. */
  private readonly shapes: Float64Array;
  private readonly gammaConstants: Float64Array;
  private readonly diagonal: Float64Array;

  constructor(receiveDimensions: number, { dimensions, parts }: { dimensions: number; parts: number }) {
    this.rows = Math.min(receiveDimensions, dimensions);
    this.columns = dimensions;
    this.parts = parts;
    this.entries = new Float64Array(this.rows * dimensions);
    this.firstDrawn = new Int32Array(dimensions);
    this.shapes = new Float64Array(this.rows / parts).map((_, at) => (receiveDimensions - parts * at) / 2);
    this.gammaConstants = this.shapes.map(gammaConstant);
    this.diagonal = this.shapes.slice();
  }

  /**
   * Bartlett's decomposition for i.i.d. Rayleigh fading: χ on the diagonal, normals above it.
   * The search rarely looks above the diagonal, so `entry` draws those entries when they are first read.
   */
  drawRayleigh(random: Random): void {
    const { rows, columns, entries, firstDrawn, diagonal } = this;
    const shift = this.parts - 1;
    random.fillGammaRoots(diagonal, this.shapes, this.gammaConstants);
    for (let row = 0; row < rows; row++) {
      entries[row * rows + row] = diagonal[row >> shift];
      firstDrawn[row] = row & ~shift;
    }
    for (let column = rows; column < columns; column++) firstDrawn[column] = rows;
  }

  /** R[row, column]. A column must be read from its diagonal up, as the search does. */
  entry(row: number, column: number, random: Random): number {
    if (row < this.firstDrawn[column]) this.drawEntry(row, column, random);
    return this.entries[column * this.rows + row];
  }

  /** Draws every entry that `entry` has not, for a detector that reads them all. */
  drawRest(random: Random): void {
    const { firstDrawn, parts } = this;
    for (let column = 0; column < this.columns; column += parts)
      while (firstDrawn[column] > 0) this.drawEntry(firstDrawn[column] - 1, column, random);
  }

  /**
   * Draws the same decomposition whole, laid out as a `Channel` draws H, and writes the rows that each real column
   * fills. The factor itself stays as it is.
   */
  drawAsChannel(random: Random, matrix: Float64Array, filled: Int32Array): void {
    const { rows, parts, diagonal } = this;
    random.fillGammaRoots(diagonal, this.shapes, this.gammaConstants);
    matrix.fill(0);
    for (let column = 0, from = 0; column < this.columns; column += parts, from += rows) {
      random.fillComponents(matrix, from, from + Math.min(column, rows));
      if (column < rows) matrix[from + column] = diagonal[column / parts];
      filled[column] = filled[column + parts - 1] = Math.min(column + parts, rows);
    }
  }

  /** Factorises a given matrix, through Cholesky's R of its Gram matrix. */
  factorise(matrix: RealMatrix): void {
    const { rows, columns, entries } = this;
    const gram = gramOf(matrix);
    const factor = factorRows;
    const stride = strideFor(columns);
    for (let row = 0; row < rows; row++) {
      const earlier = columnProducts(factor, stride, row, row, columns - row);
      const at = row * stride;
      const pivot = Math.sqrt(Math.max(gram[at + row] - earlier[0], 1e-18));
      const inverse = 1 / pivot;
      entries[row * rows + row] = pivot;
      for (let column = row + 1; column < columns; column++)
        entries[column * rows + row] = factor[at + column] =
          (gram[at + column] - earlier[column - row]) * inverse;
    }
  }

  /** Qᵀ·vector for the matrix A that was factorised, from Rᵀ·(Qᵀ·v) = Aᵀ·v by forward substitution. */
  rotate(matrix: RealMatrix, vector: Float64Array, rotated: Float64Array): void {
    const { rows, entries } = this;
    for (let row = 0; row < rows; row++)
      rotated[row] =
        (project(matrix, row, vector) - dot(entries, row * rows, rotated, 0, row)) /
        entries[row * rows + row];
  }

  private drawEntry(row: number, column: number, random: Random): void {
    const { rows, entries, firstDrawn } = this;
    if (this.parts === 1) {
      entries[column * rows + row] = random.component();
      firstDrawn[column] = row;
      return;
    }
    const at = (column & ~1) * rows + (row & ~1);
    entries[at] = entries[at + rows + 1] = random.component();
    entries[at + rows] = -(entries[at + 1] = random.component());
    firstDrawn[column] = firstDrawn[column ^ 1] = row & ~1;
  }
}
