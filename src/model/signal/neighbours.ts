import type { Signal } from '../schemes/design';
import { buildDesign, type SchemeSpec } from '../schemes/schemes';
import { entryOf, type Gains } from './gains';
import { listSymbols, type ListedSymbol } from './listedSymbols';

/** The parameters of the detector's metric, which decide how near two symbols are. */
export interface DecisionMetric {
  gains: Gains;
  /** ρ */
  snr: number;
  costPerBit: number;
}

export const MOST_COMPETITORS = 135;

type InnerProduct = (a: Signal, b: Signal) => number;

const innerProducts = new WeakMap<Gains, InnerProduct>();

/** Re(aᴴ·HᴴH·b) for any two signals. With HᴴH at hand, its cost does not grow with N_R. */
function innerProductOf({ rxAntennas, estimatedChannel: h }: Gains): InnerProduct {
  const height = 2 * rxAntennas;
  const size = h.length / height;
  const [real, imaginary] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let x = 0;
      let y = 0;
      for (let from = i * height, to = j * height; from < (i + 1) * height; from += 2, to += 2) {
        x += h[from] * h[to] + h[from + 1] * h[to + 1];
        y += h[from] * h[to + 1] - h[from + 1] * h[to];
      }
      real[i * size + j] = real[j * size + i] = x;
      imaginary[i * size + j] = y;
      imaginary[j * size + i] = -y;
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
 * The `count` competitors of `sent` whose boundaries lie nearest to it, nearest first: those of least (d² + L)/d,
 * where d is the distance between the noiseless points and L the difference of their prior costs.
 */
export function strongestCompetitors(
  symbols: readonly ListedSymbol[],
  sent: ListedSymbol,
  { gains, snr, costPerBit }: DecisionMetric,
  count: number,
): ListedSymbol[] {
  const inner = innerProducts.get(gains) ?? innerProductOf(gains);
  innerProducts.set(gains, inner);
  const own = inner(sent.signal, sent.signal);
  const best: { competitor: ListedSymbol; margin: number }[] = [];
  for (const competitor of symbols) {
    if (competitor.symbol === sent.symbol) continue;
    const { signal, length } = competitor;
    const squared = Math.max(1e-12, snr * (own + inner(signal, signal) - 2 * inner(sent.signal, signal)));
    const margin = (squared + (length - sent.length) * costPerBit) / Math.sqrt(squared);
    if (best.length === count && margin >= best[count - 1].margin) continue;
    best.splice(best.findLastIndex((other) => other.margin <= margin) + 1, 0, { competitor, margin });
    if (best.length > count) best.pop();
  }
  return best.map(({ competitor }) => competitor);
}

/** The strongest competitors in the whole alphabet. Listing it takes too long for the page's own thread. */
export function shortlist(spec: SchemeSpec, sent: ListedSymbol, metric: DecisionMetric): ListedSymbol[] {
  return strongestCompetitors(listSymbols(buildDesign(spec), Infinity), sent, metric, MOST_COMPETITORS);
}
