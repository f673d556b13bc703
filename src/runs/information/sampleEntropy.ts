import { labelsOf, type Labels } from '../../model/information/labels';
import { Posterior, CONTROLS } from '../../model/information/posterior';
import { memoised } from '../../model/memoise';
import type { Random } from '../../model/random/random';
import { momentCount, addDraw } from '../../model/statistics/controlVariates';
import type { CurveSpec } from '../../settings/curve';
import { runTasks, type ChunkPlan, type Counts, type Task, type TaskResult } from '../chunks';
import type { Decoding } from '../goal';
import { systemOf } from '../systems';

/** One set of draws, scored at several signal-to-noise ratios. */
export interface EntropyPlan extends ChunkPlan {
  /** SNRs per symbol, which are the curve's own axis. */
  snrsDb: readonly number[];
  decoding: Decoding;
  maxDraws: number;
  workPerDraw: number;
}

/** A draw gives the entropy and its controls. */
export const VALUES_PER_DRAW = 1 + CONTROLS;
export const MOMENTS = momentCount(VALUES_PER_DRAW);

/** The sums of `addDraw`, for each SNR of a plan in turn. */
export interface EntropyCurve extends Counts {
  moments: number[];
}

const posteriors = memoised<Posterior>(16);
const labelSets = memoised<Labels>(16);

/** Runs in a worker. The draws depend on neither the SNRs nor the decoding, so neighbouring values differ by no chance. */
export function sampleEntropy(curve: CurveSpec, task: Task<EntropyPlan>): TaskResult<EntropyCurve> {
  const { snrsDb, decoding, maxDraws, workPerDraw } = task.plan;
  const system = systemOf(curve);
  const posterior = posteriors(curve.systemKey, () => new Posterior(system));
  const labels = decoding === 'bit' ? labelSets(curve.systemKey, () => labelsOf(curve.scheme)) : undefined;
  const likelihoods = snrsDb.map((snrDb) => posterior.likelihoodAt(snrDb));

  const values = new Float64Array(VALUES_PER_DRAW);

  function run(random: Random, trials: number): EntropyCurve {
    const moments = Array<number>(MOMENTS * snrsDb.length).fill(0);
    for (let trial = 0; trial < trials; trial++) {
      posterior.draw(random);
      for (let at = 0; at < snrsDb.length; at++) {
        posterior.score(likelihoods[at]);
        values[0] = labels ? posterior.bitEntropy(labels) : posterior.symbolEntropy();
        for (let control = 0; control < CONTROLS; control++)
          values[1 + control] = posterior.controls[control];
        addDraw(moments, MOMENTS * at, values);
      }
    }
    return { trials, work: trials * workPerDraw, moments };
  }
  return runTasks([task], maxDraws, () => ({ name: `${curve.seed} entropy ${curve.systemKey}`, run }))[0];
}
