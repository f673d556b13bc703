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

/** How bits are cut into frames. With a channel for each frame, a frame is a packet by itself. */
export interface Framing {
  frameBits: number;
  fading: 'symbol' | 'frame';
}

/**
 * The bits that a symbol delivers, less those that it borrows from the next frame. Equal codewords need no frames,
 * though they pad the last symbol of a packet.
 */
export function framedRate({ lengths, rate }: Design, { frameBits, fading }: Framing): number {
  return lengths.length === 1 && fading === 'symbol'
    ? rate
    : frameBits / meanSymbolsPerFrame(lengths, frameBits);
}

/** The same for a symbol period. The idle symbol after unequal codewords takes time, though no energy. */
export function framedRateInTime(design: Design, framing: Framing): number {
  if (design.lengths.length === 1) return framedRate(design, framing);
  return framing.frameBits / (meanSymbolsPerFrame(design.lengths, framing.frameBits) + 1);
}
