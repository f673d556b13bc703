import type { Random } from '../random/random';
import type { CosetGroups } from './cosetGroups';
import { flip, isOn, type WordMask } from './wordMask';

/** The words that differ from a given one in `off` antennas switched off and `on` switched on. */
export interface FlipClass {
  off: number;
  on: number;
  /** About how many of them are words of the coset. Exact up to distance 2. */
  count: number;
}

/** Pascal's triangle. Its rows are typed, since a row of larger numbers would otherwise make the engine compile `draw` anew. */
const CHOOSE = [Float64Array.of(1)];
for (let n = 1; n <= 64; n++)
  CHOOSE.push(Float64Array.of(...CHOOSE[n - 1], 0).map((right, k) => right + (CHOOSE[n - 1][k - 1] ?? 0)));

/** Draws words of a coset near a given one, class by class. */
export class Neighbours {
  /** The word last drawn. */
  readonly word: WordMask = { low: 0, high: 0 };
  private readonly groups: CosetGroups;
  private readonly columns: Int32Array;
  /** By distance: the share of all differences that lead to another word of the coset. */
  private readonly density: Float64Array;
  /** By syndrome, the antenna whose column it is, or −1. Null up to distance 2, where all columns are alike. */
  private readonly antennaOf: Int8Array | null;
  /** The centre's active antennas, then its others. */
  private readonly antennas: Uint8Array;
  private centre: WordMask = this.word;
  private weight = 0;

  constructor(groups: CosetGroups) {
    const { columns, rank } = groups.coset.checks;
    this.groups = groups;
    this.columns = Int32Array.from(columns);
    this.density = CHOOSE[columns.length].map(
      (all, distance) => Number(groups.ranks.count(0, distance, 0)) / all,
    );
    this.antennaOf =
      columns[0] === columns[1] ? null : Int8Array.from({ length: 1 << rank }, (_, s) => columns.indexOf(s));
    this.antennas = new Uint8Array(columns.length);
  }

  /** Every class that can hold a symbol, around a word of `weight`. */
  classesAround(weight: number): FlipClass[] {
    const idle = this.columns.length - weight;
    const classes: FlipClass[] = [];
    for (let off = 0; off <= weight; off++) {
      for (let on = off === 0 ? 1 : 0; on <= idle; on++) {
        const count = CHOOSE[weight][off] * CHOOSE[idle][on] * this.density[off + on];
        if (count > 0 && this.groups.byWeight[weight - off + on].length > 0) classes.push({ off, on, count });
      }
    }
    return classes;
  }

  centreOn(centre: WordMask, weight: number): void {
    this.centre = centre;
    this.weight = weight;
    for (let antenna = 0, active = 0, idle = weight; antenna < this.antennas.length; antenna++)
      this.antennas[isOn(centre, antenna) ? active++ : idle++] = antenna;
  }

  /**
   * Puts a word of the class into `word`, and returns the reciprocal of its probability, or 0 if no word was found.
   * Few random differences are codewords, so from distance 3 the last antenna is chosen to make the syndrome zero.
   */
  draw({ off, on }: FlipClass, random: Random): number {
    const { word, centre, weight, antennaOf } = this;
    const idle = this.columns.length - weight;
    const endsOff = on === 0 || (off > 0 && weight > idle);
    const freeOff = antennaOf && endsOff ? off - 1 : off;
    const freeOn = antennaOf && !endsOff ? on - 1 : on;
    word.low = centre.low;
    word.high = centre.high;
    const syndrome = this.flipSome(0, weight, freeOff, random) ^ this.flipSome(weight, idle, freeOn, random);
    const ways = CHOOSE[weight][freeOff] * CHOOSE[idle][freeOn];
    if (!antennaOf) return ways;
    const last = antennaOf[syndrome];
    if (last < 0 || isOn(centre, last) !== endsOff || isOn(word, last) !== endsOff) return 0;
    flip(word, last);
    // Any of the flipped antennas on that side could have been the last.
    return ways / (endsOff ? off : on);
  }

  /** Flips `count` of the `size` antennas listed from `from`, by a partial shuffle, and returns their syndrome. */
  private flipSome(from: number, size: number, count: number, random: Random): number {
    const { antennas } = this;
    let syndrome = 0;
    for (let i = 0; i < count; i++) {
      const at = from + i + Math.floor(random.uniform() * (size - i));
      const antenna = antennas[at];
      antennas[at] = antennas[from + i];
      antennas[from + i] = antenna;
      flip(this.word, antenna);
      syndrome ^= this.columns[antenna];
    }
    return syndrome;
  }
}
