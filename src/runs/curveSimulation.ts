import { buildDesign } from '../model/schemes/schemes';
import type { Method } from '../model/statistics/estimate';
import { precisionReached, stopReason, type StopRule } from '../model/statistics/stopRule';
import { addSums, Sums } from '../model/statistics/tally';
import type { CurveSpec } from '../settings/curve';
import { EBN0_LIMITS } from '../settings/ebN0';
import type { Task } from './chunks';
import type { CurveEstimate } from './curveEstimate';
import { planPoint, type Plan } from './plan';
import { pointOf, skippedPoint, type Point } from './point';
import { ChunkQueue, type RunningTotal, type Sampling } from './chunkQueue';
import type { Pool, Ask, Job } from './pool';
import type { ProgressMonitor, WorkLeft } from './progressMonitor';

/** Jobs are this short so that a worker is soon free for the next slider position. */
const JOB_MILLISECONDS = 12;
/** Points that have had much work get longer jobs, which spend less on messages. */
const LONGEST_JOB_MILLISECONDS = 60;
/** How often the work that cheap points left over is shared out again. */
const MOST_ROUNDS = 4;
/** A coded point needs thousands of frames even by rare events, so it gets this many times any budget. */
const CODED_BUDGETS = 4;

export interface TotalsCache {
  get(key: string): RunningTotal | undefined;
  set(key: string, total: RunningTotal): void;
}

function errorSampling(method: Method, rule: StopRule): Sampling<Sums> {
  return {
    empty: new Sums(),
    add: addSums,
    precision: (sums) => precisionReached(sums, method, rule.errors),
    stopReason: (sums) => stopReason(sums, method, rule),
    maxTrials: rule.maxTrials,
  };
}

/** A total can be resumed only by the same plan, and a point's plan depends on the estimate that it was made from. */
function keyOfTotal({ key }: CurveSpec, { ebN0Db, method, form, chunkTrials }: Plan): string {
  return `${ebN0Db} ${method} ${form} ${chunkTrials} ${key}`;
}

interface Assignment {
  run: ChunkQueue;
  task: Task<Plan>;
}

/** Simulates the points of one curve, which it keeps in ascending Eb/N0. */
export class CurveSimulation {
  /** The points nearest to this Eb/N0 start first. */
  focusDb: number = EBN0_LIMITS.min;
  private readonly curve: CurveSpec;
  private readonly runs: ChunkQueue[];
  private readonly cache: TotalsCache;
  private readonly monitor: ProgressMonitor;
  private budget = Infinity;

  constructor(
    curve: CurveSpec,
    estimate: CurveEstimate,
    ebN0s: readonly number[],
    cache: TotalsCache,
    monitor: ProgressMonitor,
  ) {
    const design = buildDesign(curve.scheme);
    this.curve = curve;
    this.cache = cache;
    this.monitor = monitor;
    this.runs = [...new Set(ebN0s)]
      .toSorted((a, b) => a - b)
      .map((ebN0Db) => {
        const plan = planPoint(curve, design, estimate, ebN0Db);
        return new ChunkQueue(
          plan,
          errorSampling(plan.method, curve.rule),
          cache.get(keyOfTotal(curve, plan)),
        );
      });
  }

  get points(): Point[] {
    const { firstErrorFree, active } = this;
    const summaryOf = ({ plan, total }: ChunkQueue): Point => pointOf(plan, total, this.curve.conditions);
    return this.runs.flatMap((run): Point[] => {
      const isFinished = (active.includes(run) ? run : firstErrorFree)?.total.stopped;
      if (this.monitor.isInterrupted && !isFinished) return [{ ...summaryOf(run), stopped: 'interrupted' }];
      if (active.includes(run)) return run.total.chunks > 0 ? [summaryOf(run)] : [];
      return firstErrorFree?.total.stopped ? [skippedPoint(run.plan.ebN0Db, summaryOf(firstErrorFree))] : [];
    });
  }

