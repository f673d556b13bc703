import type { Receiver } from '../detection/detector';
import { TriangularFactor } from '../detection/triangularFactor';
import { Random } from '../random/random';
import { toRealColumns } from './antennaProducts';
import { drawsFactor, type Radio, type Setup } from './radio';

/** Any symbols over any channel. Its matrices are laid out as a `Channel` draws them. */
export class MatrixRadio implements Radio {
  /** H, and the receiver's estimate of it. They are one array where the receiver knows H. */
  readonly matrix: Float64Array;
  readonly estimate: Float64Array;
  readonly noise: Float64Array;
  /** The same two, with one column for each real dimension of a symbol. */
  readonly actual: Float64Array;
  readonly believed: Float64Array;
  /** By column of `believed`: the rows that may be non-zero. */
  readonly filled: Int32Array;
  private readonly setup: Setup;
  private readonly receiver: Receiver;
  private readonly bartlett: TriangularFactor | null;
  private readonly sent: Float64Array;

  /** Unless it is asked for all of H, it lets the triangular factor stand for H wherever that is exact. */
  constructor(setup: Setup, drawsAll = !drawsFactor(setup)) {
    const { conditions, channel, alphabet, snr, effort } = setup;
    const { dimensions, parts } = alphabet.symbols;
    this.setup = setup;
    this.bartlett = drawsAll ? null : new TriangularFactor(2 * conditions.rxAntennas, dimensions);
    const height = this.bartlett?.rows ?? 2 * conditions.rxAntennas;
    this.matrix = this.bartlett?.entries ?? new Float64Array((height * dimensions) / parts);
    this.estimate = channel.misjudge ? this.matrix.slice() : this.matrix;
    const columnsOf = (matrix: Float64Array): Float64Array =>
      parts === 1 ? matrix : new Float64Array(2 * matrix.length);
    this.actual = columnsOf(this.matrix);
    this.believed = channel.misjudge ? columnsOf(this.estimate) : this.actual;
    this.filled = new Int32Array(dimensions).fill(height);
    this.noise = new Float64Array(height);
    this.sent = new Float64Array(dimensions);
    this.receiver = alphabet.receiver(height, snr, effort);
  }

  fade(random: Random): void {
    this.draw(random);
    this.tune();
  }

  /** Draws `matrix` and `estimate`. They may be changed before `tune`. */
  draw(random: Random): void {
    const { bartlett, matrix, estimate, filled } = this;
    const { channel, effort } = this.setup;
    effort.work += (estimate === matrix ? 4 : 10) * matrix.length + 30 * filled.length;
    if (bartlett) {
      matrix.fill(0);
      bartlett.drawRayleigh(random);
      bartlett.drawRest(random);
      for (let column = 0; column < filled.length; column++)
        filled[column] = Math.min(column + 1, bartlett.rows);
      return;
    }
    channel.draw(random, matrix);
    if (!channel.misjudge) return;
    estimate.set(matrix);
    channel.misjudge(random, estimate);
  }

  /** Makes what stands in `matrix` and `estimate` the channel. */
  tune(): void {
    const { matrix, estimate, actual, believed, filled, noise } = this;
    if (actual !== matrix) toRealColumns(matrix, noise.length, actual);
    if (believed !== estimate && believed !== actual) toRealColumns(estimate, noise.length, believed);
    this.receiver.tune({ height: noise.length, entries: believed, filled });
  }

  send(symbol: number, random: Random): number {
    random.fillComponents(this.noise);
    return this.decide(symbol, random);
  }

  /** Decides with what stands in `noise`, and spoils it. To the detector, its error in H is more noise. */
  decide(symbol: number, random: Random): number {
    const { actual, believed, noise, sent } = this;
    if (believed !== actual) {
      this.setup.alphabet.symbols.addTo(symbol, Math.sqrt(this.setup.snr), sent.fill(0));
      for (let column = 0; column < sent.length; column++) {
        for (let row = 0, at = column * noise.length; sent[column] !== 0 && row < noise.length; row++, at++)
          noise[row] += sent[column] * (actual[at] - believed[at]);
      }
    }
    return this.receiver.decide(symbol, noise, random);
  }
}
