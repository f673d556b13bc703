import { LRUCache } from 'lru-cache';
import { labelsOf, type Labels } from '../../model/information/labels';
import { Posterior } from '../../model/information/posterior';
import type { Random } from '../../model/random/random';
import type { CurveSpec } from '../../settings/curve';
import { runTasks, type ChunkPlan, type Counts, type Task, type TaskResult } from '../chunks';
import type { Decoding } from '../goal';
import { systemOf } from '../systems';

/** One set of draws, scored at several signal-to-noise ratios. */
export interface EntropyPlan extends ChunkPlan {
  /** A symbol's mean energy over the noise variance. */
  snrsDb: readonly number[];
  decoding: Decoding;
  maxDraws: number;
  workPerDraw: number;
}

/** The sums of the entropies, and of their squares, at each SNR of a plan. */
export interface EntropyCurve extends Counts {
  sums: number[];
  squares: number[];
}

const posteriors = new LRUCache<string, Posterior>({ max: 16 });
const labelSets = new LRUCache<string, Labels>({ max: 16 });

/** Runs in a worker. The draws depend on neither the SNRs nor the decoding, so neighbouring values differ by no chance. */
export function sampleEntropy(curve: CurveSpec, task: Task<EntropyPlan>): TaskResult<EntropyCurve> {
  const { snrsDb, decoding, maxDraws, workPerDraw } = task.plan;
  const system = systemOf(curve);
  const posterior = posteriors.get(curve.systemKey) ?? new Posterior(system);
  posteriors.set(curve.systemKey, posterior);
  const labels = decoding === 'bit' ? (labelSets.get(curve.systemKey) ?? labelsOf(curve.scheme)) : undefined;
  if (labels) labelSets.set(curve.systemKey, labels);
  const snrs = snrsDb.map((snrDb) => 10 ** (snrDb / 10) / system.design.power);

  function run(random: Random, trials: number): EntropyCurve {
    const [sums, squares] = [snrs.map(() => 0), snrs.map(() => 0)];
    for (let trial = 0; trial < trials; trial++) {
      posterior.draw(random);
      for (let at = 0; at < snrs.length; at++) {
        posterior.score(snrs[at]);
        const entropy = labels ? posterior.bitEntropy(labels) : posterior.symbolEntropy();
        sums[at] += entropy;
        squares[at] += entropy * entropy;
      }
    }
    return { trials, work: trials * workPerDraw, sums, squares };
  }
  return runTasks([task], maxDraws, () => ({ name: `${curve.seed} entropy ${curve.systemKey}`, run }))[0];
}
