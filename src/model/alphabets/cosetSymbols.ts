import { Random } from '../random/random';
import { WeightedChoice } from '../random/weightedChoice';
import type { CosetGroups, RankedGroup } from './cosetGroups';
import type { BitSource, Codebook, Symbols } from './symbols';
import { isOn, type WordMask } from './wordMask';

/** A symbol in use. Its place in its group and its word are each worked out when first needed. */
interface SymbolRecord {
  group: RankedGroup;
  place: bigint | null;
  word: WordMask | null;
  /** Set for a symbol drawn at random, whose place is then drawn from it when first needed. */
  random: Random | null;
}

const BITS_AT_ONCE = 30;

/** On-off symbols by rank, for up to 2^64 − 1 of them. */
export class CosetSymbols implements Symbols, Codebook {
  readonly code: Codebook = this;
  readonly parts = 1;
  readonly dimensions: number;
  readonly longest: number;
  readonly groups: CosetGroups;
  private readonly choice: WeightedChoice;
  private readonly records: SymbolRecord[] = [];

  constructor(groups: CosetGroups) {
    this.groups = groups;
    this.choice = new WeightedChoice(groups.all.map(({ probability }) => probability));
    this.dimensions = groups.coset.checks.columns.length;
    this.longest = groups.all[groups.all.length - 1].length;
  }

  clear(): void {
    this.records.length = 0;
  }

  read(source: BitSource): number {
    if (source instanceof Random) return this.draw(source);
    let [node, depth] = [0n, 0];
    for (const group of this.groups.all) {
      for (let step; (step = Math.min(BITS_AT_ONCE, group.length - depth)) > 0; depth += step)
        node = (node << BigInt(step)) | BigInt(source.bits(step));
      if (node < group.count) return this.records.push({ group, place: node, word: null, random: null }) - 1;
      node -= group.count;
    }
    throw new RangeError('The prefix code is not complete.');
  }

  /** Same distribution as reading fair bits. Only the group is drawn now, since most places are never needed. */
  private draw(random: Random): number {
    const group = this.groups.all[this.choice.at(random.uniform())];
    return this.records.push({ group, place: null, word: null, random }) - 1;
  }

  /** The symbol of a word in `group`. */
  symbolOf(word: WordMask, group: RankedGroup): number {
    return this.records.push({ group, place: null, word: { ...word }, random: null }) - 1;
  }

  groupOf(symbol: number): RankedGroup {
    return this.records[symbol].group;
  }

  wordOf(symbol: number): WordMask {
    const record = this.records[symbol];
    const { weight, firstRank } = record.group;
    return (record.word ??= this.groups.ranks.wordAt(weight, firstRank + this.placeOf(record)));
  }

  length(symbol: number): number {
    return this.records[symbol].group.length;
  }

  write(symbol: number, bits: Uint8Array, at: number): number {
    const record = this.records[symbol];
    const { length, firstCodeword } = record.group;
    const digits = (firstCodeword + this.placeOf(record)).toString(2).padStart(length, '0');
    for (let i = 0; i < length && at + i < bits.length; i++) bits[at + i] = digits.charCodeAt(i) & 1;
    return at + length;
  }

  energyOf(symbol: number): number {
    return this.groupOf(symbol).weight;
  }

  addTo(symbol: number, factor: number, vector: Float64Array): void {
    const word = this.wordOf(symbol);
    for (let antenna = 0; antenna < this.dimensions; antenna++)
      if (isOn(word, antenna)) vector[antenna] += factor;
  }

  private placeOf(record: SymbolRecord): bigint {
    const { group, word, random } = record;
    if (random) record.place ??= random.below(group.count);
    else if (word) record.place ??= this.groups.ranks.rankOf(word, group.weight) - group.firstRank;
    return record.place ?? 0n;
  }
}
