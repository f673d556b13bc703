import type { Random } from '../random/random';
import type { Constellation } from '../alphabets/constellation';
import { addReceived } from './denseDetector';
import type { TriangularDetector } from './detector';
import type { WorkCounter } from './workCounter';
import type { TriangularFactor } from './triangularFactor';

/** Scores the symbols one by one, likeliest first, and abandons each as soon as it cannot win. */
export class ScanDetector implements TriangularDetector {
  readonly noise: Float64Array;
  private readonly received: Float64Array;
  private readonly constellation: Constellation;
  private readonly factor: TriangularFactor;
  private readonly gain: number;
  private readonly costPerBit: number;
  private readonly workCounter: WorkCounter;

  constructor(
    constellation: Constellation,
    factor: TriangularFactor,
    snr: number,
    costPerBit: number,
    workCounter: WorkCounter,
  ) {
    this.workCounter = workCounter;
    this.constellation = constellation;
    this.factor = factor;
    this.gain = Math.sqrt(snr);
    this.costPerBit = costPerBit;
    this.noise = new Float64Array(factor.rows);
    this.received = new Float64Array(factor.rows);
  }

  decide(sent: number, random: Random): number {
    const { constellation, noise, received, gain, costPerBit } = this;
    const { start, entryDimension, entryValue } = constellation;
    const { lengthOf } = constellation.code;
    const { rows, entries } = this.factor;
    this.factor.drawRest(random);
    received.set(noise);
    addReceived(constellation, entries, sent, gain, received);
    let best = sent;
    let bestMetric = costPerBit * lengthOf[sent];
    for (let row = 0; row < rows; row++) bestMetric += noise[row] * noise[row];

    let steps = entries.length;
    for (let symbol = 0; symbol < lengthOf.length; symbol++) {
      let metric = costPerBit * lengthOf[symbol];
      if (metric >= bestMetric) break;
      for (let row = 0; row < rows && metric < bestMetric; row++, steps++) {
        let sum = 0;
        for (let entry = start[symbol]; entry < start[symbol + 1]; entry++) {
          sum += entryValue[entry] * entries[entryDimension[entry] * rows + row];
        }
        const residual = received[row] - gain * sum;
        metric += residual * residual;
      }
      if (metric >= bestMetric) continue;
      best = symbol;
      bestMetric = metric;
    }
    this.workCounter.addSearch(steps);
    return best;
  }
}
