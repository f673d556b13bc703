import { DamagedBlock } from '../fec/damagedBlock';
import type { Random } from '../random/random';
import type { Tally } from '../statistics/tally';
import { countedFrames } from './frameSources';
import type { RadioSetup } from './radio';

/** Runs one trial, a frame or a coded block, and adds it to the tally. */
export type Trial = (random: Random, tally: Tally) => void;
export type Trials = (random: Random, tally: Tally, count: number) => void;

export function countedFrame(setup: RadioSetup): Trial {
  const source = countedFrames(setup);
  return (random, tally) => {
    source.send(random);
    tally.add(source.frame);
  };
}

/** A trial is one coded block of `depth` frames. A block with no bad frame is neither encoded nor decoded. */
export function countedBlock(setup: RadioSetup, depth: number): Trial {
  const source = countedFrames(setup);
  const { frame } = source;
  const block = new DamagedBlock(depth, setup.conditions.frameBits);

  return (random, tally) => {
    const outcome = { symbols: 0, symbolErrors: 0, wrongBits: 0, detected: false };
    let badFrames = 0;
    for (let index = 0; index < depth; index++) {
      source.send(random);
      outcome.symbols += frame.symbols;
      outcome.symbolErrors += frame.symbolErrors;
      const pattern = frame.pattern();
      if (!pattern) continue;
      if (badFrames++ === 0) block.drawCodeword(random);
      block.damage(index, pattern);
    }
    if (badFrames > 0) setup.workCounter.work += 2 * block.decodingWork;
    outcome.wrongBits = block.decode();
    tally.add(outcome);
  };
}
