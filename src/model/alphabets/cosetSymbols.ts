import { Random } from '../random/random';
import { WeightedChoice } from '../random/weightedChoice';
import { CosetGroups, type RankedGroup } from './cosetGroups';
import type { BitSource, Codebook, Symbols } from './symbols';
import { isOn, type WordMask } from './wordMask';

/** A symbol in use. Its place in its group and its word are each worked out when first needed. */
interface Ticket {
  group: RankedGroup;
  place: bigint | null;
  word: WordMask | null;
  /** Draws the place of a symbol that has neither. */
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
  private readonly tickets: Ticket[] = [];

  constructor(groups: CosetGroups) {
    this.groups = groups;
    this.choice = new WeightedChoice(groups.all.map(({ probability }) => probability));
    this.dimensions = groups.coset.checks.columns.length;
    this.longest = groups.all[groups.all.length - 1].length;
  }

  clear(): void {
    this.tickets.length = 0;
  }

  read(source: BitSource): number {
    if (source instanceof Random) return this.draw(source);
    let [node, depth] = [0n, 0];
    for (const group of this.groups.all) {
      for (let step; (step = Math.min(BITS_AT_ONCE, group.length - depth)) > 0; depth += step)
        node = (node << BigInt(step)) | BigInt(source.bits(step));
      if (node < group.count) return this.tickets.push({ group, place: node, word: null, random: null }) - 1;
      node -= group.count;
    }
    throw new RangeError('The prefix code is not complete.');
  }

  /** Fair bits choose a group by its probability and a place uniformly. Most places are never needed. */
  private draw(random: Random): number {
    const group = this.groups.all[this.choice.at(random.uniform())];
    return this.tickets.push({ group, place: null, word: null, random }) - 1;
  }

  /** The symbol of a word in `group`. */
  symbolOf(word: WordMask, group: RankedGroup): number {
    return this.tickets.push({ group, place: null, word: { ...word }, random: null }) - 1;
  }

  groupOf(symbol: number): RankedGroup {
    return this.tickets[symbol].group;
  }

  wordOf(symbol: number): WordMask {
    const ticket = this.tickets[symbol];
    const { weight, firstRank } = ticket.group;
    return (ticket.word ??= this.groups.ranks.wordAt(weight, firstRank + this.placeOf(ticket)));
  }

  length(symbol: number): number {
    return this.tickets[symbol].group.length;
  }

  write(symbol: number, bits: Uint8Array, at: number): number {
    const ticket = this.tickets[symbol];
    const { length, firstCodeword } = ticket.group;
    const digits = (firstCodeword + this.placeOf(ticket)).toString(2).padStart(length, '0');
    for (let i = 0; i < length && at + i < bits.length; i++) bits[at + i] = digits.charCodeAt(i) & 1;
    return at + length;
  }

  addTo(symbol: number, factor: number, vector: Float64Array): void {
    const word = this.wordOf(symbol);
    for (let antenna = 0; antenna < this.dimensions; antenna++)
      if (isOn(word, antenna)) vector[antenna] += factor;
  }

  private placeOf(ticket: Ticket): bigint {
    const { group, word, random } = ticket;
    if (random) ticket.place ??= random.below(group.count);
    else if (word) ticket.place ??= this.groups.ranks.rankOf(word, group.weight) - group.firstRank;
    return ticket.place ?? 0n;
  }
}
