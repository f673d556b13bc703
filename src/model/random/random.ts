import { BLOCK, fillWords } from './xoshiro';
import { fillNormals, type UniformSource } from './ziggurat';

/** Where a stream starts: 128 bits, not all zero. */
export type Seed = readonly [number, number, number, number];

/** xoshiro128++ with the distributions that a simulation needs. It fills blocks, which keeps its state in registers. */
export class Random implements UniformSource {
  private readonly state: Int32Array;
  private readonly words = new Int32Array(BLOCK);
  private readonly normals = new Float64Array(BLOCK);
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

  fillComponents(target: Float64Array, from = 0, to = target.length): void {
    const { normals } = this;
    while (from < to) {
      if (this.nextNormal === BLOCK) this.refillNormals();
      let next = this.nextNormal;
      for (const end = Math.min(to, from + BLOCK - next); from < end;)
        target[from++] = Math.SQRT1_2 * normals[next++];
      this.nextNormal = next;
    }
  }

  /** √Gamma(shape) by Marsaglia and Tsang, for each shape, which is ½ or at least 1. `constants` are their `gammaConstant`s. */
  fillGammaRoots(target: Float64Array, shapes: Float64Array, constants: Float64Array): void {
    const { normals, words } = this;
    // The places in both blocks stay in registers, since a field would be stored and loaded again for each number.
    let { nextNormal, nextWord } = this;
    for (let i = 0; i < target.length;) {
      if (nextNormal === BLOCK || nextWord === BLOCK) {
        this.nextNormal = nextNormal;
        this.nextWord = nextWord;
        if (nextNormal === BLOCK) this.refillNormals();
        if (this.nextWord === BLOCK) this.refillWords();
        ({ nextNormal, nextWord } = this);
      }
      const x = normals[nextNormal++];
      if (shapes[i] < 1) {
        target[i++] = Math.SQRT1_2 * Math.abs(x);
        continue;
      }
      const centre = shapes[i] - 1 / 3;
      const step = constants[i] * x;
      const root = 1 + step;
      if (root <= 0) continue;
      const cube = root * root * root;
      const u = (words[nextWord++] + 0.5) * 2 ** -32 + 0.5;
      // The first test bounds the series of the second, and leaves it under one draw in fifty from a shape of 2.
      if (
        (1 - u) * (root + 1 - Math.abs(step)) > 1.5 * centre * (step * step) * (step * step) ||
        Math.log(u) < 0.5 * x * x + centre * (1 - cube + Math.log(cube))
      )
        target[i++] = Math.sqrt(centre * cube);
    }
    this.nextNormal = nextNormal;
    this.nextWord = nextWord;
  }

  private word(): number {
    if (this.nextWord === BLOCK) this.refillWords();
    return this.words[this.nextWord++];
  }

  private refillWords(): void {
    fillWords(this.state, this.words);
    this.nextWord = 0;
  }

  private refillNormals(): void {
    fillNormals(this.state, this, this.normals);
    this.nextNormal = 0;
  }
}

export function gammaConstant(shape: number): number {
  return 1 / Math.sqrt(9 * shape - 3);
}