  get progress(): number {
    const { firstErrorFree, active } = this;
    const each = this.runs.map(
      (run) => (firstErrorFree && !active.includes(run) ? firstErrorFree : run).progress,
    );
    return Math.min(
      1,
      Math.max(this.work / this.budget, each.reduce((sum, share) => sum + share, 0) / (each.length || 1)),
    );
  }

  /** Points that wait are left out, since they may yet be skipped. */
  get workLeft(): WorkLeft {
    const left = this.active.map((run) => run.workLeft);
    const sumOf = (setting: keyof WorkLeft): number => left.reduce((sum, each) => sum + each[setting], 0);
    return { errors: sumOf('errors'), 'max-frames': sumOf('max-frames') };
  }

  /** Simulates until every point has met its stop rule, or the points together have had `budget` work. */
  async finish(pool: Pool, signal: AbortSignal, budget = Infinity, onProgress?: () => void): Promise<void> {
    if (this.curve.conditions.codedFrames !== null) budget *= CODED_BUDGETS;
    this.budget = budget;
    let workLimit = budget / this.runs.length;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (const run of this.runs) run.setWorkLimit(workLimit);
      await this.monitor.track(this, () => pool.drain(() => this.nextJob(), signal, onProgress));
      for (const run of this.runs) this.saveTotal(run);
      const paused = this.active.filter(({ isPaused }) => isPaused).length;
      if (paused === 0 || this.work > 0.9 * budget) return;
      workLimit += (budget - this.work) / paused;
    }
  }

  private get work(): number {
    return this.active.reduce((sum, { total }) => sum + total.sums.work, 0);
  }

  /** Fills a job with the points that have had least time, so that all are coarse before any is fine. */
  private nextJob(): Job | null {
    if (this.monitor.isInterrupted) return null;
    const { firstErrorFree, active } = this;
    const offFocus = ({ plan }: ChunkQueue): number => Math.abs(plan.ebN0Db - this.focusDb);
    // At the start, points that would wait get their first chunks too. That costs little, and saves a round trip for each.
    const unfinished = (
      firstErrorFree?.total.chunks === 0
        ? this.runs.filter((run) => active.includes(run) || run.isUntouched)
        : active
    )
      .filter((run) => run.chunksNeeded > 0)
      .toSorted((a, b) => a.milliseconds - b.milliseconds || offFocus(a) - offFocus(b));
    if (unfinished.length === 0) return null;
    const batch: Assignment[] = [];
    const served = unfinished[0].milliseconds;
    let room = Math.min(LONGEST_JOB_MILLISECONDS, JOB_MILLISECONDS + served / 10);
    for (const run of unfinished) {
      if (batch.length > 0 && room < run.chunkMilliseconds) break;
      const task = run.take(room);
      room -= task.chunks * run.chunkMilliseconds;
      batch.push({ run, task });
    }
    return (ask) => this.send(batch, served, ask);
  }

  private async send(batch: readonly Assignment[], served: number, ask: Ask): Promise<void> {
    const tasks = batch.map(({ task }) => task);
    const results = await ask((worker) => worker.simulate(this.curve, tasks), served);
    batch.forEach(({ run, task }, i) => {
      run.accept(task, results[i]);
      this.saveTotal(run);
    });
    this.monitor.addWork(results.flatMap(({ chunks }) => chunks).reduce((sum, { work }) => sum + work, 0));
  }

  /** Another run may have cached more chunks of the same point, and those are kept. */
  private saveTotal({ plan, total }: ChunkQueue): void {
    const key = keyOfTotal(this.curve, plan);
    if (total.chunks > (this.cache.get(key)?.chunks ?? 0)) this.cache.set(key, total);
  }

  /** The lowest counted point that has seen no error so far. */
  private get firstErrorFree(): ChunkQueue | undefined {
    return this.runs.find(
      ({ plan, total }) => plan.method === 'count' && total.sums.hits === 0 && total.stopped !== 'hard',
    );
  }

  /** Counted points above one that has seen no error wait for it, since they would see none either. */
  private get active(): ChunkQueue[] {
    const limit = this.firstErrorFree?.plan.ebN0Db ?? Infinity;
    return this.runs.filter(({ plan }) => plan.method === 'rare' || plan.ebN0Db <= limit);
  }
}
