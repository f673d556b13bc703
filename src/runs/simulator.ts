import { LRUCache } from 'lru-cache';
import { snrPerAntenna } from '../model/conditions';
import { Random } from '../model/random/random';
import { streamsOf } from '../model/random/seed';
import { chunkRunner, type ChunkRunner } from '../model/simulation/chunk';
import { Sums } from '../model/statistics/tally';
import type { CurveSpec } from '../settings/curve';
import type { Plan } from './plan';
import { systemOf } from './systems';

/** Consecutive chunks of one point. */
export interface Task {
  plan: Plan;
  firstChunk: number;
  chunks: number;
}

export interface TaskResult {
  chunks: Sums[];
  milliseconds: number;
}

/** Large enough for all the points of a figure that are refined at one time. */
const runners = new LRUCache<string, ChunkRunner>({ max: 48 });

function runnerOf(curve: CurveSpec, { ebN0Db, method, form }: Plan): ChunkRunner {
  const key = `${method} ${form} ${ebN0Db} ${curve.systemKey}`;
  const system = systemOf(curve);
  const runner =
    runners.get(key) ??
    chunkRunner(system, form, method, snrPerAntenna(system.design, system.conditions, ebN0Db));
  runners.set(key, runner);
  return runner;
}

/** A chunk's random stream depends only on what it simulates, so the workers and their timing change no result. */
export function streamsOfPoint({ seed, systemKey }: CurveSpec, ebN0Db: number): ReturnType<typeof streamsOf> {
  return streamsOf(`${seed} ${ebN0Db} ${systemKey}`);
}

/** Where chunks take far longer than was guessed, the worker answers early, so that it is soon free for newer work. */
const TIME_LIMIT_MILLISECONDS = 100;

/** Gives a result for each task, which may hold only its first chunks, or none. The caller asks again for the rest. */
export function simulate(curve: CurveSpec, tasks: readonly Task[]): TaskResult[] {
  let deadline = Infinity;
  return tasks.map(({ plan, firstChunk, chunks: count }) => {
    const [run, streams] = [runnerOf(curve, plan), streamsOfPoint(curve, plan.ebN0Db)];
    const start = performance.now();
    const chunks: Sums[] = [];
    for (let chunk = firstChunk; chunk < firstChunk + count && performance.now() < deadline; chunk++) {
      deadline = Math.min(deadline, start + TIME_LIMIT_MILLISECONDS);
      const trials = Math.min(plan.chunkTrials, curve.rule.maxTrials - chunk * plan.chunkTrials);
      chunks.push(run(new Random(streams(chunk)), trials));
    }
    return { chunks, milliseconds: performance.now() - start };
  });
}
