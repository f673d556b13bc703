import { WorkCounter, SearchTooLong } from '../detection/workCounter';
import { equivalentChannel } from '../operatingPoint';
import type { Random } from '../random/random';
import { isListable, type Design } from '../schemes/design';
import type { Method } from '../statistics/estimate';
import { type Sums, Tally } from '../statistics/tally';
import { countedBlock, countedFrame, type Trial, type Trials } from './countedTrials';
import type { RadioSetup } from './radio';
import { rareBlocks } from './rareBlocks';
import { rareFrame } from './rareTrial';
import type { System, AlphabetForm } from './system';

/** Runs some trials on one random stream. */
export type ChunkRunner = (random: Random, trials: number) => Sums;

function trialsOf(setup: RadioSetup, design: Design, method: Method, ser: number): Trials {
  const depth = setup.conditions.codedFrames;
  if (depth === null) return repeated(method === 'rare' ? rareFrame(setup) : countedFrame(setup));
  return method === 'rare' ? rareBlocks(setup, design, depth, ser) : repeated(countedBlock(setup, depth));
}

function repeated(trial: Trial): Trials {
  return (random, tally, count) => {
    for (let i = 0; i < count; i++) trial(random, tally);
  };
}

/** `ser` is a rough guess, which no result's mean depends on. */
export function chunkRunner(
  system: System,
  form: AlphabetForm,
  method: Method,
  ebN0Db: number,
  ser: number,
): ChunkRunner {
  const { design, conditions, channel } = system;
  const workCounter = new WorkCounter(!isListable(design));
  const setup = {
    ...equivalentChannel(design, conditions, ebN0Db),
    conditions,
    channel,
    alphabet: system.alphabet(form),
    workCounter,
  };
  const runTrials = trialsOf(setup, design, method, ser);
  return (random, trials) => {
    const tally = new Tally();
    workCounter.work = workCounter.excessSteps = 0;
    try {
      runTrials(random, tally, trials);
    } catch (error) {
      if (!(error instanceof SearchTooLong)) throw error;
      workCounter.addSearch(workCounter.stepLimit);
      workCounter.excessSteps = Infinity;
    }
    return Object.assign(tally.sums, { work: workCounter.work, excessSteps: workCounter.excessSteps });
  };
}
