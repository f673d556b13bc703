import { LRUCache } from 'lru-cache';
import { memoAwaited, memoised } from '../model/memoise';
import { buildDesign } from '../model/schemes/schemes';
import type { Samples } from '../model/statistics/samples';
import { formulaHolds, type FormulaName } from '../model/theory/bounds';
import type { PairClass } from '../model/theory/pairCounter';
import type { CurveSpec } from '../settings/curve';
import type { CurveEstimate } from './curveEstimate';
import { CurveSimulation } from './curveSimulation';
import type { EntropyCurve } from './information/sampleEntropy';
import { countAllPairs, estimatePairs } from './listedPairJobs';
import type { RunningTotal } from './chunkQueue';
import type { Pool } from './pool';
import { ProgressMonitor } from './progressMonitor';

/** Counting every pair of this many symbols takes a few seconds. */
const MOST_QUICKLY_COUNTED = 8192;

/** A pool of workers, with bounded caches of their results. */
export class ResultCache {
  readonly pool: Pool;
  readonly monitor = new ProgressMonitor();
  readonly entropies = new LRUCache<string, RunningTotal<EntropyCurve>>({ max: 2000 });
  /** What designs were measured to need, with the budget of work that each result had. */
  readonly measurements = new LRUCache<string, { budget: number; found: unknown }>({ max: 6000 });
  /** Searches keep what they learn, so a later run takes them up. */
  readonly searches = memoised<object>(300);
  private readonly totals = new LRUCache<string, RunningTotal>({ max: 3000 });
  private readonly estimates = new LRUCache<string, CurveEstimate>({ max: 200 });
  private readonly formulas = new LRUCache<string, Samples>({ max: 100 });
  private readonly pairs = new LRUCache<string, PairClass[]>({ max: 16 });

  constructor(pool: Pool) {
    this.pool = pool;
  }

  estimate(curve: CurveSpec, signal: AbortSignal): Promise<CurveEstimate> {
    return memoAwaited(this.estimates, curve.systemKey, () =>
      this.pool.ask((worker) => worker.estimateCurve(curve), signal),
    );
  }

  /** A run that resumes each point from its cached total. */
  prepare(curve: CurveSpec, estimate: CurveEstimate, ebN0s: readonly number[]): CurveSimulation {
    return new CurveSimulation(curve, estimate, ebN0s, this.totals, this.monitor);
  }

  /** A formula for drawing, or null where it does not hold. It is a preview until `pairsOf` has run. */
  async formula(curve: CurveSpec, name: FormulaName, signal: AbortSignal): Promise<Samples | null> {
    const { ser, quality } = await this.estimate(curve, signal);
    if (quality === 'rough' || !formulaHolds(name, buildDesign(curve.scheme), curve.conditions)) return null;
    const pairs = this.pairs.get(curve.systemKey);
    if (name === 'union' && !pairs) return ser;
    return memoAwaited(this.formulas, `${name} ${Boolean(pairs)} ${curve.systemKey}`, () =>
      this.pool.ask((worker) => worker.sampleFormula(curve, name, pairs), signal),
    );
  }

  /** A formula's values at some points: exact where that is quick, and else within 1%. Null where it does not hold. */
  async formulaAt(
    curve: CurveSpec,
    name: FormulaName,
    ebN0s: readonly number[],
    signal: AbortSignal,
  ): Promise<{ values: number[]; isEstimate: boolean } | null> {
    const { quality } = await this.estimate(curve, signal);
    const design = buildDesign(curve.scheme);
    if (quality === 'rough' || !formulaHolds(name, design, curve.conditions)) return null;
    const found = quality === 'preview' ? await this.pairsOf(curve, signal) : null;
    const values = await this.pool.ask(
      (worker) => worker.evaluateFormula(curve, name, ebN0s, found?.pairs),
      signal,
    );
    return { values, isEstimate: found?.isSampled ?? quality === 'estimate' };
  }

  /** The pairs of a listed design for its bounds: all of them where that is quick, and else a sample. */
  async pairsOf(curve: CurveSpec, signal: AbortSignal): Promise<{ pairs: PairClass[]; isSampled: boolean }> {
    const isSampled = buildDesign(curve.scheme).size > MOST_QUICKLY_COUNTED;
    const count = isSampled ? estimatePairs : countAllPairs;
    const pairs = await memoAwaited(this.pairs, curve.systemKey, () => count(this.pool, curve, signal));
    return { pairs, isSampled };
  }
}
