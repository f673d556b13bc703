import { Random } from '../model/random/random';
import { streamsOf } from '../model/random/seed';

/** How some trials are cut into chunks. */
export interface ChunkPlan {
  chunkTrials: number;
  /** A guess, until a worker has timed a chunk. */
  chunkMilliseconds: number;
}

/** Consecutive chunks of one point. */
export interface Task<P> {
  plan: P;
  firstChunk: number;
  chunks: number;
}

export interface TaskResult<S> {
  chunks: S[];
  milliseconds: number;
}

/** Where chunks take far longer than was guessed, the worker answers early, so that it is soon free for newer work. */
const TIME_LIMIT_MILLISECONDS = 100;

/**
 * A worker's side of a `ChunkQueue`. It gives a result for each task, which may hold only its first chunks, or none.
 * A chunk's random stream follows from the point's `name` and its own number, so no timing changes a result.
 */
export function runTasks<P extends ChunkPlan, S>(
  tasks: readonly Task<P>[],
  maxTrials: number,
  prepare: (plan: P) => { name: string; run: (random: Random, trials: number) => S },
): TaskResult<S>[] {
  let deadline = Infinity;
  return tasks.map(({ plan, firstChunk, chunks: count }) => {
    const { name, run } = prepare(plan);
    const streams = streamsOf(name);
    const start = performance.now();
    const chunks: S[] = [];
    for (let chunk = firstChunk; chunk < firstChunk + count && performance.now() < deadline; chunk++) {
      deadline = Math.min(deadline, start + TIME_LIMIT_MILLISECONDS);
      chunks.push(
        run(new Random(streams(chunk)), Math.min(plan.chunkTrials, maxTrials - chunk * plan.chunkTrials)),
      );
    }
    return { chunks, milliseconds: performance.now() - start };
  });
}

/** What any sums over trials hold. */
export interface Counts {
  trials: number;
  work: number;
}
