import { ListedGeometry } from '../theory/listedGeometry';
import { sampledRows } from '../theory/listedPairs';
import { PairCounter, type PairClass } from '../theory/pairCounter';
import { pairSpectrum } from './pairSpectrum';
import { System } from './system';

/** Pairs that are alike, with the bits that mistaking one for the other costs if their codewords are equally long. */
export interface Mistake extends PairClass {
  wrongBits: number;
}

/** A screening looks at about this many pairs, in rows of a few sent symbols. */
const PAIRS = 24_000;

function hammingDistance(a: Uint8Array, b: Uint8Array, length: number): number {
  let distance = 0;
  for (let bit = 0; bit < length; bit++) distance += a[bit] ^ b[bit];
  return distance;
}

function listedMistakes(
  { design, constellation, conditions: { channel } }: System,
  countsBits: boolean,
): Mistake[] {
  const { code } = constellation;
  const geometry = new ListedGeometry(constellation, channel);
  const counters = new Map<number, PairCounter>();
  const [sentBits, rivalBits] = [new Uint8Array(code.longest), new Uint8Array(code.longest)];
  for (const [sent, standsFor] of sampledRows(design, PAIRS)) {
    geometry.send(sent);
    const length = code.write(sent, sentBits, 0);
    for (let rival = 0; rival < code.size; rival++) {
      if (rival === sent) continue;
      const isCounted = countsBits && code.write(rival, rivalBits, 0) === length;
      const wrongBits = isCounted ? hammingDistance(sentBits, rivalBits, length) : 0;
      if (!counters.has(wrongBits)) counters.set(wrongBits, new PairCounter(channel));
      counters.get(wrongBits)?.add(geometry.to(rival), length, code.lengthOf[rival], standsFor);
    }
  }
  return [...counters].flatMap(([wrongBits, { classes }]) => classes.map((pair) => ({ ...pair, wrongBits })));
}

/** Past this size, a design with a rule gives its pairs more quickly by that. */
const MOST_LISTED = 16_384;

/** The classes of a design's pairs, from a sample. Bits are compared only if `countsBits`. */
export function mistakesOf(system: System, countsBits: boolean): Mistake[] {
  const { rule, size, isOnOff, rate } = system.design;
  if (!rule || size <= MOST_LISTED) return listedMistakes(system, countsBits);
  // A Gray label is wrong in one bit. A word's rank is wrong in many, which are understated here.
  return pairSpectrum(system).classes.map((pair) => ({ ...pair, wrongBits: isOnOff ? rate / 4 : 1 }));
}
