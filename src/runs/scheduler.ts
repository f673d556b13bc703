import { LRUCache } from 'lru-cache';
import { buildDesign } from '../model/schemes/schemes';
import { formulaHolds, type FormulaName } from '../model/theory/bounds';
import { sliceCount } from '../model/theory/listedPairs';
import { PairCounter, type PairClass } from '../model/theory/pairCounter';
import type { CurveSpec } from '../settings/curve';
import type { CurveEstimate } from './curveEstimate';
import { CurveRun } from './curveRun';
import type { RunningTotal } from './pointRun';
import { Pool, type Job } from './pool';
import type { Samples } from './samples';

/** A pool of workers, with bounded caches of their results. */
export class Scheduler {
  readonly pool: Pool;
  private readonly totals = new LRUCache<string, RunningTotal>({ max: 3000 });
  private readonly estimates = new LRUCache<string, CurveEstimate>({ max: 200 });
  private readonly formulas = new LRUCache<string, Samples>({ max: 100 });
  private readonly exactPairs = new LRUCache<string, PairClass[]>({ max: 16 });

  constructor(pool: Pool) {
    this.pool = pool;
  }

  async estimate(curve: CurveSpec, signal: AbortSignal): Promise<CurveEstimate> {
    const estimate =
      this.estimates.get(curve.systemKey) ??
      (await this.pool.ask((worker) => worker.estimateCurve(curve), signal));
    this.estimates.set(curve.systemKey, estimate);
    return estimate;
  }

  /** A run that resumes each point from its cached total. */
  prepare(curve: CurveSpec, estimate: CurveEstimate, ebN0s: readonly number[]): CurveRun {
    return new CurveRun(curve, estimate, ebN0s, this.totals);
  }

  /** A formula for drawing, or null where it does not hold. It is exact once `countAllPairs` has run. */
  async formula(curve: CurveSpec, name: FormulaName, signal: AbortSignal): Promise<Samples | null> {
    const { ser, quality } = await this.estimate(curve, signal);
    if (quality === 'rough' || !formulaHolds(name, buildDesign(curve.scheme), curve.conditions)) return null;
    const exact = this.exactPairs.get(curve.systemKey);
    if (name === 'union' && !exact) return ser;
    const key = `${name} ${Boolean(exact)} ${curve.systemKey}`;
    const samples =
      this.formulas.get(key) ??
      (await this.pool.ask((worker) => worker.sampleFormula(curve, name, exact), signal));
    this.formulas.set(key, samples);
    return samples;
  }

  /** A formula's values at some points, as exactly as they can be had. Null where no bound holds. */
  async formulaAt(
    curve: CurveSpec,
    name: FormulaName,
    ebN0s: readonly number[],
    signal: AbortSignal,
  ): Promise<{ values: number[]; isEstimate: boolean } | null> {
    const { quality } = await this.estimate(curve, signal);
    if (quality === 'rough') return null;
    const exact = quality === 'preview' ? await this.countAllPairs(curve, signal) : undefined;
    const values = await this.pool.ask((worker) => worker.evaluateFormula(curve, name, ebN0s, exact), signal);
    return { values, isEstimate: quality === 'estimate' };
  }

  /** Every pair of a large listed design, slice by slice. That takes seconds at tens of thousands of symbols. */
  async countAllPairs(curve: CurveSpec, signal: AbortSignal): Promise<PairClass[]> {
    const known = this.exactPairs.get(curve.systemKey);
    if (known) return known;
    const slices = [...Array(sliceCount(buildDesign(curve.scheme))).keys()];
    const counter = new PairCounter(curve.conditions.channel);
    const early = new Map<number, PairClass[]>();
    let merged = 0;
    const nextJob = (): Job | null => {
      const slice = slices.shift();
      if (slice === undefined) return null;
      return async (ask) => {
        early.set(slice, await ask((worker) => worker.countPairs(curve, slice)));
        // In order, so that the last digit does not depend on the workers.
        for (let next; (next = early.get(merged)); early.delete(merged++))
          for (const pair of next) counter.add(pair, pair.sentLength, pair.rivalLength, pair.pairs);
      };
    };
    await this.pool.drain(nextJob, signal);
    const { classes } = counter;
    this.exactPairs.set(curve.systemKey, classes);
    return classes;
  }
}
