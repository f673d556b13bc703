import type { ClosestPairs } from '../../../model/schemes/closestPairs';
import type { Design } from '../../../model/schemes/design';
import { parseSymbols } from '../../../model/schemes/parseSymbols';
import { printSignal, tableOf } from '../../../model/schemes/table';
import { count } from '../../../settings/format';

const MOST_NAMED = 3;

export interface RowNote {
  /** Null for a symbol that the mapping never sends. */
  bits: string | null;
  /** The rows at the least distance from it: "2, 5, 6 +9". Empty if it is in no closest pair. */
  closest: string;
}

/** A note for each row as the user wrote it. Shaping sorts the design's symbols, and may leave some out. */
export function rowNotes(symbols: string, design: Design, pairs: ClosestPairs | null): RowNote[] {
  const { signals, txAntennas } = parseSymbols(symbols);
  const rowOf = new Map(signals.map((signal, row) => [printSignal(signal, txAntennas), row]));
  const table = tableOf(design).map(({ bits, symbol }) => ({ bits, row: rowOf.get(symbol) ?? 0 }));
  const notes = signals.map((): RowNote => ({ bits: null, closest: '' }));
  table.forEach(({ bits, row }, symbol) => {
    const { first, count: all } = pairs?.partners[symbol] ?? { first: [], count: 0 };
    const named = first.map((partner) => table[partner].row + 1).toSorted((a, b) => a - b);
    const more = all > MOST_NAMED ? ` +${count(all - MOST_NAMED)}` : '';
    notes[row] = { bits, closest: named.slice(0, MOST_NAMED).join(', ') + more };
  });
  return notes;
}
