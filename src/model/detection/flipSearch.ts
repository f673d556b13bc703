import type { CosetGroups, RankedGroup } from '../alphabets/cosetGroups';
import type { CosetSymbols } from '../alphabets/cosetSymbols';
import { flip, type WordMask } from '../alphabets/wordMask';
import { strideFor } from '../kernels/columnProducts';
import type { MatrixDetector } from './detector';
import { type WorkCounter, SearchTooLong } from './workCounter';
import { flipFactor, FlipMetric } from './flipMetric';
import { gramWork } from './gramMatrix';
import { NO_MATRIX, type RealMatrix } from './realMatrix';

/** The nats by which a steeper slope than the prior's own may loosen the bound on the rest. */
const MOST_SLACK = 4;

/** Splits the prior cost of each weight's likeliest symbol into `slope`·weight, which goes into the metric, and a rest. */
function linearPrior(
  { all, byWeight }: CosetGroups,
  costPerBit: number,
  height: number,
): { slope: number; leastRest: Float64Array } {
  const mean = (of: (group: RankedGroup) => number): number =>
    all.reduce((sum, group) => sum + group.probability * of(group), 0);
  const power = mean(({ weight }) => weight);
  const variance = mean(({ weight }) => (weight - power) ** 2);
  const fitted =
    variance > 0 ? (costPerBit * mean(({ weight, length }) => (weight - power) * length)) / variance : 0;
  // Any slope is exact. Where the weights differ little, the odds against an antenna being on prune far better.
  const antennas = byWeight.length - 1;
  const excess = Math.max(0, byWeight.findLastIndex(({ length }) => length > 0) - power);
  // With few receivers it is the weight that rules most words out, so it gets more say.
  const odds = Math.log(antennas / power - 1) * (height < antennas && excess < 2 ? 3 : 1);
  const slope = Math.max(fitted, Math.min(odds, fitted + MOST_SLACK / excess));
  // By weight: the least rest of that weight or any heavier one.
  const leastRest = new Float64Array(byWeight.length + 1).fill(Infinity);
  for (let weight = byWeight.length - 1; weight >= 0; weight--) {
    const length = byWeight[weight].at(0)?.length;
    const rest = length === undefined ? Infinity : costPerBit * length - slope * weight;
    leastRest[weight] = Math.min(rest, leastRest[weight + 1]);
  }
  return { slope, leastRest };
}

/**
 * Exact MAP detection with no list of symbols: a depth-first search over which antennas of the sent word to flip.
 * It prunes with the least prior cost of the weights still possible, and checks at a leaf that the word is a symbol.
 */
export class FlipSearch implements MatrixDetector {
  private readonly symbols: CosetSymbols;
  private readonly costPerBit: number;
  private readonly workCounter: WorkCounter;
  private readonly metric: FlipMetric;
  private readonly slope: number;
  private readonly leastRest: Float64Array;
  /** The levels flipped on the branch being searched, and the metric with which a branch enters a level. */
  private readonly flipped: Int32Array;
  private readonly metricAbove: Float64Array;
  /** By level: the sent word's active antennas below it, which a branch could still drop. */
  private readonly activeBelow: Int32Array;
  private readonly leaf: WordMask = { low: 0, high: 0 };
  private readonly bestMetric = new Float64Array(1);
  private channel = NO_MATRIX;
  private sentWord = this.leaf;
  private best = 0;
  private steps = 0;
  private stepLimit = 0;

  constructor(
    symbols: CosetSymbols,
    height: number,
    snr: number,
    costPerBit: number,
    workCounter: WorkCounter,
  ) {
    const antennas = symbols.dimensions;
    this.symbols = symbols;
    this.costPerBit = costPerBit;
    this.workCounter = workCounter;
    this.metric = new FlipMetric(antennas, snr);
    ({ slope: this.slope, leastRest: this.leastRest } = linearPrior(symbols.groups, costPerBit, height));
    this.flipped = new Int32Array(antennas);
    this.metricAbove = new Float64Array(antennas + 1);
    this.activeBelow = new Int32Array(antennas + 1);
  }

