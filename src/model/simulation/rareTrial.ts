import { priorCostPerBit } from '../conditions';
import { Chernoff } from '../theory/chernoff';
import type { Trial } from './countedTrials';
import { fastestRadio } from './fastestRadio';
import { Frame } from './frame';
import { MatrixRadio } from './matrixRadio';
import { PairErrorSampler } from './pairErrorSampler';
import type { RadioSetup } from './radio';

const LEAST_CHANCE_OF_REST = 0.02;

/**
 * Importance sampling of one frame. It picks a position and a competitor in about the proportion of their Chernoff
 * bound, and draws a channel and noise that make that mistake. A frame with E symbol errors could have been
 * reached through any of them, so it weighs the draw's likelihood ratio over the chance of the pair, over E.
 */
export function rareFrame(setup: RadioSetup): Trial {
  const { conditions, channel, alphabet, snr, workCounter } = setup;
  const { code } = alphabet.symbols;
  const costPerBit = priorCostPerBit(conditions);
  const chernoff = new Chernoff(channel.statistics, conditions.channel.estimationError, snr);
  const competitors = alphabet.competitors(chernoff, workCounter);
  const frame = new Frame(code, conditions.frameBits);
  const tilted = new MatrixRadio(setup);
  const sampler = new PairErrorSampler(setup, tilted, chernoff);
  const fadesPerSymbol = conditions.fading === 'symbol';
  const plain = fadesPerSymbol ? fastestRadio(setup) : tilted;

  return (random, tally) => {
    frame.load(random);
    const { sent, decided, symbols } = frame;
    tally.open(symbols);
    workCounter.work += 500 + 40 * symbols;
    let total = 0;
    for (let at = 0; at < symbols; at++) total += competitors.totalOf(sent[at]);
    if (total === 0) return;
    let position = 0;
    for (
      let share = total * random.uniform();
      position < symbols - 1 && (share -= competitors.totalOf(sent[position])) > 0;
    )
      position++;
    const symbol = sent[position];
    const picked = competitors.pick(symbol, random);
    if (!picked) return;
    const ratio = sampler.draw(
      symbol,
      picked.competitor,
      costPerBit * (code.length(picked.competitor) - code.length(symbol)),
      random,
    );
    if (ratio === 0) return;
    const weight = (ratio / picked.chance) * (total / competitors.totalOf(symbol));

    // The frame's other symbols cost most and seldom fail. So they are sent with some probability, and weighted by
    // its reciprocal. With one channel for the whole frame they fail together, so they are always sent.
    const chanceOfRest = fadesPerSymbol
      ? Math.min(1, Math.max(LEAST_CHANCE_OF_REST, Math.sqrt(total / 8)))
      : 1;
    const sendsRest = random.uniform() < chanceOfRest;
    for (let at = 0; at < symbols; at++) decided[at] = at === position ? picked.competitor : sent[at];
    if (chanceOfRest < 1) {
      frame.countErrors();
      tally.count(frame, sendsRest ? weight * (1 - 1 / chanceOfRest) : weight);
    }
    if (sendsRest) {
      frame.send(plain, fadesPerSymbol, random, position);
      frame.countErrors();
      tally.count(frame, weight / chanceOfRest / frame.symbolErrors);
    }
    tally.close();
  };
}
