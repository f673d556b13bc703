import { memoised } from '../model/memoise';
import { chunkRunner, type ChunkRunner } from '../model/simulation/chunk';
import type { Sums } from '../model/statistics/tally';
import type { CurveSpec } from '../settings/curve';
import { runTasks, type Task, type TaskResult } from './chunks';
import type { Plan } from './plan';
import { systemOf } from './systems';

/** Large enough for all the points of a figure that are refined at one time. */
const runners = memoised<ChunkRunner>(48);

function runnerOf(curve: CurveSpec, { ebN0Db, method, form, ser }: Plan): ChunkRunner {
  const key = `${method} ${form} ${ebN0Db} ${curve.systemKey}`;
  const system = systemOf(curve);
  return runners(key, () => chunkRunner(system, form, method, ebN0Db, ser));
}

/** Never a position in a list, so that a point is the same whatever else is simulated. */
export function nameOfPoint({ seed, systemKey }: CurveSpec, ebN0Db: number): string {
  return `${seed} ${ebN0Db} ${systemKey}`;
}

export function simulate(curve: CurveSpec, tasks: readonly Task<Plan>[]): TaskResult<Sums>[] {
  return runTasks(tasks, curve.rule.maxTrials, (plan) => ({
    name: nameOfPoint(curve, plan.ebN0Db),
    run: runnerOf(curve, plan),
  }));
}
