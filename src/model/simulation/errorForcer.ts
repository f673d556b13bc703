import type { CompetitorProposal } from '../competitors/competitorProposal';
import { priorCostPerBit } from '../conditions';
import type { Random } from '../random/random';
import { Chernoff } from '../theory/chernoff';
import { fastestRadio } from './fastestRadio';
import { Frame } from './frame';
import { MatrixRadio } from './matrixRadio';
import { PairErrorSampler } from './pairErrorSampler';
import type { Radio, RadioSetup } from './radio';

/** Makes symbols of a frame go wrong, by importance sampling. */
export class ErrorForcer {
  readonly frame: Frame;
  /** For the frame's other symbols. With one channel for a frame, that is the channel of the last forced error. */
  readonly plainRadio: Radio;
  /** The sum of the Chernoff bounds over the frame's positions. */
  total = 0;
  private readonly setup: RadioSetup;
  private readonly competitors: CompetitorProposal;
  private readonly sampler: PairErrorSampler;

  constructor(setup: RadioSetup) {
    const { conditions, channel, alphabet, workCounter } = setup;
    const chernoff = new Chernoff(channel.statistics, setup);
    const tilted = new MatrixRadio(setup);
    this.setup = setup;
    this.frame = new Frame(alphabet.symbols.code, conditions.frameBits);
    this.plainRadio = conditions.fading === 'symbol' ? fastestRadio(setup) : tilted;
    this.competitors = alphabet.competitors(chernoff, workCounter);
    this.sampler = new PairErrorSampler(setup, tilted, chernoff);
  }

  /** Draws a frame's symbols, and takes them all as rightly decided. */
  load(random: Random): void {
    const { frame } = this;
    frame.load(random);
    this.setup.workCounter.work += 500 + 40 * frame.symbols;
    this.total = 0;
    for (let at = 0; at < frame.symbols; at++) {
      frame.decided[at] = frame.sent[at];
      this.total += this.boundAt(at);
    }
  }

  boundAt(position: number): number {
    return this.competitors.totalOf(this.frame.sent[position]);
  }

  /** In proportion to `boundAt`. */
  pickPosition(random: Random): number {
    let position = 0;
    let share = this.total * random.uniform() - this.boundAt(0);
    while (share > 0 && position < this.frame.symbols - 1) share -= this.boundAt(++position);
    return position;
  }

  /**
   * Picks a competitor, and draws a channel and noise that make that mistake. Returns the weight, whose mean is the
   * chance of an error at this position. It is 0 where the detector picks another symbol after all.
   */
  force(position: number, random: Random): number {
    const { frame } = this;
    const { conditions, alphabet } = this.setup;
    const { code } = alphabet.symbols;
    const symbol = frame.sent[position];
    const picked = this.competitors.pick(symbol, random);
    if (!picked) return 0;
    const logPriorRatio =
      priorCostPerBit(conditions) * (code.length(picked.competitor) - code.length(symbol));
    frame.decided[position] = picked.competitor;
    return this.sampler.draw(symbol, picked.competitor, logPriorRatio, random) / picked.chance;
  }
}
