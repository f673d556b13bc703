import { buildDesign } from '../model/schemes/schemes';
import type { CurveSpec } from '../settings/curve';
import { planPoint } from './plan';
import { pointOf, skippedPoint, type Point } from './point';
import { PointRun, type RunningTotal } from './pointRun';
import type { Job } from './pool';
import type { CurveEstimate } from './curveEstimate';

/** Short enough that a worker is soon free for the next slider position. */
const JOB_MILLISECONDS = 12;
/** Points that have had much work get longer jobs, which spend less on messages. */
const LONGEST_JOB_MILLISECONDS = 60;

export interface TotalsCache {
  get(key: string): RunningTotal | undefined;
  set(key: string, prefix: RunningTotal): void;
}

/** The points of one curve on their way, in ascending Eb/N0. */
export class CurveRun {
  readonly curve: CurveSpec;
  private readonly runs: PointRun[];
  private readonly cache: TotalsCache;

  constructor(curve: CurveSpec, survey: CurveEstimate, ebN0s: readonly number[], cache: TotalsCache) {
    const design = buildDesign(curve.scheme);
    this.curve = curve;
    this.cache = cache;
    this.runs = [...new Set(ebN0s)]
      .toSorted((a, b) => a - b)
      .map(
        (ebN0Db) =>
          new PointRun(planPoint(curve, design, survey, ebN0Db), curve.rule, cache.get(ebN0Db + curve.key)),
      );
  }

  get points(): Point[] {
    const { conditions } = this.curve;
    const { errorless } = this;
    return this.runs.flatMap((run) => {
      if (!errorless || !this.waitsFor(errorless, run))
        return run.prefix.chunks > 0 ? [pointOf(run.plan, run.prefix, conditions)] : [];
      return errorless.prefix.stopped
        ? [skippedPoint(run.plan.ebN0Db, pointOf(errorless.plan, errorless.prefix, conditions))]
        : [];
    });
  }

  get progress(): number {
    const { errorless } = this;
    const each = this.runs.map(
      (run) => (errorless && this.waitsFor(errorless, run) ? errorless : run).progress,
    );
    return each.length === 0 ? 1 : each.reduce((sum, progress) => sum + progress) / each.length;
  }

  /** The effort of the point that has had least; infinite when no point wants work. */
  get leastEffort(): number {
    return this.hungry()[0]?.effort ?? Infinity;
  }

  /** Fills a job with the points that have had least work, so that all are coarse before any is fine. */
  nextJob(): Job {
    const batch: { run: PointRun; task: ReturnType<PointRun['take']> }[] = [];
    let room = Math.min(LONGEST_JOB_MILLISECONDS, JOB_MILLISECONDS + this.leastEffort / 10);
    for (const run of this.hungry()) {
      if (batch.length > 0 && room < run.chunkMilliseconds) break;
      const task = run.take(room);
      room -= task.chunks * run.chunkMilliseconds;
      batch.push({ run, task });
    }
    return async (ask) => {
      const tasks = batch.map(({ task }) => task);
      const results = await ask((worker) => worker.simulate(this.curve, tasks));
      batch.forEach(({ run, task }, i) => {
        run.accept(task, results[i]);
        this.cache.set(task.ebN0Db + this.curve.key, run.prefix);
      });
    };
  }

  private hungry(): PointRun[] {
    const { errorless } = this;
    // A first look at the higher points costs little, and spares a round trip for each.
    const mayRun = (run: PointRun): boolean =>
      !errorless || !this.waitsFor(errorless, run) || (errorless.prefix.chunks === 0 && run.effort === 0);
    return this.runs.filter((run) => run.wanted > 0 && mayRun(run)).toSorted((a, b) => a.effort - b.effort);
  }

  /** The lowest counted point that has seen no error so far. */
  private get errorless(): PointRun | undefined {
    return this.runs.find(({ plan, prefix }) => plan.method === 'count' && prefix.sums.hits === 0);
  }

  private waitsFor(errorless: PointRun, { plan }: PointRun): boolean {
    return plan.method === 'count' && plan.ebN0Db > errorless.plan.ebN0Db;
  }
}
