import { printWord } from '../codes/code';
import { codewordAt } from '../shaping/symbolGroups';
import { MOST_LISTED_SYMBOLS, type Design, type Signal } from './design';

export interface TableRow {
  bits: string;
  symbol: string;
}

/** Antenna 0 is rightmost. On-off symbols are digits, as in Tables I–III; others are complex values. */
export function printSignal({ antennas, points }: Signal, txAntennas: number): string {
  if (!points) return printWord(antennas, txAntennas);
  const entries = Array<string>(txAntennas).fill('0');
  points.forEach(([i, q], at) => (entries[txAntennas - 1 - antennas[at]] = `${i}${q < 0 ? '' : '+'}${q}j`));
  return entries.join(' ');
}

/** The whole mapping of a listable design. */
export function tableOf(design: Design): TableRow[] {
  return design.signals(Number(design.size)).map((signal, index) => ({
    bits: codewordAt(design.lengths, BigInt(index)),
    symbol: printSignal(signal, design.txAntennas),
  }));
}

const listed = new WeakMap<Design, Signal[]>();

/** One symbol of any design, or null past those that can be listed. It lists only a little beyond `index`. */
export function signalAt(design: Design, index: number): Signal | null {
  if (index >= MOST_LISTED_SYMBOLS) return null;
  let signals = listed.get(design) ?? [];
  if (index >= signals.length) {
    signals = design.signals(Math.min(Number(design.size), MOST_LISTED_SYMBOLS, 4 * index + 128));
    listed.set(design, signals);
  }
  return signals[index] ?? null;
}
