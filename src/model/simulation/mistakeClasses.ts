import type { ChannelSpec } from '../channels/channel';
import { actsAsKnownRayleigh, isRayleigh } from '../channels/fadingEffects';
import type { PairPrecision } from '../theory/cosetPairs';
import { ListedGeometry } from '../theory/listedGeometry';
import { COUNTED_AT_ONCE, listedPairs, sampledRows } from '../theory/listedPairs';
import { onOffPairs } from '../theory/onOffPairs';
import { PairCounter, type PairClass } from '../theory/pairCounter';
import type { PairGeometry } from '../theory/pairGeometry';
import { pairSpectrum } from './pairSpectrum';
import type { System } from './system';

/** Mistakes that are alike for the detector. */
export interface MistakeClass {
  geometry: PairGeometry;
  /** The bits by which the competitor's codeword is longer. */
  extraBits: number;
  /** How many such competitors a symbol that is sent has, on average. */
  competitors: number;
  /** The bits that one such mistake costs on average, where the codewords are equally long. */
  wrongBits: number;
}

/** A screening looks at about this many pairs, in rows of a few sent symbols. */
const PAIRS = 10_000;
/** Past this size, a design with a rule gives its pairs more quickly by that. */
const MOST_LISTED = 16_384;
const OF_A_SCREENING: PairPrecision = { drawsPerRound: 2000, deviation: 0.03, mostRounds: 10 };
/** A `PairCounter` takes no negative length. */
const OFFSET = 2048;

/** Sums mistakes by their geometry and the difference of their lengths, with their bits beside them. */
class MistakeCounter {
  private readonly competitors: PairCounter;
  private readonly bits: PairCounter;

  constructor(channel: ChannelSpec) {
    [this.competitors, this.bits] = [new PairCounter(channel), new PairCounter(channel)];
  }

  add(geometry: PairGeometry, extraBits: number, competitors: number, wrongBits: number): void {
    this.competitors.add(geometry, 0, OFFSET + extraBits, competitors);
    if (wrongBits > 0) this.bits.add(geometry, 0, OFFSET + extraBits, competitors * wrongBits);
  }

  get classes(): MistakeClass[] {
    const bits = this.bits.classes;
    return this.competitors.classes.map((geometry, at) => ({
      geometry,
      extraBits: geometry.competitorLength - OFFSET,
      competitors: geometry.pairs,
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
  const [sentBits, competitorBits] = [new Uint8Array(code.longest), new Uint8Array(code.longest)];
  function wrongBitsOf(competitor: number, length: number): number {
    if (code.lengthOf[competitor] !== length) return 1;
    code.write(competitor, competitorBits, 0);
    let distance = 0;
    for (let bit = 0; bit < length; bit++) distance += sentBits[bit] ^ competitorBits[bit];
    return distance;
  }
  for (const [sent, standsFor] of sampledRows(design, PAIRS)) {
    geometry.send(sent);
    const length = code.write(sent, sentBits, 0);
    const share = standsFor * 2 ** -length;
    for (let competitor = 0; competitor < code.size && share > 0; competitor++)
      if (competitor !== sent)
        counter.add(
          geometry.to(competitor),
          code.lengthOf[competitor] - length,
          share,
          countsBits ? wrongBitsOf(competitor, length) : 0,
        );
  }
}

/** The factor by which `mistakesOf` may be too high. Where antennas look alike, a few sent symbols make most errors. */
export function samplingAllowance({ design, conditions }: System): number {
  return Number(design.size) ** 2 > PAIRS && !isRayleigh(conditions.channel) ? 1.6 : 1;
}

/** The classes of a design's mistakes, from a sample of its pairs. Bits are compared only if `countsBits`. */
export function mistakesOf(system: System, countsBits: boolean): MistakeClass[] {
  const { design, conditions } = system;
  const { rule, size, isOnOff, rate } = design;
  const counter = new MistakeCounter(conditions.channel);
  // A Gray label is wrong in one bit. A word's rank is wrong in many, which are understated here.
  const addPairs = (classes: readonly PairClass[]): void =>
    classes.forEach((pair) =>
      counter.add(
        pair,
        pair.competitorLength - pair.sentLength,
        pair.pairs * 2 ** -pair.sentLength,
        isOnOff ? rate / 4 : 1,
      ),
    );
  const isPlain = !countsBits && actsAsKnownRayleigh(conditions.channel);
  if (rule && size > (isPlain && isOnOff ? COUNTED_AT_ONCE : MOST_LISTED))
    addPairs(pairSpectrum(system, isRayleigh(conditions.channel) ? OF_A_SCREENING : undefined).classes);
  else if (isPlain && isOnOff) addPairs(onOffPairs(design, conditions.channel, sampledRows(design, PAIRS)));
  else if (isPlain)
    addPairs(listedPairs(system.constellation, conditions.channel, sampledRows(design, PAIRS)));
  else addListed(system, countsBits, counter);
  return counter.classes;
}
