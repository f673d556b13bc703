import { LRUCache } from 'lru-cache';
import { isPaperChannel } from '../model/channels/channel';
import { snrPerAntenna } from '../model/conditions';
import { rareFrame } from '../model/simulation/rareTrial';
import { System } from '../model/simulation/system';
import { countedBlock, countedFrame, type Trial } from '../model/simulation/trials';
import { Random } from '../model/random/random';
import { streamsOf } from '../model/random/seed';
import { buildDesign } from '../model/schemes/schemes';
import type { Method } from '../model/statistics/estimate';
import { Tally, type Sums } from '../model/statistics/tally';
import { roughSer } from '../model/theory/bounds';
import { pairSample, pairSlice, sliceCount, type PairClass } from '../model/theory/pairSpectrum';
import { Rivals } from '../model/theory/rivals';
import type { CurveSpec } from '../settings/curve';
import { GUIDE_POINTS, type CurveEstimate } from './curveEstimate';

/** Consecutive chunks of one point. */
export interface Task {
  ebN0Db: number;
  method: Method;
  chunkTrials: number;
  firstChunk: number;
  chunks: number;
}

export interface TaskResult {
  chunks: Sums[];
  milliseconds: number;
}

/** What a worker keeps of a curve between jobs. */
class Bench {
  readonly system: System;
  private builtRivals: Rivals | undefined;
  private readonly trials = new LRUCache<string, Trial>({ max: 24 });

  constructor({ scheme, conditions }: CurveSpec) {
    this.system = new System(buildDesign(scheme), conditions);
  }

  get rivals(): Rivals {
    return (this.builtRivals ??= new Rivals(this.system));
  }

  trial({ ebN0Db, method }: Task): Trial {
    const key = `${method} ${ebN0Db}`;
    const trial = this.trials.get(key) ?? this.buildTrial(method, ebN0Db);
    this.trials.set(key, trial);
    return trial;
  }

  private buildTrial(method: Method, ebN0Db: number): Trial {
    const { system } = this;
    const snr = snrPerAntenna(system.design, system.conditions, ebN0Db);
    if (method === 'rare') return rareFrame(system, this.rivals, snr);
    const frames = system.conditions.codedFrames;
    return frames === null ? countedFrame(system, snr) : countedBlock(system, snr, frames);
  }
}

/** Room for every curve of a figure. */
const benches = new LRUCache<string, Bench>({ max: 14 });

function benchFor(curve: CurveSpec): Bench {
  const bench = benches.get(curve.systemKey) ?? new Bench(curve);
  benches.set(curve.systemKey, bench);
  return bench;
}

export function systemOf(curve: CurveSpec): System {
  return benchFor(curve).system;
}

export function survey(curve: CurveSpec): CurveEstimate {
  const { system, rivals } = benchFor(curve);
  const { design, conditions, channel } = system;
  const pairs = pairSample(system, rivals);
  const ser = roughSer(pairs, conditions, channel.law);
  return {
    guide: GUIDE_POINTS.map((ebN0Db) => ser(snrPerAntenna(design, conditions, ebN0Db))),
    pairs: isPaperChannel(conditions.channel) ? pairs : null,
    isExact: sliceCount(design) === 1,
  };
}

export function countPairs(curve: CurveSpec, slice: number): PairClass[] {
  const { system, rivals } = benchFor(curve);
  return pairSlice(system, rivals, slice);
}

/** A chunk's stream is named by what it simulates, so no result depends on who runs it, or when. */
export function streamsOfPoint({ seed, systemKey }: CurveSpec, ebN0Db: number): ReturnType<typeof streamsOf> {
  return streamsOf(`${seed} ${ebN0Db} ${systemKey}`);
}

export function simulate(curve: CurveSpec, tasks: readonly Task[]): TaskResult[] {
  const bench = benchFor(curve);
  return tasks.map((task) => {
    const trial = bench.trial(task);
    const streams = streamsOfPoint(curve, task.ebN0Db);
    const start = performance.now();
    const chunks: Sums[] = [];
    for (let chunk = task.firstChunk; chunk < task.firstChunk + task.chunks; chunk++) {
      const trials = Math.min(task.chunkTrials, curve.rule.maxTrials - chunk * task.chunkTrials);
      chunks.push(runChunk(trial, new Random(streams(chunk)), trials));
    }
    return { chunks, milliseconds: performance.now() - start };
  });
}

function runChunk(trial: Trial, random: Random, trials: number): Sums {
  const tally = new Tally();
  for (let i = 0; i < trials; i++) trial(random, tally);
  return tally;
}
