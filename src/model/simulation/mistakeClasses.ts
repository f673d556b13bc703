import type { ChannelSpec } from '../channels/channel';
import { ListedGeometry } from '../theory/listedGeometry';
import { sampledRows } from '../theory/listedPairs';
import { PairCounter } from '../theory/pairCounter';
import type { PairGeometry } from '../theory/pairGeometry';
import { pairSpectrum } from './pairSpectrum';
import type { System } from './system';

/** Mistakes that are alike for the detector. */
export interface MistakeClass {
  geometry: PairGeometry;
  /** The bits by which the rival's codeword is longer. */
  extraBits: number;
  /** How many such rivals a symbol that is sent has, on average. */
  rivals: number;
  /** The bits that one such mistake costs on average, where the codewords are equally long. */
  wrongBits: number;
}

/** A screening looks at about this many pairs, in rows of a few sent symbols. */
const PAIRS = 10_000;
/** Past this size, a design with a rule gives its pairs more quickly by that. */
const MOST_LISTED = 16_384;
/** A `PairCounter` takes no negative length. */
const OFFSET = 2048;

/** Sums mistakes by their geometry and the difference of their lengths, with their bits beside them. */
class MistakeCounter {
  private readonly rivals: PairCounter;
  private readonly bits: PairCounter;

  constructor(channel: ChannelSpec) {
    [this.rivals, this.bits] = [new PairCounter(channel), new PairCounter(channel)];
  }

  add(geometry: PairGeometry, extraBits: number, rivals: number, wrongBits: number): void {
    this.rivals.add(geometry, 0, OFFSET + extraBits, rivals);
    if (wrongBits > 0) this.bits.add(geometry, 0, OFFSET + extraBits, rivals * wrongBits);
  }

  get classes(): MistakeClass[] {
    const bits = this.bits.classes;
    return this.rivals.classes.map((geometry, at) => ({
      geometry,
      extraBits: geometry.rivalLength - OFFSET,
      rivals: geometry.pairs,
      wrongBits: (bits.at(at)?.pairs ?? 0) / geometry.pairs,
    }));
  }
}

function addListed(
  { design, constellation, conditions }: System,
  countsBits: boolean,
  counter: MistakeCounter,
): void {
  const { code } = constellation;
  const geometry = new ListedGeometry(constellation, conditions.channel);
  const [sentBits, rivalBits] = [new Uint8Array(code.longest), new Uint8Array(code.longest)];
  function wrongBitsOf(rival: number, length: number): number {
    if (code.lengthOf[rival] !== length) return 1;
    code.write(rival, rivalBits, 0);
    let distance = 0;
    for (let bit = 0; bit < length; bit++) distance += sentBits[bit] ^ rivalBits[bit];
    return distance;
  }
  for (const [sent, standsFor] of sampledRows(design, PAIRS)) {
    geometry.send(sent);
    const length = code.write(sent, sentBits, 0);
    const share = standsFor * 2 ** -length;
    for (let rival = 0; rival < code.size && share > 0; rival++)
      if (rival !== sent)
        counter.add(
          geometry.to(rival),
          code.lengthOf[rival] - length,
          share,
          countsBits ? wrongBitsOf(rival, length) : 0,
        );
  }
}

/** The classes of a design's mistakes, from a sample of its pairs. Bits are compared only if `countsBits`. */
export function mistakesOf(system: System, countsBits: boolean): MistakeClass[] {
  const { rule, size, isOnOff, rate } = system.design;
  const counter = new MistakeCounter(system.conditions.channel);
  if (!rule || size <= MOST_LISTED) addListed(system, countsBits, counter);
  // A Gray label is wrong in one bit. A word's rank is wrong in many, which are understated here.
  else
    for (const pair of pairSpectrum(system).classes)
      counter.add(
        pair,
        pair.rivalLength - pair.sentLength,
        pair.pairs * 2 ** -pair.sentLength,
        isOnOff ? rate / 4 : 1,
      );
  return counter.classes;
}
