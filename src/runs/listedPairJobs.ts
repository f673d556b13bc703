import { buildDesign } from '../model/schemes/schemes';
import { sliceCount } from '../model/theory/listedPairs';
import { PairCounter, type PairClass } from '../model/theory/pairCounter';
import type { CurveSpec } from '../settings/curve';
import type { Ask, Job, Pool } from './pool';

/** With fewer samples, their variance is too uncertain to stop on. */
const FEWEST_SAMPLES = 4;
const MOST_SAMPLES = 2048;
/** A sampled bound is promised to 1%, which is four times this. */
const STANDARD_ERROR = 0.0025;

/**
 * Runs up to `count` numbered jobs, until `merge` returns true. Results are merged in order, so that no digit
 * depends on the workers.
 */
async function mergeInOrder<T>(
  pool: Pool,
  count: number,
  job: (ask: Ask, index: number) => Promise<T>,
  merge: (result: T) => boolean,
  signal: AbortSignal,
): Promise<void> {
  const early = new Map<number, T>();
  let [started, merged, isDone] = [0, 0, false];
  const nextJob = (): Job | null => {
    if (isDone || started === count) return null;
    const index = started++;
    return async (ask) => {
      early.set(index, await job(ask, index));
      for (let next; !isDone && (next = early.get(merged)); early.delete(merged++)) isDone = merge(next);
    };
  };
  await pool.drain(nextJob, signal);
}

function addAll(counter: PairCounter, classes: readonly PairClass[]): void {
  for (const pair of classes) counter.add(pair, pair.sentLength, pair.competitorLength, pair.pairs);
}

/** Every pair of a listed design, slice by slice. That takes minutes at 65,536 symbols. */
export async function countAllPairs(pool: Pool, curve: CurveSpec, signal: AbortSignal): Promise<PairClass[]> {
  const counter = new PairCounter(curve.conditions.channel);
  await mergeInOrder(
    pool,
    sliceCount(buildDesign(curve.scheme)),
    (ask, slice) => ask((worker) => worker.countPairs(curve, slice)),
    (classes) => {
      addAll(counter, classes);
      return false;
    },
    signal,
  );
  return counter.classes;
}

/** The standard error of the mean of some values, over that mean. */
function relativeError(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const squares = values.reduce((sum, value) => sum + (value / mean - 1) ** 2, 0);
  return mean > 0 ? Math.sqrt(squares / (values.length - 1) / values.length) : 0;
}

/** The pairs of a listed design, as the mean of as many samples as its union bound needs. */
export async function estimatePairs(pool: Pool, curve: CurveSpec, signal: AbortSignal): Promise<PairClass[]> {
  const counter = new PairCounter(curve.conditions.channel);
  const samples: number[][] = [];
  await mergeInOrder(
    pool,
    MOST_SAMPLES,
    (ask, sample) => ask((worker) => worker.samplePairs(curve, sample)),
    ({ classes, bounds }) => {
      addAll(counter, classes);
      samples.push(bounds);
      return (
        samples.length >= FEWEST_SAMPLES &&
        bounds.every((_, probe) => relativeError(samples.map((sample) => sample[probe])) <= STANDARD_ERROR)
      );
    },
    signal,
  );
  return counter.classes.map((each) => ({ ...each, pairs: each.pairs / samples.length }));
}
