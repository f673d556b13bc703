import type { StopReason } from '../model/statistics/stopRule';
import type { Sums } from '../model/statistics/tally';
import type { ChunkPlan, Counts, Task, TaskResult } from './chunks';
import type { Plan } from './plan';
import type { WorkLeft } from './progressMonitor';

/** The sum of a point's first `chunks` chunks. Once stopped, they are the fewest that meet the stop rule. */
export interface RunningTotal<S = Sums> {
  sums: S;
  chunks: number;
  stopped: StopReason | null;
}

/** How one kind of sums adds up, and when there are enough of them. */
export interface Sampling<S> {
  empty: S;
  add: (a: S, b: S) => S;
  /** 1 or more once the sums are precise enough. */
  precision: (sums: S) => number;
  stopReason: (sums: S) => StopReason | null;
  maxTrials: number;
}

/** This many trials give a point's first, coarse estimate. */
const FIRST_TRIALS = 32;

/** Hands out a point's chunks, and merges them in order however they come back. */
export class ChunkQueue<P extends ChunkPlan = Plan, S extends Counts = Sums> {
  readonly plan: P;
  total: RunningTotal<S>;
  chunkMilliseconds: number;
  private readonly rule: Sampling<S>;
  private workLimit = Infinity;
  private handedOut: number;
  /** Tasks that a worker gave back unfinished, lowest chunk first. */
  private requeued: Task<P>[] = [];
  private readonly waiting = new Map<number, S>();

  constructor(
    plan: P,
    rule: Sampling<S>,
    known: RunningTotal<S> = { sums: rule.empty, chunks: 0, stopped: null },
  ) {
    this.plan = plan;
    this.rule = rule;
    this.total = known;
    this.handedOut = known.chunks;
    this.chunkMilliseconds = plan.chunkMilliseconds;
  }

  /** From 0 to 1, by whichever end of the stop rule is nearer. */
  get progress(): number {
    const { sums, stopped } = this.total;
    if (stopped) return 1;
    return Math.max(this.rule.precision(sums), sums.trials / this.rule.maxTrials);
  }

  /** Extrapolated from the work so far, and listed under whichever end of the stop rule is nearer. */
  get workLeft(): WorkLeft {
    const { progress, total, rule } = this;
    const work = progress > 0 ? total.sums.work * (1 / progress - 1) : 0;
    const endsAtLimit = total.sums.trials / rule.maxTrials >= progress;
    return { errors: endsAtLimit ? 0 : work, 'max-frames': endsAtLimit ? work : 0 };
  }

  get isPaused(): boolean {
    return !this.total.stopped && this.total.sums.work >= this.workLimit;
  }

  /** About the time that has gone into the point. The point that has had least goes first. */
  get milliseconds(): number {
    return (this.requeued.at(0)?.firstChunk ?? this.handedOut) * this.chunkMilliseconds;
  }

  get isUntouched(): boolean {
    return this.handedOut === 0;
  }

  /** About how many more chunks to hand out. It is at most 32 times those done, since early estimates are poor. */
  get chunksNeeded(): number {
    const { chunks, stopped, sums } = this.total;
    if (stopped || this.isPaused) return 0;
    if (this.requeued.length > 0) return this.requeued[0].chunks;
    const done = Math.max(this.progress, sums.work / this.workLimit, 1 / 32);
    const expected =
      chunks === 0
        ? Math.ceil(FIRST_TRIALS / this.plan.chunkTrials)
        : Math.max(chunks + 1, Math.ceil(chunks / done));
    return Math.max(
      0,
      Math.min(expected, Math.ceil(this.rule.maxTrials / this.plan.chunkTrials)) - this.handedOut,
    );
  }

  /** The point pauses at the first chunk that takes it to this much work. */
  setWorkLimit(work: number): void {
    this.workLimit = work;
    this.merge();
  }

  take(milliseconds: number): Task<P> {
    const chunks = Math.min(
      this.chunksNeeded,
      Math.max(1, Math.floor(milliseconds / this.chunkMilliseconds)),
    );
    const again = this.requeued.shift();
    const firstChunk = again?.firstChunk ?? this.handedOut;
    if (again) this.requeue(again, chunks);
    else this.handedOut += chunks;
    return { plan: this.plan, firstChunk, chunks };
  }

  accept(task: Task<P>, result: TaskResult<S>): void {
    this.requeue(task, result.chunks.length);
    if (result.chunks.length === 0) return;
    // Browsers coarsen their clocks, so a short task may seem to take no time.
    const timed = Math.max(result.milliseconds, 0.1) / result.chunks.length;
    this.chunkMilliseconds = (this.chunkMilliseconds + timed) / 2;
    result.chunks.forEach((chunk, i) => this.waiting.set(task.firstChunk + i, chunk));
    this.merge();
  }

  /** Queues the rest of a task, after its first `done` chunks, to be handed out again. */
  private requeue({ plan, firstChunk, chunks }: Task<P>, done: number): void {
    if (done === chunks) return;
    const rest = { plan, firstChunk: firstChunk + done, chunks: chunks - done };
    this.requeued = [...this.requeued, rest].toSorted((a, b) => a.firstChunk - b.firstChunk);
  }

  private merge(): void {
    for (let next; !this.total.stopped && !this.isPaused && (next = this.waiting.get(this.total.chunks));) {
      this.waiting.delete(this.total.chunks);
      const sums = this.rule.add(this.total.sums, next);
      this.total = {
        sums,
        chunks: this.total.chunks + 1,
        stopped: this.rule.stopReason(sums),
      };
    }
  }
}
