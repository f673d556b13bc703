import { LRUCache } from 'lru-cache';
import { buildDesign } from '../model/schemes/schemes';
import { mergePairs, sliceCount, type PairClass } from '../model/theory/pairSpectrum';
import type { CurveSpec } from '../settings/curve';
import { CurveRun } from './curveRun';
import type { RunningTotal } from './pointRun';
import type { Pool } from './pool';
import type { CurveEstimate } from './curveEstimate';

/** A pool of workers with a bounded memory of what they have found. */
export class Scheduler {
  readonly pool: Pool;
  private readonly prefixes = new LRUCache<string, RunningTotal>({ max: 3000 });
  private readonly surveys = new LRUCache<string, CurveEstimate>(surveyLimits());
  private readonly exactPairs = new LRUCache<string, PairClass[]>({ max: 16 });

  constructor(pool: Pool) {
    this.pool = pool;
  }

  async survey(curve: CurveSpec, signal: AbortSignal): Promise<CurveEstimate> {
    const survey =
      this.surveys.get(curve.systemKey) ?? (await this.pool.ask((worker) => worker.survey(curve), signal));
    this.surveys.set(curve.systemKey, survey);
    return survey;
  }

  /** Every pair of a curve's symbols, by class; null where the bounds do not hold. Seconds, for a large design. */
  async pairs(curve: CurveSpec, signal: AbortSignal): Promise<PairClass[] | null> {
    const survey = await this.survey(curve, signal);
    if (survey.isExact || survey.pairs === null) return survey.pairs;
    const known = this.exactPairs.get(curve.systemKey);
    if (known) return known;
    const slices = [...Array(sliceCount(buildDesign(curve.scheme))).keys()];
    let pairs: PairClass[] = [];
    await this.pool.drain(() => {
      const slice = slices.pop();
      if (slice === undefined) return null;
      return async (ask) => {
        const found = await ask((worker) => worker.countPairs(curve, slice));
        pairs = mergePairs([...pairs, ...found]);
      };
    }, signal);
    this.exactPairs.set(curve.systemKey, pairs);
    return pairs;
  }

  /** Takes up a curve's points where they were left. */
  prepare(curve: CurveSpec, survey: CurveEstimate, ebN0s: readonly number[]): CurveRun {
    return new CurveRun(curve, survey, ebN0s, this.prefixes);
  }

  /** Simulates until every point has met its stop rule. */
  finish(runs: readonly CurveRun[], signal: AbortSignal, onProgress?: () => void): Promise<void> {
    return this.pool.drain(
      () => {
        const efforts = runs.map((run) => run.leastEffort);
        const least = Math.min(...efforts);
        return least === Infinity ? null : runs[efforts.indexOf(least)].nextJob();
      },
      signal,
      onProgress,
    );
  }
}

function surveyLimits(): LRUCache.Options<string, CurveEstimate, unknown> {
  return { max: 200, maxSize: 100_000, sizeCalculation: ({ pairs }) => 1 + (pairs?.length ?? 0) };
}
