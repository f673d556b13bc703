import { symbolsPerFrame } from '../conditions';
import type { Pattern } from '../fec/damagedBlock';
import { FailureSampler } from '../fec/failureSampler';
import { PatternPool } from '../fec/patternPool';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import type { Design } from '../schemes/design';
import type { Trials } from './countedTrials';
import { countedFrames, forcedFrames } from './frameSources';
import { blocksPerChunk, GREATEST_RARE_FER, whyNotForced } from './methods';
import type { RadioSetup } from './radio';

/** The bad frames in a block's pools together, and the fewest in one pool. */
const [POOLED_FRAMES, SMALLEST_POOL] = [400, 8];
/** Where errors cannot be forced, at most this many frames are sent for each that a pool should hold. */
const MOST_FRAMES_PER_PATTERN = 8;

/**
 * Importance sampling of coded blocks. It fills a pool of patterns for each of a block's frames, and decodes `trials`
 * blocks that are put together from them. The pools' own error is much of the whole, so those blocks are one sample.
 * `ser` is a rough guess, which chooses how the pools are filled.
 */
export function rareBlocks(setup: RadioSetup, design: Design, depth: number, ser: number): Trials {
  const { conditions, workCounter } = setup;
  const fer = -Math.expm1(-ser * symbolsPerFrame(design, conditions));
  const isForced = fer < GREATEST_RARE_FER && !whyNotForced(design, conditions);
  const source = isForced ? forcedFrames(setup, depth, design.rate) : countedFrames(setup);
  const framesPerPool = Math.ceil(
    Math.max(SMALLEST_POOL, POOLED_FRAMES / depth) *
      (isForced ? 1 : Math.min(MOST_FRAMES_PER_PATTERN, 1 / fer)),
  );
  const sampler = new FailureSampler(depth, conditions.frameBits);
  let tilt: number | undefined;

  // One pattern in two frames would line its errors up, so each frame has a pool of its own.
  function fillPools(random: Random): { pools: PatternPool[]; symbols: number; symbolErrors: number } {
    const { frame } = source;
    let [symbols, symbolErrors] = [0, 0];
    const pools = Array.from({ length: depth }, () => {
      const bad: { pattern: Pattern; weight: number }[] = [];
      for (let sent = 0; sent < framesPerPool; sent++) {
        const weight = source.send(random);
        symbols += frame.symbols;
        if (weight === 0) continue;
        symbolErrors += weight * frame.symbolErrors;
        const pattern = frame.pattern();
        if (pattern) bad.push({ pattern, weight: weight / framesPerPool });
      }
      return new PatternPool(conditions.frameBits, bad);
    });
    return { pools, symbols, symbolErrors };
  }

  /** Every worker finds the same tilt, and none counts the work, so a chunk does not depend on who runs it. */
  function chooseTilt(): number {
    const random = new Random(streamsOf('tilt')(0));
    const chosen = sampler.chooseTilt(
      fillPools(random).pools,
      Math.max(16, blocksPerChunk(conditions) / 8),
      random,
    );
    workCounter.work = workCounter.excessSteps = 0;
    return chosen;
  }

  return (random, tally, trials) => {
    tilt ??= chooseTilt();
    const { pools, symbols, symbolErrors } = fillPools(random);
    tally.open(symbols, trials);
    tally.count({ symbolErrors, wrongBits: 0, detected: false }, 1);
    workCounter.work += trials * sampler.trialWork;
    sampler.sample(pools, tilt, trials, random, (wrongBits, weight) =>
      tally.count({ symbolErrors: 0, wrongBits, detected: false }, weight),
    );
    tally.close();
  };
}
