import type { Signal } from '../schemes/design';
import { buildDesign, type SchemeSpec } from '../schemes/schemes';
import { printSignal } from '../schemes/table';

/** The bits of each symbol's label that are 1: symbol s has the entries of `ones` from `start[s]` up to `start[s + 1]`. */
export interface Labels {
  start: Int32Array;
  ones: Uint8Array;
  /** Room for a sum for each bit. */
  sums: Float64Array;
}

/**
 * A label is the symbol's unshaped codeword, where those are equally long. Otherwise, and always for EE-HSSK, it is
 * an on-off symbol's own antennas, and else the symbol's place. A codeword of equal ones is that place too.
 */
export function labelsOf(spec: SchemeSpec): Labels {
  const [design, unshaped] = [spec, { ...spec, shaping: 'none' as const }].map(buildDesign);
  const signals = design.signals(Number(design.size));
  const byAntennas = unshaped.isOnOff && (unshaped.shaping !== null || unshaped.lengths.length > 1);
  const nameOf = (signal: Signal): string => printSignal(signal, design.txAntennas);
  const places = new Map(
    unshaped.signals(Number(unshaped.size)).map((signal, place) => [nameOf(signal), place]),
  );
  const bits = [...Array(byAntennas ? design.txAntennas : Math.ceil(Math.log2(places.size))).keys()];
  const labels = signals.map((signal) => {
    const place = places.get(nameOf(signal)) ?? 0;
    return byAntennas ? signal.antennas : bits.filter((bit) => (place >> bit) & 1);
  });
  const start = new Int32Array(labels.length + 1);
  labels.forEach((label, symbol) => (start[symbol + 1] = start[symbol] + label.length));
  return { start, ones: Uint8Array.from(labels.flat()), sums: new Float64Array(bits.length) };
}
