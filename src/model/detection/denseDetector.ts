import type { Constellation } from '../alphabets/constellation';

/** A symbol's MAP metric in unit noise, in its two parts: ‖y − √ρ·H·x‖² and ℓ(x)·ln 2. */
export interface ScoredSymbol {
  symbol: number;
  distance: number;
  prior: number;
}

/** vector += factor·A·x_symbol, for a real matrix A stored column by column. */
export function addReceived(
  { start, entryDimension, entryValue }: Constellation,
  matrix: Float64Array,
  symbol: number,
  factor: number,
  vector: Float64Array,
): void {
  for (let entry = start[symbol]; entry < start[symbol + 1]; entry++) {
    const from = entryDimension[entry] * vector.length;
    const amplitude = factor * entryValue[entry];
    for (let row = 0; row < vector.length; row++) vector[row] += amplitude * matrix[from + row];
  }
}

/** The plain detector: scores every symbol, best first. The Frame view shows its scores, and tests check the searches against it. */
export function rankSymbols(
  constellation: Constellation,
  matrix: Float64Array,
  received: Float64Array,
  snr: number,
  costPerBit: number,
): ScoredSymbol[] {
  const residual = new Float64Array(received.length);
  const candidates = Array.from(constellation.code.lengthOf, (length, symbol) => {
    residual.set(received);
    addReceived(constellation, matrix, symbol, -Math.sqrt(snr), residual);
    return { symbol, distance: residual.reduce((sum, x) => sum + x * x, 0), prior: length * costPerBit };
  });
  return candidates.toSorted((a, b) => a.distance + a.prior - (b.distance + b.prior));
}

/** The same detector for many vectors on one channel: it finds each symbol's noiseless point once. */
export function denseDecider(
  constellation: Constellation,
  matrix: Float64Array,
  height: number,
  snr: number,
  costPerBit: number,
): (received: Float64Array) => number {
  const { lengthOf } = constellation.code;
  const points = Array.from(lengthOf, (_, symbol) => {
    const point = new Float64Array(height);
    addReceived(constellation, matrix, symbol, Math.sqrt(snr), point);
    return point;
  });
  return (received) => {
    let [winner, least] = [0, Infinity];
    for (let symbol = 0; symbol < points.length; symbol++) {
      const point = points[symbol];
      let metric = lengthOf[symbol] * costPerBit;
      for (let row = 0; row < height && metric < least; row++) {
        const gap = received[row] - point[row];
        metric += gap * gap;
      }
      if (metric >= least) continue;
      winner = symbol;
      least = metric;
    }
    return winner;
  };
}
