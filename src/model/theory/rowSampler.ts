import { group } from 'd3-array';
import type { Constellation } from '../alphabets/constellation';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import type { Row } from './listedPairs';

/** About the strata of a design whose symbols all have one shape. */
const FEWEST_STRATA = 32;
const MOST_SHAPES = 600;

/**
 * A symbol's codeword length and its points, without their signs and antennas. In SM and QSM, symbols of one shape
 * lie at the same distances from the others.
 */
function shapeOf({ code, start, entryValue, parts }: Constellation, symbol: number): string {
  const points: string[] = [];
  for (let entry = start[symbol]; entry < start[symbol + 1]; entry += parts) {
    const [first, last] = [Math.abs(entryValue[entry]), Math.abs(entryValue[entry + parts - 1])];
    points.push(`${Math.min(first, last)}:${Math.max(first, last)}`);
  }
  return `${code.lengthOf[symbol]} ${points.toSorted().join()}`;
}

function groupBy(symbols: Iterable<number>, keyOf: (symbol: number) => string | number): number[][] {
  return [...group(symbols, keyOf).values()];
}

/** Stratified samples of the sent symbols of a listed design. Each sample gives an unbiased union bound. */
export class RowSampler {
  private readonly strata: number[][];

  constructor(constellation: Constellation) {
    const { lengthOf } = constellation.code;
    const shapes = groupBy(lengthOf.keys(), (symbol) => shapeOf(constellation, symbol));
    const groups =
      shapes.length <= MOST_SHAPES ? shapes : groupBy(shapes.flat(), (symbol) => lengthOf[symbol]);
    // A group is cut into more strata the more often it is sent.
    this.strata = groups.flatMap((group) => {
      const probability = group.length * 2 ** -lengthOf[group[0]];
      const count = Math.min(group.length, Math.ceil(FEWEST_STRATA * probability) || 1);
      const edge = (at: number): number => Math.floor((at * group.length) / count);
      return Array.from({ length: count }, (_, at) => group.slice(edge(at), edge(at + 1)));
    });
  }

  /** One symbol from each stratum. The samples are independent, and the same on every machine. */
  rows(sample: number): Row[] {
    const random = new Random(streamsOf('rows')(sample));
    return this.strata.map((stratum) => [
      stratum[Math.floor(random.uniform() * stratum.length)],
      stratum.length,
    ]);
  }
}
