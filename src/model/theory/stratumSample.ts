import type { CosetGroups, RankedGroup } from '../alphabets/cosetGroups';
import type { Neighbours } from '../alphabets/neighbours';
import { isOn, type WordMask } from '../alphabets/wordMask';
import type { Random } from '../random/random';
import type { PairCounter } from './pairCounter';
import { flipGeometry, type PairGeometry } from './pairGeometry';
import type { Stratum } from './pairStrata';

/** What the samples of one design's strata share. */
export interface PairSampling {
  groups: CosetGroups;
  neighbours: Neighbours;
  random: Random;
  txCorrelation: number;
  /** Null where the line of sight, if there is one, is all ones. */
  steering: Float64Array | null;
  counter: PairCounter;
  /** The draws that found a symbol, and those that did not. */
  hits: number;
  misses: number;
}

/** eᴴ·R_t·e for the difference of two words. */
function correlatedDistanceSquared(
  word: WordMask,
  competitor: WordMask,
  antennas: number,
  r: number,
): number {
  let [distanceSquared, carried] = [0, 0];
  for (let antenna = 0; antenna < antennas; antenna++) {
    const entry = Number(isOn(word, antenna)) - Number(isOn(competitor, antenna));
    distanceSquared += entry * (entry + 2 * r * carried);
    carried = entry + r * carried;
  }
  return distanceSquared;
}

/** |Σ steering[k]·e[k]|² for the difference of two words. */
function steeredDistanceSquared(
  word: WordMask,
  competitor: WordMask,
  antennas: number,
  steering: Float64Array,
): number {
  let [real, imaginary] = [0, 0];
  for (let antenna = 0; antenna < antennas; antenna++) {
    const entry = Number(isOn(word, antenna)) - Number(isOn(competitor, antenna));
    real += entry * steering[2 * antenna];
    imaginary += entry * steering[2 * antenna + 1];
  }
  return real * real + imaginary * imaginary;
}

/**
 * Draws pairs whose sent symbol is in one stratum. Where all antennas look alike, the class of flips and the
 * competitor's group determine a pair's geometry, so pairs are summed by those two and added to the counter at the end.
 */
export class StratumSample {
  readonly stratum: Stratum;
  private readonly sampling: PairSampling;
  /** The most groups of any one weight. */
  private readonly slots: number;
  private readonly sums: Float64Array;

  constructor(stratum: Stratum, sampling: PairSampling) {
    this.stratum = stratum;
    this.sampling = sampling;
    this.slots = Math.max(...sampling.groups.byWeight.map(({ length }) => length));
    this.sums = new Float64Array(this.slots * stratum.classes.length);
  }

  /** Cuts the group into equal stretches, and takes one sent word from each. */
  draw(draws: number, drawsPerWord: number): void {
    const { groups, random } = this.sampling;
    const { count, weight, firstRank } = this.stratum.group;
    const stretches = Math.min(Number(count), Math.ceil(draws / drawsPerWord));
    for (let i = 1, from = 0n; i <= stretches; i++) {
      const to = (count * BigInt(i)) / BigInt(stretches);
      const word = groups.ranks.wordAt(weight, firstRank + from + random.below(to - from));
      this.drawAround(word, Number(to - from), Math.ceil(draws / stretches));
      from = to;
    }
  }

  /** Hands the sums to the counter. */
  finish(): void {
    const { group, classes } = this.stratum;
    classes.forEach(({ off, on }, at) => {
      for (const competitor of this.sampling.groups.byWeight[group.weight - off + on]) {
        const pairs = this.sums[this.slotOf(at, competitor)];
        if (pairs > 0) this.count(at, competitor, pairs);
      }
    });
  }

  /** Evenly spaced classes around one word, which stands for `words` of its group. */
  private drawAround(word: WordMask, words: number, draws: number): void {
    const { sampling } = this;
    const { groups, neighbours, random, txCorrelation, steering } = sampling;
    const { group, classes, choice } = this.stratum;
    const antennas = groups.coset.checks.columns.length;
    neighbours.centreOn(word, group.weight);
    for (let draw = random.uniform(); draw < draws; draw++) {
      const at = choice.at(draw / draws);
      const { off, on } = classes[at];
      const ways = neighbours.draw(classes[at], random);
      const competitor = ways > 0 ? groups.groupOf(neighbours.word, group.weight - off + on) : null;
      if (!competitor) {
        sampling.misses++;
        continue;
      }
      sampling.hits++;
      const pairs = (words * ways) / draws;
      if (txCorrelation === 0 && !steering) this.sums[this.slotOf(at, competitor)] += pairs;
      else
        this.count(at, competitor, pairs, {
          distanceSquared: correlatedDistanceSquared(word, neighbours.word, antennas, txCorrelation),
          ...(steering && { sumSquared: steeredDistanceSquared(word, neighbours.word, antennas, steering) }),
        });
    }
  }

  /** The groups of one weight are consecutive, so no two of them leave the same remainder. */
  private slotOf(at: number, competitor: RankedGroup): number {
    return at * this.slots + (competitor.index % this.slots);
  }

  private count(at: number, competitor: RankedGroup, pairs: number, own?: Partial<PairGeometry>): void {
    const { group, classes, choice } = this.stratum;
    const geometry = Object.assign(flipGeometry(group.weight, classes[at].off, classes[at].on), own);
    this.sampling.counter.add(geometry, group.length, competitor.length, pairs / choice.chanceOf(at));
  }
}
