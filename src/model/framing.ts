import type { Design } from './schemes/design';
import { probabilityOf, type LengthClass } from './shaping/symbolGroups';

const known = new WeakMap<readonly LengthClass[], { frameBits: number; symbols: number }>();

/** N(k) = 1 + Σ p_ℓ·N(k − ℓ): the mean number of codewords that cover a frame of k bits. */
export function meanSymbolsPerFrame(lengths: readonly LengthClass[], frameBits: number): number {
  const last = known.get(lengths);
  if (last?.frameBits === frameBits) return last.symbols;
  const chances = lengths.map(probabilityOf);
  const means = new Float64Array(frameBits + 1);
  for (let bits = 1; bits <= frameBits; bits++)
    means[bits] = lengths.reduce(
      (sum, { length }, i) => sum + chances[i] * means[Math.max(0, bits - length)],
      1,
    );
  known.set(lengths, { frameBits, symbols: means[frameBits] });
  return means[frameBits];
}

/** The bits that a symbol delivers, less those that it borrows from the next frame. Equal codewords need no frames. */
export function framedRate({ lengths, rate }: Design, frameBits: number): number {
  return lengths.length === 1 ? rate : frameBits / meanSymbolsPerFrame(lengths, frameBits);
}

/** The same for a symbol period. The idle symbol after each frame takes time, though no energy. */
export function framedRateInTime({ lengths, rate }: Design, frameBits: number): number {
  return lengths.length === 1 ? rate : frameBits / (meanSymbolsPerFrame(lengths, frameBits) + 1);
}
