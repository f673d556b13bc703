import { printWord } from '../codes/code';
import { codewordAt } from '../shaping/runs';
import type { Design, Signal } from './design';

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
