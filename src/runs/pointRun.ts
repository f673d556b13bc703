import { precisionReached, stopReason, type StopRule } from '../model/statistics/stopRule';
import { addSums, Tally, type Sums } from '../model/statistics/tally';
import type { Plan } from './plan';
import type { Task, TaskResult } from './simulator';

/** The chunks of a point from the first on, summed. Once stopped, it is the shortest prefix that meets the rule. */
export interface RunningTotal {
  sums: Sums;
  chunks: number;
  stopped: 'errors' | 'limit' | null;
}

/** Enough for a first, coarse estimate. */
const FIRST_TRIALS = 64;

/** Hands out a point's chunks, and merges them in order however they come back. */
export class PointRun {
  readonly plan: Plan;
  prefix: RunningTotal;
  chunkMilliseconds: number;
  private readonly rule: StopRule;
  private handedOut: number;
  private readonly early = new Map<number, Sums[]>();

  constructor(
    plan: Plan,
    rule: StopRule,
    known: RunningTotal = { sums: new Tally(), chunks: 0, stopped: null },
  ) {
    this.plan = plan;
    this.rule = rule;
    this.prefix = known;
    this.handedOut = known.chunks;
    this.chunkMilliseconds = plan.chunkMilliseconds;
  }

  /** From 0 to 1, by whichever end of the stop rule is nearer. */
  get progress(): number {
    const { sums, stopped } = this.prefix;
    if (stopped) return 1;
    return Math.max(
      precisionReached(sums, this.plan.method, this.rule.errors),
      sums.trials / this.rule.maxTrials,
    );
  }

  /** The work that has gone into the point, as a priority: the least goes first. */
  get effort(): number {
    return this.handedOut * this.chunkMilliseconds;
  }

  /** The chunks that seem to be missing still, beyond those handed out. Early guesses are not trusted far. */
  get wanted(): number {
    const { chunks, stopped } = this.prefix;
    if (stopped) return 0;
    const first = Math.ceil(FIRST_TRIALS / this.plan.chunkTrials);
    const expected =
      chunks === 0 ? first : Math.max(chunks + 1, Math.ceil(chunks / Math.max(this.progress, 1 / 32)));
    return Math.max(
      0,
      Math.min(expected, Math.ceil(this.rule.maxTrials / this.plan.chunkTrials)) - this.handedOut,
    );
  }

  take(milliseconds: number): Task {
    const { ebN0Db, method, chunkTrials } = this.plan;
    const chunks = Math.min(this.wanted, Math.max(1, Math.floor(milliseconds / this.chunkMilliseconds)));
    const firstChunk = this.handedOut;
    this.handedOut += chunks;
    return { ebN0Db, method, chunkTrials, firstChunk, chunks };
  }

  accept(task: Task, result: TaskResult): void {
    // Browsers blur their clocks, so a short task may seem to take no time.
    const timed = Math.max(result.milliseconds, 0.1) / task.chunks;
    this.chunkMilliseconds = (this.chunkMilliseconds + timed) / 2;
    this.early.set(task.firstChunk, result.chunks);
    for (let next; (next = this.early.get(this.prefix.chunks));) {
      this.early.delete(this.prefix.chunks);
      for (const chunk of next) this.extend(chunk);
    }
  }

  private extend(chunk: Sums): void {
    if (this.prefix.stopped) return;
    const sums = addSums(this.prefix.sums, chunk);
    this.prefix = {
      sums,
      chunks: this.prefix.chunks + 1,
      stopped: stopReason(sums, this.plan.method, this.rule),
    };
  }
}
