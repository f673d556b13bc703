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

const DRAWS_PER_ROUND = 60_000;
/** Finding a sent word is slow. Later rounds only reduce the noise from misses, so they draw more competitors for each word. */
const DRAWS_PER_SENT_WORD = { first: 8, later: 24 };
/** Draws that miss a symbol add noise. Rounds go on until its relative variance is down to this, or to their limit. */
const GREATEST_VARIANCE = 0.0015 ** 2;
const MOST_ROUNDS = 60;

function isNoisy({ hits, misses }: PairSampling): boolean {
  return misses / (hits + misses) / hits > GREATEST_VARIANCE;
}

/** The pair classes of a large on-off design, estimated from a sample that is the same on every machine. */
export function cosetPairs(design: Design, coset: Coset, conditions: Conditions): PairClass[] {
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
      sample.draw((DRAWS_PER_ROUND * sample.stratum.choice.total) / total, drawsPerWord);
    rounds++;
  } while (isRayleigh(channel) && rounds < MOST_ROUNDS && isNoisy(sampling));
  for (const sample of samples) sample.finish();
  return sampling.counter.classes.map((each) => ({ ...each, pairs: each.pairs / rounds }));
}
