import { CosetGroups } from '../alphabets/cosetGroups';
import { Neighbours } from '../alphabets/neighbours';
import { isOn, type WordMask } from '../alphabets/wordMask';
import { isRayleigh } from '../channels/channel';
import type { Conditions } from '../conditions';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { PairCounter, type PairClass } from './pairCounter';
import { flipGeometry } from './pairGeometry';
import { strataOf, type Stratum } from './pairStrata';

const DRAWS_PER_ROUND = 60_000;
/** Finding a sent word is slow. Later rounds are there to make up for misses, so they need fewer of those words. */
const DRAWS_PER_SENT_WORD = { first: 8, later: 24 };
/** Draws that miss a symbol add noise. Rounds go on until its relative variance is down to this, or to their limit. */
const GREATEST_VARIANCE = 0.0015 ** 2;
const MOST_ROUNDS = 60;

/** eᴴ·R_t·e for the difference of two words. */
function correlatedSpread(word: WordMask, rival: WordMask, antennas: number, r: number): number {
  let [spread, carried] = [0, 0];
  for (let antenna = 0; antenna < antennas; antenna++) {
    const entry = Number(isOn(word, antenna)) - Number(isOn(rival, antenna));
    spread += entry * (entry + 2 * r * carried);
    carried = entry + r * carried;
  }
  return spread;
}

/** The pair classes of a large on-off design, estimated from a sample that is the same on every machine. */
export function cosetPairs(groups: CosetGroups, conditions: Conditions): PairClass[] {
  const { channel } = conditions;
  const antennas = groups.coset.checks.columns.length;
  const neighbours = new Neighbours(groups);
  const strata = strataOf(groups, neighbours, conditions);
  const total = strata.reduce((sum, { choice }) => sum + choice.total, 0);
  const random = new Random(streamsOf('pairs')(0));
  const counter = new PairCounter(channel);
  let [hits, misses, rounds] = [0, 0, 0];

  /** Evenly spaced classes around one word, which stands for `words` of its group. */
  function sampleAround(
    word: WordMask,
    words: number,
    draws: number,
    { group, classes, choice }: Stratum,
  ): void {
    neighbours.centreOn(word, group.weight);
    for (let draw = random.uniform(); draw < draws; draw++) {
      const at = choice.at(draw / draws);
      const { off, on } = classes[at];
      const ways = neighbours.draw(classes[at], random);
      const rival = ways > 0 ? groups.groupOf(neighbours.word, group.weight - off + on) : null;
      if (!rival) {
        misses++;
        continue;
      }
      hits++;
      const geometry = flipGeometry(group.weight, off, on);
      if (channel.txCorrelation > 0)
        geometry.spread = correlatedSpread(word, neighbours.word, antennas, channel.txCorrelation);
      counter.add(geometry, group.length, rival.length, (words * ways) / (draws * choice.chanceOf(at)));
    }
  }

  do {
    const drawsPerWord = DRAWS_PER_SENT_WORD[rounds === 0 ? 'first' : 'later'];
    for (const stratum of strata) {
      const { count, weight, firstRank } = stratum.group;
      const wanted = (DRAWS_PER_ROUND * stratum.choice.total) / total;
      const stretches = Math.min(Number(count), Math.ceil(wanted / drawsPerWord));
      for (let i = 1, from = 0n; i <= stretches; i++) {
        const to = (count * BigInt(i)) / BigInt(stretches);
        const word = groups.ranks.wordAt(weight, firstRank + from + random.below(to - from));
        sampleAround(word, Number(to - from), Math.ceil(wanted / stretches), stratum);
        from = to;
      }
    }
    rounds++;
  } while (
    isRayleigh(channel) &&
    rounds < MOST_ROUNDS &&
    misses / (hits + misses) / hits > GREATEST_VARIANCE
  );
  return counter.classes.map((each) => ({ ...each, pairs: each.pairs / rounds }));
}
