import type { Random } from '../random/random';
import { addReceived } from '../detection/denseDetector';
import type { Detector } from '../detection/detector';
import type { Radio } from './radio';
import type { System } from './system';
import { TriangularFactor } from '../detection/triangularFactor';

/** Any symbols over any channel: draws all of H, then factorises what the receiver takes it for. */
export class MatrixRadio implements Radio {
  /** H, laid out as a `Channel` draws it. */
  readonly matrix: Float64Array;
  readonly noise: Float64Array;
  /** H and the receiver's estimate of it, with one column for each real dimension of a symbol. */
  readonly actual: Float64Array;
  readonly believed: Float64Array;
  private readonly system: System;
  private readonly gain: number;
  private readonly factor: TriangularFactor;
  private readonly detector: Detector;

  constructor(system: System, snr: number) {
    const { conditions, constellation, channel } = system;
    const height = 2 * conditions.rxAntennas;
    this.system = system;
    this.gain = Math.sqrt(snr);
    this.matrix = new Float64Array(height * constellation.txAntennas);
    this.noise = new Float64Array(height);
    this.actual = new Float64Array(height * constellation.dimensions);
    this.believed = channel.misjudge ? new Float64Array(this.actual.length) : this.actual;
    this.factor = new TriangularFactor(height, constellation.dimensions);
    this.detector = system.detector(this.factor, snr);
  }

  fade(random: Random): void {
    this.system.channel.draw(random, this.matrix);
    this.adoptMatrix(random);
  }

  /** Makes what stands in `matrix` the channel. */
  adoptMatrix(random: Random): void {
    const { misjudge } = this.system.channel;
    this.toRealColumns(this.actual);
    if (misjudge) {
      misjudge(random, this.matrix);
      this.toRealColumns(this.believed);
    }
    this.factor.factorise(this.believed);
  }

  send(symbol: number, random: Random): number {
    random.fillComponents(this.noise);
    return this.decide(symbol, random);
  }

  /** Decides with what stands in `noise`. To the detector, its error in H is more noise. */
  decide(symbol: number, random: Random): number {
    const { actual, believed, noise, gain, detector } = this;
    if (believed !== actual) {
      addReceived(this.system.constellation, actual, symbol, gain, noise);
      addReceived(this.system.constellation, believed, symbol, -gain, noise);
    }
    this.factor.rotate(believed, noise, detector.noise);
    return detector.decide(symbol, random);
  }

  /** A complex symbol's second part sees its antenna's column times j. */
  private toRealColumns(columns: Float64Array): void {
    const { matrix } = this;
    if (columns.length === matrix.length) return columns.set(matrix);
    const height = this.noise.length;
    for (let from = 0; from < matrix.length; from += height) {
      for (let row = 0, into = 2 * from; row < height; row += 2, into += 2) {
        columns[into] = columns[into + height + 1] = matrix[from + row];
        columns[into + 1] = matrix[from + row + 1];
        columns[into + height] = -matrix[from + row + 1];
      }
    }
  }
}
