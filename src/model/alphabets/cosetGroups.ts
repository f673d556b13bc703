import { sizeOf, type Coset } from '../codes/code';
import type { Design } from '../schemes/design';
import { probabilityOf, type SymbolGroup } from '../shaping/symbolGroups';
import { comesAfter, type WordMask } from './wordMask';
import { WordRanks } from './wordRanks';

/** A group of symbols, with where it lies among the words of its weight and among the codewords. */
export interface RankedGroup extends SymbolGroup {
  index: number;
  /** How often any symbol of the group is sent. */
  probability: number;
  firstRank: bigint;
  firstCodeword: bigint;
  lastWord: WordMask;
}

/** Which words of a coset are a design's symbols, and how long their codewords are. */
export class CosetGroups {
  readonly coset: Coset;
  readonly ranks: WordRanks;
  readonly all: RankedGroup[] = [];
  /** Has an entry, which may be empty, for each weight from 0 to N_T. */
  readonly byWeight: RankedGroup[][];

  constructor({ groups, txAntennas }: Design, coset: Coset) {
    this.coset = coset;
    this.ranks = new WordRanks(coset);
    this.byWeight = Array.from({ length: txAntennas + 1 }, () => []);
    for (const group of groups) {
      const [before, ofWeight] = [this.all.at(-1), this.byWeight[group.weight]];
      const firstRank = sizeOf(ofWeight);
      // Spread syntax would give these objects several shapes, and slow the loops that read them.
      const ranked = {
        weight: group.weight,
        length: group.length,
        count: group.count,
        index: this.all.length,
        probability: probabilityOf(group),
        firstRank,
        firstCodeword: before
          ? (before.firstCodeword + before.count) << BigInt(group.length - before.length)
          : 0n,
        lastWord: this.ranks.wordAt(group.weight, firstRank + group.count - 1n),
      };
      this.all.push(ranked);
      ofWeight.push(ranked);
    }
  }

  /** The group of a word of the coset, or null where the design does not use the word. */
  groupOf(word: WordMask, weight: number): RankedGroup | null {
    const groups = this.byWeight[weight];
    for (let i = 0; i < groups.length; i++) if (!comesAfter(word, groups[i].lastWord)) return groups[i];
    return null;
  }
}
