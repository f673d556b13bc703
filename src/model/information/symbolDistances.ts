import type { Constellation } from '../alphabets/constellation';
import { dot } from '../detection/realMatrix';
import { toRealColumns } from '../simulation/antennaProducts';

/** For each symbol, how many of its first entries are those of the symbol before. */
function sharedEntriesOf({ code, start, entryDimension, entryValue }: Constellation): Uint8Array {
  const shared = new Uint8Array(code.size);
  for (let symbol = 1; symbol < code.size; symbol++)
    for (let a = start[symbol - 1], b = start[symbol]; a < start[symbol] && b < start[symbol + 1]; a++, b++) {
      if (entryDimension[a] !== entryDimension[b] || entryValue[a] !== entryValue[b]) break;
      shared[symbol]++;
    }
  return shared;
}

/** The entries of the Gram matrix, at or below its diagonal, whose two dimensions some symbol uses together. */
function usedPairsOf({ code, start, entryDimension, dimensions }: Constellation): Int32Array {
  const pairs = new Set<number>();
  for (let symbol = 0; symbol < code.size; symbol++)
    for (let a = start[symbol]; a < start[symbol + 1]; a++)
      for (let b = start[symbol]; b <= a; b++) pairs.add(entryDimension[a] * dimensions + entryDimension[b]);
  return Int32Array.from(pairs);
}

/**
 * For every symbol x, with d = r − H·x: ‖d‖² and 2·d·v. Both follow from the products of H's columns with r, with v and
 * with each other, so a symbol costs the same for any number of receivers.
 */
export class SymbolDistances {
  private readonly constellation: Constellation;
  private readonly sharedEntries: Uint8Array;
  private readonly usedPairs: Int32Array;
  /** H with a column for each real dimension, where that differs from H. */
  private readonly realColumns: Float64Array | null;
  private readonly gram: Float64Array;
  private readonly withSignal: Float64Array;
  private readonly withNoise: Float64Array;
  /** The two sums after each further entry of a symbol. Neighbours share their first entries. */
  private readonly partialDistances: Float64Array;
  private readonly partialCrossTerms: Float64Array;

  constructor(constellation: Constellation, height: number) {
    const { dimensions, parts } = constellation;
    this.constellation = constellation;
    this.sharedEntries = sharedEntriesOf(constellation);
    this.usedPairs = usedPairsOf(constellation);
    this.realColumns = parts === 2 ? new Float64Array(height * dimensions) : null;
    this.gram = new Float64Array(dimensions * dimensions);
    this.withSignal = new Float64Array(dimensions);
    this.withNoise = new Float64Array(dimensions);
    this.partialDistances = new Float64Array(dimensions + 1);
    this.partialCrossTerms = new Float64Array(dimensions + 1);
  }

  /** The rows fall into `groups` equal groups, and the results are by symbol and then by group. */
  measure(
    matrix: Float64Array,
    signal: Float64Array,
    noise: Float64Array,
    groups: number,
    distances: Float64Array,
    crossTerms: Float64Array,
  ): void {
    const { realColumns, gram, withSignal, withNoise, usedPairs } = this;
    const { dimensions } = this.constellation;
    const [height, rows] = [noise.length, noise.length / groups];
    if (realColumns) toRealColumns(matrix, height, realColumns);
    const columns = realColumns ?? matrix;
    for (let group = 0, top = 0; group < groups; group++, top += rows) {
      for (let column = 0; column < dimensions; column++) {
        withSignal[column] = dot(columns, column * height + top, signal, top, rows);
        withNoise[column] = dot(columns, column * height + top, noise, top, rows);
      }
      for (const pair of usedPairs) {
        const [a, b] = [(pair / dimensions) | 0, pair % dimensions];
        gram[pair] = dot(columns, a * height + top, columns, b * height + top, rows);
      }
      this.partialDistances[0] = dot(signal, top, signal, top, rows);
      this.partialCrossTerms[0] = 2 * dot(signal, top, noise, top, rows);
      this.sumEntries(group, groups, distances, crossTerms);
    }
  }

  private sumEntries(group: number, groups: number, distances: Float64Array, crossTerms: Float64Array): void {
    const { sharedEntries, gram, withSignal, withNoise, partialDistances, partialCrossTerms } = this;
    const { start, entryDimension, entryValue, dimensions } = this.constellation;
    for (let symbol = 0, at = group; symbol < sharedEntries.length; symbol++, at += groups) {
      const first = start[symbol];
      let done = sharedEntries[symbol];
      for (let entry = first + done; entry < start[symbol + 1]; entry++, done++) {
        const dimension = entryDimension[entry];
        const value = entryValue[entry];
        const row = dimension * dimensions;
        let product = -withSignal[dimension];
        for (let earlier = first; earlier < entry; earlier++)
          product += entryValue[earlier] * gram[row + entryDimension[earlier]];
        partialDistances[done + 1] =
          partialDistances[done] + value * (2 * product + value * gram[row + dimension]);
        partialCrossTerms[done + 1] = partialCrossTerms[done] - 2 * value * withNoise[dimension];
      }
      distances[at] = partialDistances[done];
      crossTerms[at] = partialCrossTerms[done];
    }
  }
}
