import { CosetGroups } from '../alphabets/cosetGroups';
import { Neighbours } from '../alphabets/neighbours';
import { isRayleigh } from '../channels/fadingEffects';
import { steeringVector } from '../channels/lineOfSight';
import type { Coset } from '../codes/code';
import type { Conditions } from '../conditions';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import type { Design } from '../schemes/design';
import { PairCounter, type PairClass } from './pairCounter';
import { strataOf, probesOf } from './pairStrata';
import { StratumSample, type PairSampling } from './stratumSample';

/** Draws that miss a symbol add noise. So rounds of draws go on until its relative `deviation` is reached, or to their limit. */
export interface PairPrecision {
  drawsPerRound: number;
  deviation: number;
  mostRounds: number;
}

const OF_A_BOUND: PairPrecision = { drawsPerRound: 60_000, deviation: 0.0015, mostRounds: 60 };
/** Finding a sent word is slow. Later rounds only reduce the noise from misses, so they draw more competitors for each word. */
const DRAWS_PER_SENT_WORD = { first: 8, later: 24 };

function isNoisy({ hits, misses }: PairSampling, deviation: number): boolean {
  return misses / (hits + misses) / hits > deviation ** 2;
}

/** The pair classes of a large on-off design, estimated from a sample that is the same on every machine. */
export function cosetPairs(
  design: Design,
  coset: Coset,
  conditions: Conditions,
  { drawsPerRound, deviation, mostRounds } = OF_A_BOUND,
): PairClass[] {
  const groups = new CosetGroups(design, coset);
  const { channel } = conditions;
  const sampling: PairSampling = {
    groups,
    neighbours: new Neighbours(groups),
    random: new Random(streamsOf('pairs')(0)),
    txCorrelation: channel.txCorrelation,
    steering: channel.phaseStep === 0 ? null : steeringVector(channel.phaseStep),
    counter: new PairCounter(channel),
    hits: 0,
    misses: 0,
  };
  const strata = strataOf(groups, sampling.neighbours, conditions, probesOf(design, conditions));
  const total = strata.reduce((sum, { choice }) => sum + choice.total, 0);
  const samples = strata.map((stratum) => new StratumSample(stratum, sampling));
  let rounds = 0;
  do {
    const drawsPerWord = DRAWS_PER_SENT_WORD[rounds === 0 ? 'first' : 'later'];
    for (const sample of samples)
      sample.draw((drawsPerRound * sample.stratum.choice.total) / total, drawsPerWord);
    rounds++;
  } while (isRayleigh(channel) && rounds < mostRounds && isNoisy(sampling, deviation));
  for (const sample of samples) sample.finish();
  return sampling.counter.classes.map((each) => ({ ...each, pairs: each.pairs / rounds }));
}
