import type { GridSymbols } from '../alphabets/gridSymbols';
import type { Random } from '../random/random';
import type { TriangularDetector } from './detector';
import { type WorkCounter, SearchTooLong } from './workCounter';
import { dot } from './realMatrix';
import type { TriangularFactor } from './triangularFactor';

/** Schnorr and Euchner's sphere search on a QAM grid: at each level, amplitudes are tried from the nearest outward. */
export class GridDetector implements TriangularDetector {
  readonly noise: Float64Array;
  private readonly symbols: GridSymbols;
  private readonly factor: TriangularFactor;
  private readonly gain: number;
  private readonly workCounter: WorkCounter;
  /** x_sent − x on the branch being searched, and the metric with which it enters each level. */
  private readonly difference: Float64Array;
  private readonly metricAbove: Float64Array;
  private readonly bestMetric = new Float64Array(1);
  private sent: readonly number[] = [];
  private best = 0;
  private steps = 0;
  private stepLimit = 0;

  constructor(symbols: GridSymbols, factor: TriangularFactor, snr: number, workCounter: WorkCounter) {
    this.symbols = symbols;
    this.factor = factor;
    this.gain = Math.sqrt(snr);
    this.workCounter = workCounter;
    this.noise = new Float64Array(factor.rows);
    this.difference = new Float64Array(factor.columns);
    this.metricAbove = new Float64Array(factor.columns + 1);
  }

  decide(sent: number, random: Random): number {
    const { noise } = this;
    this.factor.drawRest(random);
    this.sent = this.symbols.amplitudesOf(sent);
    this.best = sent;
    this.bestMetric[0] = dot(noise, 0, noise, 0, noise.length);
    this.steps = 0;
    this.stepLimit = this.workCounter.stepLimit;
    this.descend(this.factor.columns - 1);
    this.workCounter.addSearch(this.steps);
    return this.best;
  }

  private descend(level: number): void {
    const { difference, metricAbove, bestMetric, gain } = this;
    const { rows, columns, entries } = this.factor;
    if (level < 0) return this.takeLeaf();
    if ((this.steps += 3) > this.stepLimit) throw new SearchTooLong();
    const sent = this.sent[level];
    const edge = this.symbols.levels[level] - 1;
    // A level beyond the rows of R adds nothing to the metric, so every amplitude is tried there.
    let interference = level < rows ? this.noise[level] : 0;
    for (let column = level + 1; level < rows && column < columns; column++)
      interference += gain * entries[column * rows + level] * difference[column];
    const diagonal = level < rows ? gain * entries[level * rows + level] : 0;
    const centre = level < rows ? sent + interference / diagonal : sent;
    let below = Math.max(-edge - 2, Math.min(edge, 2 * Math.floor((centre + 1) / 2) - 1));
    let above = below + 2;
    while (below >= -edge || above <= edge) {
      const goesDown = above > edge || (below >= -edge && centre - below <= above - centre);
      difference[level] = sent - (goesDown ? below : above);
      const residual = interference + diagonal * difference[level];
      metricAbove[level] = metricAbove[level + 1] + residual * residual;
      if (metricAbove[level] >= bestMetric[0]) return;
      this.descend(level - 1);
      if (goesDown) below -= 2;
      else above += 2;
    }
  }

  private takeLeaf(): void {
    if (this.difference.every((step) => step === 0)) return;
    this.bestMetric[0] = this.metricAbove[0];
    this.best = this.symbols.symbolOf(this.sent.map((amplitude, at) => amplitude - this.difference[at]));
  }
}
