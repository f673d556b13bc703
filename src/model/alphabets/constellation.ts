import type { Design } from '../schemes/design';
import { energyOf } from '../schemes/listedDesign';
import { PrefixCode } from './prefixCode';
import type { Symbols } from './symbols';

/** A listable design, stored sparsely: symbol s has the entries from `start[s]` up to `start[s + 1]`. */
export interface Constellation extends Symbols {
  code: PrefixCode;
  txAntennas: number;
  start: Int32Array;
  entryDimension: Uint8Array;
  entryValue: Float64Array;
}

export function constellationOf(design: Design): Constellation {
  const code = new PrefixCode(design.lengths);
  const signals = design.signals(code.size);
  const parts = signals.some(({ points }) => points?.some(([, quadrature]) => quadrature !== 0)) ? 2 : 1;
  const start = new Int32Array(code.size + 1);
  signals.forEach(({ antennas }, symbol) => (start[symbol + 1] = start[symbol] + parts * antennas.length));
  const entryDimension = new Uint8Array(start[code.size]);
  const entryValue = new Float64Array(start[code.size]);
  let entry = 0;
  for (const { antennas, points } of signals) {
    for (let at = 0; at < antennas.length; at++) {
      for (let part = 0; part < parts; part++, entry++) {
        entryDimension[entry] = parts * antennas[at] + part;
        entryValue[entry] = points ? points[at][part] : 1;
      }
    }
  }
  function addTo(symbol: number, factor: number, vector: Float64Array): void {
    for (let at = start[symbol]; at < start[symbol + 1]; at++)
      vector[entryDimension[at]] += factor * entryValue[at];
  }
  const energies = Float64Array.from(signals, energyOf);
  const { txAntennas } = design;
  return {
    code,
    txAntennas,
    parts,
    dimensions: parts * txAntennas,
    start,
    entryDimension,
    entryValue,
    energyOf: (symbol) => energies[symbol],
    addTo,
  };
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
