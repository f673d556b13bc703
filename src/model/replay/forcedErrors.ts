import { PrefixCode } from '../alphabets/prefixCode';
import { hammingDistance } from '../codes/code';
import type { Design } from '../schemes/design';
import { signalAt } from '../schemes/table';
import { groupAt } from '../shaping/symbolGroups';
import { classifyFrame, type Transmission, type ReplayedFrame, type Verdict } from './transmission';

const MOST_COMPETITORS = 512;

/** Symbols that could be mistaken for `symbol`, those that differ in the fewest antennas first. */
function competitorsOf(design: Design, symbol: number): number[] {
  const antennas = (of: number): readonly number[] => signalAt(design, of)?.antennas ?? [];
  const size = Number(design.size);
  const tried = new Set([...Array(Math.min(size, MOST_COMPETITORS)).keys(), size - 1]);
  tried.delete(symbol);
  const distance = (competitor: number): number => hammingDistance(antennas(symbol), antennas(competitor));
  return [...tried].toSorted((a, b) => distance(a) - distance(b));
}

/** Errors to force on a frame that came through right, so that it gets `verdict`. A single error is tried first. */
export function errorsToForce(
  design: Design,
  frameBits: number,
  frame: ReplayedFrame,
  verdict: Exclude<Verdict, 'right'>,
): Map<number, number> | null {
  const code = new PrefixCode(design.lengths);
  const { sent, position } = frame;
  const gets = (decided: number[]): boolean =>
    classifyFrame(code, frameBits, sent, decided).verdict === verdict;
  // An error a third of the way into the frame leaves good bits before it and slipped bits after it.
  const places = sent.map((_, i) => (i + Math.floor(sent.length / 3)) % sent.length);

  for (const wantsSlip of [true, false]) {
    for (const at of places.slice(0, 12)) {
      const competitors = competitorsOf(design, sent[at]).filter(
        (competitor) => (code.lengthOf[competitor] !== code.lengthOf[sent[at]]) === wantsSlip,
      );
      const found = competitors.slice(0, 40).find((competitor) => gets(sent.with(at, competitor)));
      if (found !== undefined) return new Map([[position + at, found]]);
    }
  }
  for (const extreme of [0, code.size - 1]) {
    const decided = [...sent];
    const forced = new Map<number, number>();
    for (const at of places.filter((place) => code.lengthOf[sent[place]] !== code.lengthOf[extreme])) {
      forced.set(position + at, (decided[at] = extreme));
      if (gets(decided)) return forced;
    }
  }
  return null;
}

/** The same forced errors for a fixed-length scheme: at the same bits, each to a nearest neighbour. */
export function mirrorForcedErrors(
  transmission: Transmission,
  design: Design,
  forced: ReadonlyMap<number, number>,
  other: Transmission,
  otherDesign: Design,
): Map<number, number> {
  const mirrored = new Map<number, number>();
  transmission.frames.forEach(({ position, sent }, index) => {
    const twin = other.frames[index];
    let bit = 0;
    sent.forEach((symbol, i) => {
      const at = Math.floor(bit / otherDesign.rate);
      if ((forced.get(position + i) ?? symbol) !== symbol)
        mirrored.set(twin.position + at, competitorsOf(otherDesign, twin.sent[at])[0]);
      bit += groupAt(design.groups, BigInt(symbol)).length;
    });
  });
  return mirrored;
}
