import type { LengthClass } from '../shaping/symbolGroups';
import type { BitSource, Codebook } from './symbols';

/** Reads and writes the canonical codewords of a listable design. They may be longer than any machine word. */
export class PrefixCode implements Codebook {
  readonly size: number;
  readonly longest: number;
  /** By class: its codeword length and its number of symbols. */
  readonly classLengths: Int32Array;
  readonly classSizes: Int32Array;
  /** By symbol. */
  readonly classOf: Uint16Array;
  readonly lengthOf: Uint16Array;
  /** By symbol: the nodes to its right at its depth. Its codeword is the complement of this number. */
  private readonly nodesAfter: Int32Array;

  constructor(lengths: readonly LengthClass[]) {
    this.classLengths = Int32Array.from(lengths, ({ length }) => length);
    this.classSizes = Int32Array.from(lengths, ({ count }) => Number(count));
    this.size = this.classSizes.reduce((sum, count) => sum + count);
    this.longest = this.classLengths[lengths.length - 1];
    this.classOf = new Uint16Array(this.size);
    this.lengthOf = new Uint16Array(this.size);
    this.nodesAfter = new Int32Array(this.size);
    let [symbol, nodes, depth] = [0, 1, 0];
    this.classLengths.forEach((length, lengthClass) => {
      [nodes, depth] = [nodes << (length - depth), length];
      for (let i = 0; i < this.classSizes[lengthClass]; i++, symbol++) {
        this.classOf[symbol] = lengthClass;
        this.lengthOf[symbol] = length;
        this.nodesAfter[symbol] = --nodes;
      }
    });
  }

  /** A listed symbol is its index, so there are no handles to release. */
  clear(): void {}

  length(symbol: number): number {
    return this.lengthOf[symbol];
  }

  read(source: BitSource): number {
    const { classLengths, classSizes } = this;
    for (let at = 0, depth = 0, node = 0, first = 0; ; at++) {
      const step = classLengths[at] - depth;
      node = (node << step) | source.bits(step);
      if (node < classSizes[at]) return first + node;
      node -= classSizes[at];
      first += classSizes[at];
      depth += step;
    }
  }

  write(symbol: number, bits: Uint8Array, at: number): number {
    const end = at + this.lengthOf[symbol];
    for (let i = at; i < end && i < bits.length; i++) {
      bits[i] = ~(this.nodesAfter[symbol] >> Math.min(31, end - 1 - i)) & 1;
    }
    return end;
  }
}

/** Reads the bits of an array from a position; past the end come zeros. */
export class BitReader implements BitSource {
  position = 0;
  private readonly source: ArrayLike<number>;

  constructor(source: ArrayLike<number>) {
    this.source = source;
  }

  bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++, this.position++) {
      value = 2 * value + (this.position < this.source.length ? this.source[this.position] : 0);
    }
    return value;
  }
}
