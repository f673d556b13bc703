import { kernelArray, simd } from '../kernels/simd';
import { BLOCK, fillWords } from './xoshiro';

export interface UniformSource {
  bits(count: number): number;
  uniform(): number;
}

/** Marsaglia and Tsang's ziggurat of 256 layers: where the tail starts, and the area of a layer. */
const TAIL = 3.6541528853610088;
const LAYER_AREA = 4.92867323399e-3;
const EDGES = kernelArray(Float64Array, 257);
EDGES[0] = LAYER_AREA / bell(TAIL);
EDGES[1] = TAIL;
for (let i = 2; i < 256; i++)
  EDGES[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[i - 1] + bell(EDGES[i - 1])));
const HEIGHTS = EDGES.map(bell);

function bell(x: number): number {
  return Math.exp(-0.5 * x * x);
}

const state = kernelArray(Int32Array, 4);
const normals = kernelArray(Float64Array, BLOCK);
const misses = kernelArray(Int32Array, BLOCK);

/**
 * Draws a block of `normals` from `state`. The low 8 bits of a word pick the layer, and the other 24 give the sign
 * and the place in it. About one draw in seventy falls outside its layer's rectangle: `misses` gets 256·index + layer
 * for each of those, and their number is returned.
 */
export function plainZigguratBlock(): number {
  // Each miss overwrites a word that has been used.
  const words = misses;
  fillWords(state, words);
  let missed = 0;
  for (let i = 0; i < BLOCK; i++) {
    const layer = words[i] & 255;
    normals[i] = ((words[i] >> 7) | 1) * 2 ** -24 * EDGES[layer];
    if (Math.abs(normals[i]) >= EDGES[layer + 1]) misses[missed++] = (i << 8) | layer;
  }
  return missed;
}

function fastestZigguratBlock(): number {
  return simd
    ? simd.zigguratBlock(state.byteOffset, EDGES.byteOffset, normals.byteOffset, misses.byteOffset, BLOCK)
    : plainZigguratBlock();
}

/** Fills a block with N(0, 1) from the generator's state `from`. The few draws that need more take it from `source`. */
export function fillNormals(
  from: Int32Array,
  source: UniformSource,
  target: Float64Array,
  zigguratBlock = fastestZigguratBlock,
): void {
  for (let i = 0; i < 4; i++) state[i] = from[i];
  const missed = zigguratBlock();
  for (let i = 0; i < 4; i++) from[i] = state[i];
  for (let i = 0; i < missed; i++)
    normals[misses[i] >> 8] = normalAtEdge(misses[i] & 255, normals[misses[i] >> 8], source);
  target.set(normals);
}

function normalAtEdge(layer: number, x: number, source: UniformSource): number {
  for (;;) {
    if (Math.abs(x) < EDGES[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * normalTail(source);
    if (HEIGHTS[layer] + source.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < bell(x)) return x;
    layer = source.bits(8);
    x = (2 * source.uniform() - 1) * EDGES[layer];
  }
}

function normalTail(source: UniformSource): number {
  for (;;) {
    const excess = -Math.log(source.uniform()) / TAIL;
    if (-2 * Math.log(source.uniform()) > excess * excess) return TAIL + excess;
  }
}
