import { isListable, type Design, type Signal } from '../schemes/design';
import { signalAt } from '../schemes/table';
import { groupAt } from '../shaping/symbolGroups';

export interface ListedSymbol {
  symbol: number;
  signal: Signal;
  /** The length of its codeword, ℓ. */
  length: number;
}

/** This many of the likeliest symbols can be listed and searched at every move of a slider. */
export const LIKELIEST = 2048;

/** How many symbols a picture can draw on: all, or where they cannot be listed, the likeliest. */
export function listedCount(design: Design): number {
  return isListable(design) ? Number(design.size) : LIKELIEST;
}

/** The first `most` symbols, which are the likeliest. */
export function listSymbols(design: Design, most = LIKELIEST): ListedSymbol[] {
  const signals = design.signals(Math.min(most, listedCount(design)));
  const symbols: ListedSymbol[] = [];
  for (const { length, count } of design.lengths) {
    const end = Math.min(signals.length, symbols.length + Number(count));
    for (let symbol = symbols.length; symbol < end; symbol++)
      symbols.push({ symbol, signal: signals[symbol], length });
  }
  return symbols;
}

export function symbolAt(design: Design, symbol: number): ListedSymbol {
  const signal = signalAt(design, symbol);
  if (!signal) throw new RangeError(`Symbol ${symbol} is not listed.`);
  return { symbol, signal, length: groupAt(design.groups, BigInt(symbol)).length };
}
