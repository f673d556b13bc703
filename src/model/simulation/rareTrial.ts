import type { Trial } from './countedTrials';
import { ErrorForcer } from './errorForcer';
import type { RadioSetup } from './radio';

const LEAST_CHANCE_OF_REST = 0.02;

/**
 * Importance sampling of one frame. It picks a position and a competitor in about the proportion of their Chernoff
 * bound, and draws a channel and noise that make that mistake. A frame with E symbol errors could have been
 * reached through any of them, so it weighs the draw's likelihood ratio over the chance of the pair, over E.
 */
export function rareFrame(setup: RadioSetup): Trial {
  const forcer = new ErrorForcer(setup);
  const { frame, plainRadio } = forcer;
  const fadesPerSymbol = setup.conditions.fading === 'symbol';

  return (random, tally) => {
    forcer.load(random);
    tally.open(frame.symbols);
    const { total } = forcer;
    if (total === 0) return;
    const position = forcer.pickPosition(random);
    const weight = forcer.force(position, random) * (total / forcer.boundAt(position));
    if (weight === 0) return;

    // The frame's other symbols cost most and seldom fail. So they are sent with some probability, and weighted by
    // its reciprocal. With one channel for the whole frame they fail together, so they are always sent.
    const chanceOfRest = fadesPerSymbol
      ? Math.min(1, Math.max(LEAST_CHANCE_OF_REST, Math.sqrt(total / 8)))
      : 1;
    const sendsRest = random.uniform() < chanceOfRest;
    if (chanceOfRest < 1) {
      frame.countErrors();
      tally.count(frame, sendsRest ? weight * (1 - 1 / chanceOfRest) : weight);
    }
    if (sendsRest) {
      frame.send(plainRadio, fadesPerSymbol, random, position);
      frame.countErrors();
      tally.count(frame, weight / chanceOfRest / frame.symbolErrors);
    }
    tally.close();
  };
}
