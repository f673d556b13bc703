/** Where a stream starts: 128 bits, not all zero. */
export type Seed = readonly [number, number, number, number];

const BLOCK = 512;

/** Marsaglia and Tsang's ziggurat of 256 layers: where the tail starts, and the area of a layer. */
const TAIL = 3.6541528853610088;
const LAYER_AREA = 4.92867323399e-3;
const EDGES = new Float64Array(257);
EDGES[0] = LAYER_AREA / bell(TAIL);
EDGES[1] = TAIL;
for (let i = 2; i < 256; i++)
  EDGES[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[i - 1] + bell(EDGES[i - 1])));
const HEIGHTS = EDGES.map(bell);

function bell(x: number): number {
  return Math.exp(-0.5 * x * x);
}

/** xoshiro128++ with the distributions that a simulation needs. It fills blocks, which keeps its state in registers. */
export class Random {
  private readonly state: Int32Array;
  private readonly words = new Int32Array(BLOCK);
  private readonly normals = new Float64Array(BLOCK);
  private readonly normalWords = new Int32Array(BLOCK);
  private nextWord = BLOCK;
  private nextNormal = BLOCK;

  constructor(seed: Seed) {
    this.state = Int32Array.from(seed);
  }

  /** `count` fair bits, 1 to 30 of them, as a number. */
  bits(count: number): number {
    return this.word() >>> (32 - count);
  }

  /** Uniform on (0, 1). */
  uniform(): number {
    return (this.word() + 0.5) * 2 ** -32 + 0.5;
  }

  /** A whole number from 0 up to a `limit` of at most 2^64. Taking 90 bits makes the modulo bias negligible. */
  below(limit: bigint): bigint {
    return (
      ((BigInt(this.bits(30) * 2 ** 20 + this.bits(20)) << 40n) |
        BigInt(this.bits(20) * 2 ** 20 + this.bits(20))) %
      limit
    );
  }

  /** N(0, 1). */
  normal(): number {
    if (this.nextNormal === BLOCK) this.refillNormals();
    return this.normals[this.nextNormal++];
  }

  /** N(0, ½): one real part of CN(0, 1). */
  component(): number {
    return Math.SQRT1_2 * this.normal();
  }

  fillComponents(target: Float64Array): void {
    for (let i = 0; i < target.length; i++) target[i] = this.component();
  }

  /** Gamma(shape) for shape ≥ 1, by Marsaglia and Tsang. `constant` is `gammaConstant(shape)`, computed once. */
  gamma(shape: number, constant: number): number {
    const centre = shape - 1 / 3;
    for (;;) {
      const x = this.normal();
      const root = 1 + constant * x;
      if (root <= 0) continue;
      const cube = root * root * root;
      const square = x * x;
      const u = this.uniform();
      if (u < 1 - 0.0331 * square * square) return centre * cube;
      if (Math.log(u) < 0.5 * square + centre * (1 - cube + Math.log(cube))) return centre * cube;
    }
  }

  private word(): number {
    if (this.nextWord === BLOCK) {
      this.generate(this.words);
      this.nextWord = 0;
    }
    return this.words[this.nextWord++];
  }

  private generate(target: Int32Array): void {
    const { state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let i = 0; i < BLOCK; i++) {
      const sum = (a + d) | 0;
      target[i] = ((sum << 7) | (sum >>> 25)) + a;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
  }

  /** The low 8 bits of a word pick the layer; the other 24 give the sign and the place in it. */
  private refillNormals(): void {
    const { normals, normalWords } = this;
    this.generate(normalWords);
    for (let i = 0; i < BLOCK; i++) {
      const layer = normalWords[i] & 255;
      const x = ((normalWords[i] >> 8) + 0.5) * 2 ** -23 * EDGES[layer];
      normals[i] = Math.abs(x) < EDGES[layer + 1] ? x : this.normalAtEdge(layer, x);
    }
    this.nextNormal = 0;
  }

  /** Finishes a draw that fell outside its layer's rectangle, as about one in seventy does. */
  private normalAtEdge(layer: number, x: number): number {
    for (;;) {
      if (Math.abs(x) < EDGES[layer + 1]) return x;
      if (layer === 0) return Math.sign(x) * this.normalTail();
      if (HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < bell(x)) return x;
      layer = this.bits(8);
      x = (2 * this.uniform() - 1) * EDGES[layer];
    }
  }

  private normalTail(): number {
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL;
      if (-2 * Math.log(this.uniform()) > excess * excess) return TAIL + excess;
    }
  }
}

export function gammaConstant(shape: number): number {
  return 1 / Math.sqrt(9 * shape - 3);
}
