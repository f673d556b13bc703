import type { Random } from '../random/random';
import { logChernoff } from '../theory/chernoff';
import type { Rivals } from '../theory/rivals';
import { Frame } from './frame';
import { priorCostPerBit } from '../conditions';
import { MatrixRadio } from './matrixRadio';
import { PairEvent } from './pairEvent';
import { fastestRadio } from './radio';
import type { System } from './system';
import type { Trial } from './trials';

/**
 * Importance sampling of one frame. It picks a position and a rival in proportion to their Chernoff
 * bound b, draws the channel and noise that make that mistake a toss-up, and sends the rest plainly.
 * With B the frame's sum of b, μ the rival's margin and E the symbol errors, the weight is B·exp(μ/2)/E.
 */
export function rareFrame(system: System, rivals: Rivals, snr: number): Trial {
  const { conditions, constellation, channel } = system;
  const { code } = constellation;
  const costPerBit = priorCostPerBit(conditions);
  const frame = new Frame(code, conditions.frameBits);
  const tilted = new MatrixRadio(system, snr);
  const fadesPerSymbol = conditions.fading === 'symbol';
  const plain = fadesPerSymbol ? fastestRadio(system, snr) : tilted;
  const pair = new PairEvent(system, snr);

  const geometryBounds = new Map<number, number>();
  const rowSums = new Float64Array(code.size).fill(-1);

  /** b for a class of rivals. Where classes are binned it is only close, and the weight corrects for that. */
  function classBound(sent: number, rivalClass: number): number {
    const geometry = rivals.geometryOf(rivalClass);
    let logBound = geometryBounds.get(geometry);
    if (logBound === undefined) {
      logBound = logChernoff(channel.law, snr, rivals.describe(geometry));
      geometryBounds.set(geometry, logBound);
    }
    return Math.exp(logBound - (costPerBit * (rivals.lengthOf(rivalClass) - code.lengthOf[sent])) / 2);
  }

  function rowSum(sent: number): number {
    if (rowSums[sent] < 0) {
      const { classes, counts } = rivals.rowOf(sent);
      rowSums[sent] = counts.reduce((sum, count, at) => sum + count * classBound(sent, classes[at]), 0);
    }
    return rowSums[sent];
  }

  function positionBound(position: number): number {
    return rowSum(rivals.standIn[frame.sent[position]]);
  }

  function pickPosition(share: number): number {
    let position = 0;
    while (position < frame.symbols - 1 && (share -= positionBound(position)) > 0) position++;
    return position;
  }

  function pickClass(sent: number, share: number): number {
    const { classes, counts } = rivals.rowOf(sent);
    let at = 0;
    while (at < classes.length - 1 && (share -= counts[at] * classBound(sent, classes[at])) > 0) at++;
    return classes[at];
  }

  function weigh(random: Random): number {
    let total = 0;
    for (let at = 0; at < frame.symbols; at++) total += positionBound(at);
    if (total === 0) return 0;
    const position = pickPosition(total * random.uniform());
    const sent = frame.sent[position];
    if (rowSum(sent) === 0) return 0;
    const rivalClass = pickClass(sent, rowSum(sent) * random.uniform());
    const rival = rivals.pick(sent, rivalClass, random);
    const priorGap = costPerBit * (code.lengthOf[rival] - code.lengthOf[sent]);

    const margin = pair.drawTossUp(sent, rival, tilted.noise, random) + priorGap;
    if (margin >= 0) return 0;
    pair.drawChannel(tilted.matrix, random);
    tilted.adoptMatrix(random);
    if (tilted.decide(sent, random) !== rival) return 0;

    frame.decided[position] = rival;
    frame.send(plain, fadesPerSymbol, random, position);
    frame.judge();
    const likelihoodRatio = Math.exp(pair.logBound() + (margin - priorGap) / 2);
    const chanceOfPair = (positionBound(position) / total) * (classBound(sent, rivalClass) / rowSum(sent));
    return likelihoodRatio / chanceOfPair / frame.symbolErrors;
  }

  return (random, tally) => {
    frame.load(random);
    tally.add(frame, weigh(random));
  };
}
