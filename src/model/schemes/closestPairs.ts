import type { Signal } from './design';

/** Distances this close, relatively, are equal: 0.7071 is meant as 1/√2. */
const SAME_DISTANCE = 1e-3;
const MOST_NAMED = 8;

export interface ClosestPairs {
  /** The least ‖x − x′‖², which for on-off symbols is the number of antennas in which they differ. */
  distance: number;
  count: number;
  /** For each symbol, how many lie at that distance from it, and the first few of them. */
  partners: { count: number; first: number[] }[];
}

function coordinates({ antennas, points }: Signal, txAntennas: number): Float64Array {
  const parts = new Float64Array(2 * txAntennas);
  antennas.forEach((antenna, at) => parts.set(points?.[at] ?? [1, 0], 2 * antenna));
  return parts;
}

/** Stops adding once the sum is past `limit`. */
function squaredDistance(a: Float64Array, b: Float64Array, limit: number): number {
  let sum = 0;
  for (let i = 0; i < a.length && sum <= limit; i++) sum += (a[i] - b[i]) ** 2;
  return sum;
}

/** Compares every pair twice: to find the least distance, and then to count those at it. */
export function closestPairs(signals: readonly Signal[], txAntennas: number): ClosestPairs {
  const vectors = signals.map((signal) => coordinates(signal, txAntennas));
  let distance = Infinity;
  for (let a = 0; a < vectors.length; a++)
    for (let b = 0; b < a; b++)
      distance = Math.min(distance, squaredDistance(vectors[a], vectors[b], distance));

  const limit = distance * (1 + SAME_DISTANCE);
  const partners = vectors.map(() => ({ count: 0, first: Array<number>() }));
  const note = (symbol: number, partner: number): void => {
    if (partners[symbol].count++ < MOST_NAMED) partners[symbol].first.push(partner);
  };
  for (let a = 0; a < vectors.length; a++)
    for (let b = 0; b < a; b++) {
      if (squaredDistance(vectors[a], vectors[b], limit) > limit) continue;
      note(a, b);
      note(b, a);
    }
  return { distance, count: partners.reduce((sum, { count }) => sum + count, 0) / 2, partners };
}
