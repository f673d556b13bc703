import { CosetGroups, type RankedGroup } from '../alphabets/cosetGroups';
import { Neighbours, type FlipClass } from '../alphabets/neighbours';
import { isOn, type WordMask } from '../alphabets/wordMask';
import { sizeOf } from '../codes/code';
import { priorCostPerBit, type Conditions } from '../conditions';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { WeightedChoice } from '../random/weightedChoice';
import { PairCounter, type PairClass } from './pairCounter';
import { flipGeometry } from './pairGeometry';
import { pairwiseError } from './pairwiseError';

/** With these many pairs, the bound's standard error is about 0.2%. From distance 3, many draws miss. */
const PAIRS = { everyWord: 80_000, sparse: 400_000 };
const PAIRS_PER_SENT_WORD = 24;
/** Values of ρ·N_R at which the sample must serve. */
const PROBES = [0.3, 3, 12, 50, 1e5];

interface Stratum {
  group: RankedGroup;
  classes: FlipClass[];
  /** By class: its greatest share of the bound at any of the probes. */
  shares: number[];
}

/** Weighs each class of flips by a rough guess at its part in the union bound. */
function strataOf(groups: CosetGroups, neighbours: Neighbours, conditions: Conditions): Stratum[] {
  const { rxAntennas } = conditions;
  const cost = priorCostPerBit(conditions);
  // Where a design uses a share p of a weight's words, the noise of a sample is least with √p of the draws.
  const usage = groups.byWeight.map((ofWeight, weight) =>
    Math.sqrt(Number(sizeOf(ofWeight)) / Number(groups.ranks.count(0, weight, groups.coset.syndrome))),
  );
  const likeliest = groups.byWeight.map(
    (ofWeight) => ofWeight.toSorted((a, b) => b.probability - a.probability)[0],
  );
  const known = new Map<number, number[]>();
  function errorsAt(distance: number, longer: number): number[] {
    const key = 128 * longer + distance;
    const errors =
      known.get(key) ??
      PROBES.map((probe) => pairwiseError((probe / rxAntennas) * distance, cost * longer, rxAntennas));
    known.set(key, errors);
    return errors;
  }

  const totals = PROBES.map(() => 0);
  const guessed = groups.all
    .filter(({ probability }) => probability > 1e-30)
    .map((group) => {
      const classes = neighbours.classesAround(group.weight);
      const parts = classes.map(({ off, on, count }) => {
        const weight = group.weight - off + on;
        const pairs = group.probability * count * (off === on ? 1 : usage[weight]);
        const errors = errorsAt(off + on, likeliest[weight].length - group.length);
        errors.forEach((error, probe) => (totals[probe] += pairs * error));
        return { pairs, errors };
      });
      return { group, classes, parts };
    });
  return guessed.map(({ group, classes, parts }) => ({
    group,
    classes,
    shares: parts.map(({ pairs, errors }) =>
      errors.reduce((most, error, probe) => Math.max(most, (pairs * error) / totals[probe]), 0),
    ),
  }));
}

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
  const { columns, rank } = groups.coset.checks;
  const neighbours = new Neighbours(groups);
  const strata = strataOf(groups, neighbours, conditions);
  const total = strata.reduce((sum, { shares }) => shares.reduce((a, b) => a + b, sum), 0);
  const random = new Random(streamsOf('pairs')(0));
  const counter = new PairCounter(channel);

  for (const { group, classes, shares } of strata) {
    const choice = new WeightedChoice(shares);
    if (choice.total < 1e-7 * total) continue;
    const wanted = ((rank > 1 ? PAIRS.sparse : PAIRS.everyWord) * choice.total) / total;
    const words = Math.min(Number(group.count), Math.ceil(wanted / PAIRS_PER_SENT_WORD));
    const draws = Math.ceil(wanted / words);
    for (let i = 0; i < words; i++) {
      // One word from each of equal stretches of the group, and evenly spaced classes around it.
      const [from, to] = [i, i + 1].map((edge) => (group.count * BigInt(edge)) / BigInt(words));
      const word = groups.ranks.wordAt(group.weight, group.firstRank + from + random.below(to - from));
      neighbours.centreOn(word, group.weight);
      for (let draw = random.uniform(); draw < draws; draw++) {
        const at = choice.at(draw / draws);
        const { off, on } = classes[at];
        const ways = neighbours.draw(classes[at], random);
        const rival = ways > 0 ? groups.groupOf(neighbours.word, group.weight - off + on) : null;
        if (!rival) continue;
        const geometry = flipGeometry(group.weight, off, on);
        if (channel.txCorrelation > 0)
          geometry.spread = correlatedSpread(word, neighbours.word, columns.length, channel.txCorrelation);
        counter.add(
          geometry,
          group.length,
          rival.length,
          (Number(to - from) * ways) / (draws * choice.chanceOf(at)),
        );
      }
    }
  }
  return counter.classes;
}
