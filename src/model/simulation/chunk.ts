import { WorkCounter, SearchTooLong } from '../detection/workCounter';
import type { Random } from '../random/random';
import { isListable } from '../schemes/design';
import type { Method } from '../statistics/estimate';
import { type Sums, Tally } from '../statistics/tally';
import { countedBlock, countedFrame, type Trial } from './countedTrials';
import { rareFrame } from './rareTrial';
import type { System, AlphabetForm } from './system';

/** Runs some trials on one random stream. */
export type ChunkRunner = (random: Random, trials: number) => Sums;

export function chunkRunner(system: System, form: AlphabetForm, method: Method, snr: number): ChunkRunner {
  const { design, conditions, channel } = system;
  const workCounter = new WorkCounter(!isListable(design));
  const setup = { conditions, channel, alphabet: system.alphabet(form), snr, workCounter };
  const frames = conditions.codedFrames;
  const counted = (): Trial => (frames === null ? countedFrame(setup) : countedBlock(setup, frames));
  const trial = method === 'rare' ? rareFrame(setup) : counted();
  return (random, trials) => {
    const tally = new Tally();
    workCounter.work = workCounter.excessSteps = 0;
    try {
      for (let i = 0; i < trials; i++) trial(random, tally);
    } catch (error) {
      if (!(error instanceof SearchTooLong)) throw error;
      workCounter.addSearch(workCounter.stepLimit);
      workCounter.excessSteps = Infinity;
    }
    return Object.assign(tally.sums, { work: workCounter.work, excessSteps: workCounter.excessSteps });
  };
}
