import type { Signal } from '../schemes/design';
import { toRealColumns } from '../simulation/antennaProducts';
import type { Point } from './plane';

/** One H and the receiver's estimate of it, each laid out as a `Channel` draws it. */
export interface Gains {
  rxAntennas: number;
  actual: Float64Array;
  estimatedChannel: Float64Array;
}

/** A gain set by hand: from a transmit antenna to the first receive antenna. */
export type MovedGain = readonly [antenna: number, real: number, imaginary: number];

export function topRows(matrix: Float64Array, rows: number, kept: number): Float64Array {
  const top = new Float64Array((matrix.length / rows) * kept);
  for (let from = 0, to = 0; from < matrix.length; from += 2 * rows, to += 2 * kept)
    top.set(matrix.subarray(from, from + 2 * kept), to);
  return top;
}

/** The same channel, reduced to the first receive antenna. */
export function atFirstReceiver({ rxAntennas, actual, estimatedChannel }: Gains): Gains {
  return {
    rxAntennas: 1,
    actual: topRows(actual, rxAntennas, 1),
    estimatedChannel: topRows(estimatedChannel, rxAntennas, 1),
  };
}

export function gainOf({ rxAntennas, actual }: Gains, antenna: number, receiver = 0): Point {
  const at = 2 * (antenna * rxAntennas + receiver);
  return [actual[at], actual[at + 1]];
}

/** What the `at`-th active antenna of a signal sends. */
export function entryOf({ points }: Signal, at: number): Point {
  return points?.[at] ?? ON;
}

const ON: Point = [1, 0];

/** The terms h·x whose sum reaches the first receive antenna, one for each active antenna. */
export function termsOf(signal: Signal, gains: Gains): Point[] {
  return signal.antennas.map((antenna, at) => {
    const [[a, b], [c, d]] = [gainOf(gains, antenna), entryOf(signal, at)];
    return [a * c - b * d, a * d + b * c];
  });
}

/** H with a column for each real dimension of a symbol. */
export function realColumns(matrix: Float64Array, rxAntennas: number, parts: number): Float64Array {
  if (parts === 1) return matrix;
  const columns = new Float64Array(2 * matrix.length);
  toRealColumns(matrix, 2 * rxAntennas, columns);
  return columns;
}
