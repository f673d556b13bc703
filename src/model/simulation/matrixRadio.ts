import { addEstimationError } from '../channels/estimationError';
import type { MatrixDetector } from '../detection/detector';
import { TriangularFactor } from '../detection/triangularFactor';
import type { Random } from '../random/random';
import { toRealColumns } from './antennaProducts';
import { Noise } from './noise';
import { canDrawFactorDirectly, type Radio, type RadioSetup } from './radio';

/** Sends any symbols over any channel. Its matrices are laid out as a `Channel` draws them. */
export class MatrixRadio implements Radio {
  /** H, and the receiver's estimate of it. They are one array where the receiver knows H. */
  readonly matrix: Float64Array;
  readonly estimate: Float64Array;
  readonly noise: Float64Array;
  readonly noiseSource: Noise;
  /** The same two, with one column for each real dimension of a symbol. */
  readonly channelColumns: Float64Array;
  readonly estimateColumns: Float64Array;
  /** By column of `estimateColumns`: the rows that may be non-zero. */
  readonly filled: Int32Array;
  private readonly setup: RadioSetup;
  private readonly detector: MatrixDetector;
  private readonly bartlett: TriangularFactor | null;
  private readonly sent: Float64Array;

  /** Unless `drawsFullMatrix` is set, only the triangular factor of H is drawn wherever that gives the same decisions. */
  constructor(setup: RadioSetup, drawsFullMatrix = !canDrawFactorDirectly(setup)) {
    const { conditions, alphabet, snr, estimationError, workCounter } = setup;
    const { dimensions, parts } = alphabet.symbols;
    this.setup = setup;
    this.bartlett = drawsFullMatrix
      ? null
      : new TriangularFactor(2 * conditions.rxAntennas, alphabet.symbols);
    const height = this.bartlett?.rows ?? 2 * conditions.rxAntennas;
    this.matrix = new Float64Array((height * dimensions) / parts);
    this.estimate = estimationError > 0 ? this.matrix.slice() : this.matrix;
    const columnsOf = (matrix: Float64Array): Float64Array =>
      parts === 1 ? matrix : new Float64Array(2 * matrix.length);
    this.channelColumns = columnsOf(this.matrix);
    this.estimateColumns = estimationError > 0 ? columnsOf(this.estimate) : this.channelColumns;
    this.filled = new Int32Array(dimensions).fill(height);
    this.noise = new Float64Array(height);
    this.noiseSource = new Noise(setup, height);
    this.sent = new Float64Array(dimensions);
    this.detector = alphabet.detector(height, snr, workCounter);
  }

  fade(random: Random): void {
    this.draw(random);
    this.updateDetector();
  }

  /** Draws `matrix` and `estimate`. They may be changed before `updateDetector`. */
  draw(random: Random): void {
    const { bartlett, matrix, estimate, filled } = this;
    const { channel, estimationError, workCounter } = this.setup;
    this.noiseSource.fade(random);
    workCounter.work += (estimate === matrix ? 4 : 10) * matrix.length + 30 * filled.length;
    if (bartlett) return bartlett.drawAsChannel(random, matrix, filled);
    channel.draw(random, matrix);
    if (estimate === matrix) return;
    estimate.set(matrix);
    addEstimationError(random, estimate, estimationError);
  }

  /** Hands the current `matrix` and `estimate` to the detector. */
  updateDetector(): void {
    const { matrix, estimate, channelColumns, estimateColumns, filled, noise } = this;
    if (channelColumns !== matrix) toRealColumns(matrix, noise.length, channelColumns);
    if (estimateColumns !== estimate && estimateColumns !== channelColumns)
      toRealColumns(estimate, noise.length, estimateColumns);
    this.detector.setChannel({ height: noise.length, entries: estimateColumns, filled });
  }

  send(symbol: number, random: Random): number {
    this.noiseSource.draw(symbol, random, this.noise);
    return this.decide(symbol, random);
  }

  /** Decides with the current `noise`, and overwrites it: the estimation error √ρ·(H − Ĥ)·x is added as more noise. */
  decide(symbol: number, random: Random): number {
    const { channelColumns, estimateColumns, noise, sent } = this;
    if (estimateColumns !== channelColumns) {
      const { alphabet, snr, trueGain } = this.setup;
      alphabet.symbols.addTo(symbol, Math.sqrt(snr), sent.fill(0));
      for (let column = 0; column < sent.length; column++) {
        for (let row = 0, at = column * noise.length; sent[column] !== 0 && row < noise.length; row++, at++)
          noise[row] += sent[column] * (trueGain * channelColumns[at] - estimateColumns[at]);
      }
    }
    return this.detector.decide(symbol, noise, random);
  }
}