  setChannel(matrix: RealMatrix): void {
    this.channel = matrix;
    this.workCounter.work += gramWork(matrix);
  }

  decide(sent: number, noise: Float64Array): number {
    const { symbols, metric, activeBelow, slope, channel } = this;
    const { weight, length } = symbols.groupOf(sent);
    const antennas = symbols.dimensions;
    this.sentWord = symbols.wordOf(sent);
    this.bestMetric[0] =
      metric.centreOn(channel, this.sentWord, noise, slope) + this.costPerBit * length - slope * weight;
    for (let level = 0; level < antennas; level++)
      activeBelow[level + 1] = activeBelow[level] + (1 - metric.sign[level]) / 2;
    this.best = sent;
    this.steps = 0;
    this.stepLimit = this.workCounter.stepLimit;
    this.metricAbove[antennas] = 0;
    this.descend(antennas, 0, weight);
    this.workCounter.addSearch(this.steps);
    this.workCounter.work += antennas ** 2 * (antennas / 60 + 2);
    return this.best;
  }

  /** Searches the levels below `fixed`. It follows one child in the loop, and recurses only where both are open. */
  private descend(fixed: number, flips: number, weight: number): void {
    const { flipped, metricAbove, activeBelow, leastRest, bestMetric } = this;
    const { sign } = this.metric;
    const factor = flipFactor;
    const size = sign.length;
    const stride = strideFor(size);
    if (this.steps > this.stepLimit) throw new SearchTooLong();
    let above = metricAbove[fixed];
    for (let level = fixed - 1; level >= 0; level--) {
      this.steps += 1 + (flips >> 2);
      const row = level * stride;
      let residual = -factor[row + size];
      for (let i = 0; i < flips; i++) residual += factor[row + flipped[i]];
      const moved = residual + factor[row + level];
      const ifKept = above + residual * residual;
      const ifFlipped = above + moved * moved;
      const flippedWeight = weight + sign[level];
      const keptBound = ifKept + leastRest[weight - activeBelow[level]];
      const flippedBound = ifFlipped + leastRest[flippedWeight - activeBelow[level]];
      const prefersFlip = flippedBound < keptBound;
      const worseBound = prefersFlip ? keptBound : flippedBound;
      if ((prefersFlip ? flippedBound : keptBound) >= bestMetric[0]) return;

      let takesFlip = prefersFlip;
      if (worseBound < bestMetric[0]) {
        flipped[flips] = level;
        metricAbove[level] = prefersFlip ? ifFlipped : ifKept;
        this.descend(level, prefersFlip ? flips + 1 : flips, prefersFlip ? flippedWeight : weight);
        if (worseBound >= bestMetric[0]) return;
        takesFlip = !prefersFlip;
      }
      above = takesFlip ? ifFlipped : ifKept;
      if (!takesFlip) continue;
      flipped[flips++] = level;
      weight = flippedWeight;
    }
    metricAbove[0] = above;
    if (flips > 0) this.checkLeaf(flips, weight);
  }

  private checkLeaf(flips: number, weight: number): void {
    const { leaf, symbols } = this;
    const { columns } = symbols.groups.coset.checks;
    leaf.low = this.sentWord.low;
    leaf.high = this.sentWord.high;
    let syndrome = 0;
    for (let i = 0; i < flips; i++) {
      const antenna = this.metric.antennaAt[this.flipped[i]];
      flip(leaf, antenna);
      syndrome ^= columns[antenna];
    }
    const group = syndrome === 0 ? symbols.groups.groupOf(leaf, weight) : null;
    if (!group) return;
    const metric = this.metricAbove[0] + this.costPerBit * group.length - this.slope * weight;
    if (metric >= this.bestMetric[0]) return;
    this.bestMetric[0] = metric;
    this.best = symbols.symbolOf(leaf, group);
  }
}
