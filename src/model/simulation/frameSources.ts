import type { Random } from '../random/random';
import { ErrorForcer } from './errorForcer';
import { fastestRadio } from './fastestRadio';
import { Frame } from './frame';
import type { RadioSetup } from './radio';

/** Sends frames. The mean of `send`'s weight times any count of the frame's errors is unbiased. */
export interface FrameSource {
  frame: Frame;
  send(random: Random): number;
}

export function countedFrames(setup: RadioSetup): FrameSource {
  const frame = new Frame(setup.alphabet.symbols.code, setup.conditions.frameBits);
  const radio = fastestRadio(setup);
  const fadesPerSymbol = setup.conditions.fading === 'symbol';
  return {
    frame,
    send(random) {
      frame.load(random);
      if (!fadesPerSymbol) radio.fade(random);
      frame.send(radio, fadesPerSymbol, random);
      frame.countErrors();
      return 1;
    },
  };
}

/** About the coded bits that the likeliest failures of the decoder span, and the wrong bits that they take. */
const [FAILURE_SPAN, FAILURE_BITS] = [32, 5];
/** A Chernoff bound is some times the error rate. */
const OVERSHOOT = 4;

/**
 * Frames with a forced error. At a small depth, a block fails as often through several neighbouring errors in one frame
 * as through errors in several frames, and a pool would seldom hold such a frame. So each neighbour of the forced
 * error is forced too, with some chance. The weight is that of the balance heuristic, over all ways to reach the frame.
 */
export function forcedFrames(setup: RadioSetup, depth: number, bitsPerSymbol: number): FrameSource {
  const forcer = new ErrorForcer(setup);
  const { frame, plainRadio } = forcer;
  const fadesPerSymbol = setup.conditions.fading === 'symbol';
  // With one channel for a frame, its symbols fail together by themselves.
  const reach = fadesPerSymbol ? Math.ceil(FAILURE_SPAN / (depth * bitsPerSymbol)) : 0;
  const chance = Math.min(0.25, (FAILURE_BITS - 1) / (depth * Math.max(2, bitsPerSymbol) * reach));
  const errorRateAt = (at: number): number => Math.min(1, forcer.boundAt(at) / OVERSHOOT + 1e-300);

  /** How readily forcing from one error gives its neighbours their fates, against sending them plainly. */
  function ratioAround(error: number): number {
    let ratio = 1;
    for (let at = Math.max(0, error - reach); at <= error + reach && at < frame.symbols; at++)
      if (at !== error) ratio *= 1 - chance + (frame.isWrong(at) ? chance / errorRateAt(at) : 0);
    return ratio;
  }

  return {
    frame,
    send(random) {
      forcer.load(random);
      if (forcer.total === 0) return 0;
      const first = forcer.pickPosition(random);
      let weight = forcer.force(first, random) * (forcer.total / forcer.boundAt(first));
      for (let at = 0; at < frame.symbols && weight > 0; at++) {
        if (at === first) continue;
        if (Math.abs(at - first) <= reach && random.uniform() < chance)
          weight *= forcer.force(at, random) / errorRateAt(at);
        else frame.sendOne(at, plainRadio, fadesPerSymbol, random);
      }
      if (weight === 0) return 0;
      frame.countErrors();
      let ways = 0;
      for (let at = 0; at < frame.symbols; at++) if (frame.isWrong(at)) ways += ratioAround(at);
      return weight / ways;
    },
  };
}
