import type { Design } from '../schemes/design';
import { PrefixCode } from './prefixCode';

/**
 * A listable design as real vectors, stored sparsely: symbol s has the entries `start[s]` to `start[s + 1]`.
 * Dimension t is antenna t; where any symbol is complex, 2t and 2t + 1 are its two parts.
 */
export interface Constellation {
  code: PrefixCode;
  txAntennas: number;
  /** Real dimensions per antenna. */
  parts: 1 | 2;
  dimensions: number;
  start: Int32Array;
  entryDimension: Uint8Array;
  entryValue: Int8Array;
}

export function constellationOf(design: Design): Constellation {
  const code = new PrefixCode(design.lengths);
  const signals = design.signals(code.size);
  const parts = signals[0].points && signals[0].points[0][1] !== 0 ? 2 : 1;
  const start = new Int32Array(code.size + 1);
  signals.forEach(({ antennas }, symbol) => (start[symbol + 1] = start[symbol] + parts * antennas.length));
  const entryDimension = new Uint8Array(start[code.size]);
  const entryValue = new Int8Array(start[code.size]);
  let entry = 0;
  for (const { antennas, points } of signals) {
    for (let at = 0; at < antennas.length; at++) {
      for (let part = 0; part < parts; part++, entry++) {
        entryDimension[entry] = parts * antennas[at] + part;
        entryValue[entry] = points ? points[at][part] : 1;
      }
    }
  }
  const { txAntennas } = design;
  return { code, txAntennas, parts, dimensions: parts * txAntennas, start, entryDimension, entryValue };
}

/** vector += factor · x_symbol */
export function addSymbol(
  constellation: Constellation,
  symbol: number,
  factor: number,
  vector: Float64Array,
): void {
  const { start, entryDimension, entryValue } = constellation;
  for (let entry = start[symbol]; entry < start[symbol + 1]; entry++) {
    vector[entryDimension[entry]] += factor * entryValue[entry];
  }
}

/** x_symbol · vector */
export function dotSymbol(constellation: Constellation, symbol: number, vector: Float64Array): number {
  const { start, entryDimension, entryValue } = constellation;
  let sum = 0;
  for (let entry = start[symbol]; entry < start[symbol + 1]; entry++) {
    sum += entryValue[entry] * vector[entryDimension[entry]];
  }
  return sum;
}
