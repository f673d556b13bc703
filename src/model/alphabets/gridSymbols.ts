import { axisLevels, grayLevel } from '../schemes/qamPoints';
import type { BitSource, Codebook, Symbols } from './symbols';

/** QAM on every antenna, for any number of symbols. A symbol is its amplitude in each dimension. */
export class GridSymbols implements Symbols, Codebook {
  readonly code: Codebook = this;
  readonly parts: 1 | 2;
  readonly dimensions: number;
  readonly longest: number;
  /** By dimension: the number of amplitudes, which are ±1, ±3 and so on. */
  readonly levels: readonly number[];
  private readonly widths: readonly number[];
  private readonly records: number[][] = [];

  constructor(qamOrder: number, streams: number) {
    const axes = axisLevels(qamOrder).filter((levels) => levels > 1);
    this.parts = axes.length === 1 ? 1 : 2;
    this.levels = Array.from({ length: streams }, () => axes).flat();
    this.widths = this.levels.map(Math.log2);
    this.dimensions = this.levels.length;
    this.longest = streams * Math.log2(qamOrder);
  }

  clear(): void {
    this.records.length = 0;
  }

  read(source: BitSource): number {
    return this.symbolOf(this.levels.map((levels, at) => grayLevel(source.bits(this.widths[at]), levels)));
  }

  symbolOf(amplitudes: number[]): number {
    return this.records.push(amplitudes) - 1;
  }

  amplitudesOf(symbol: number): readonly number[] {
    return this.records[symbol];
  }

  length(): number {
    return this.longest;
  }

  write(symbol: number, bits: Uint8Array, at: number): number {
    this.records[symbol].forEach((amplitude, dimension) => {
      const position = (amplitude + this.levels[dimension] - 1) / 2;
      const gray = position ^ (position >> 1);
      for (let bit = this.widths[dimension] - 1; bit >= 0; bit--, at++)
        if (at < bits.length) bits[at] = (gray >> bit) & 1;
    });
    return at;
  }

  energyOf(symbol: number): number {
    return this.records[symbol].reduce((sum, amplitude) => sum + amplitude * amplitude, 0);
  }

  addTo(symbol: number, factor: number, vector: Float64Array): void {
    const amplitudes = this.records[symbol];
    for (let at = 0; at < amplitudes.length; at++) vector[at] += factor * amplitudes[at];
  }
}
