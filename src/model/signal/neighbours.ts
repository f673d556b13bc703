import type { Design, Signal } from '../schemes/design';
import { entryOf, type Gains } from './gains';
import { LIKELIEST, listSymbols, type ListedSymbol } from './listedSymbols';

/** What decides how near two symbols are. */
export interface Receiver {
  gains: Gains;
  /** ρ */
  snr: number;
  costPerBit: number;
}

export const MOST_RIVALS = 135;

/** Re(aᴴ·HᴴH·b) for any two signals. With HᴴH at hand, its cost does not grow with N_R. */
function innerProductOf({ rxAntennas, believed: h }: Gains): (a: Signal, b: Signal) => number {
  const height = 2 * rxAntennas;
  const size = h.length / height;
  const [real, imaginary] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (let at = 0; at < size * size; at++) {
    const [from, to] = [Math.floor(at / size) * height, (at % size) * height];
    for (let row = 0; row < height; row += 2) {
      real[at] += h[from + row] * h[to + row] + h[from + row + 1] * h[to + row + 1];
      imaginary[at] += h[from + row] * h[to + row + 1] - h[from + row + 1] * h[to + row];
    }
  }
  return (a, b) => {
    let sum = 0;
    for (let i = 0; i < a.antennas.length; i++) {
      for (let j = 0; j < b.antennas.length; j++) {
        const at = a.antennas[i] * size + b.antennas[j];
        if (!a.points && !b.points) {
          sum += real[at];
          continue;
        }
        const x = entryOf(a, i);
        const y = entryOf(b, j);
        sum += real[at] * (x[0] * y[0] + x[1] * y[1]) - imaginary[at] * (x[0] * y[1] - x[1] * y[0]);
      }
    }
    return sum;
  };
}

/**
 * The `count` rivals of `sent` whose boundaries lie nearest to it, nearest first: those of least (d² + L)/d,
 * where d is the distance between the noiseless points and L the difference of their prior costs.
 */
export function strongestRivals(
  symbols: readonly ListedSymbol[],
  sent: ListedSymbol,
  { gains, snr, costPerBit }: Receiver,
  count: number,
): ListedSymbol[] {
  const inner = innerProductOf(gains);
  const own = inner(sent.signal, sent.signal);
  const best: { rival: ListedSymbol; margin: number }[] = [];
  for (const rival of symbols) {
    if (rival.symbol === sent.symbol) continue;
    const { signal, length } = rival;
    const squared = Math.max(1e-12, snr * (own + inner(signal, signal) - 2 * inner(sent.signal, signal)));
    const margin = (squared + (length - sent.length) * costPerBit) / Math.sqrt(squared);
    if (best.length === count && margin >= best[count - 1].margin) continue;
    best.splice(best.findLastIndex((other) => other.margin <= margin) + 1, 0, { rival, margin });
    if (best.length > count) best.pop();
  }
  return best.map(({ rival }) => rival);
}

/** A few symbols that include the strongest rivals in the whole alphabet. It yields between the parts it searches. */
export function* shortlist(
  design: Design,
  sent: ListedSymbol,
  receiver: Receiver,
): Generator<void, ListedSymbol[]> {
  const all = listSymbols(design, Infinity);
  let best: ListedSymbol[] = [];
  for (let from = 0; from < all.length; from += LIKELIEST) {
    yield;
    best = strongestRivals([...best, ...all.slice(from, from + LIKELIEST)], sent, receiver, MOST_RIVALS);
  }
  return best;
}
