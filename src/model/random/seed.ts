import type { Seed } from './random';

/** MurmurHash3's finaliser: a bijection on 32 bits in which every bit moves every other. */
function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/**
 * The numbered streams that belong to `name`. Each word of a seed is a bijection of the number,
 * so two streams of one name never start alike; different names differ by a 128-bit hash.
 */
export function streamsOf(name: string): (stream: number) => Seed {
  const [a, b, c, d] = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x452821e6].map((hash) => {
    for (let i = 0; i < name.length; i++) hash = scramble(hash ^ name.charCodeAt(i)) + i;
    return hash;
  });
  return (stream) => {
    const mixed = scramble(stream);
    return [scramble(a ^ mixed), scramble(b + mixed), scramble(c - mixed), scramble(d ^ ~mixed)];
  };
}
