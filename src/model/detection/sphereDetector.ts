import type { Random } from '../random/random';
import type { TriangularDetector } from './detector';
import type { WorkCounter } from './workCounter';
import type { SymbolTrie } from './symbolTrie';
import type { TriangularFactor } from './triangularFactor';

/**
 * Searches the trie depth first.
 * The sent symbol's metric is the starting radius, and a branch is cut once its rows so far plus its
 * least prior cost pass the best metric. Most branches off the sent path end at their first row.
 */
export class SphereDetector implements TriangularDetector {
  readonly noise: Float64Array;
  private readonly trie: SymbolTrie;
  private readonly factor: TriangularFactor;
  private readonly gain: number;
  private readonly costPerBit: number;
  private readonly sentValue: Float64Array;
  /** The non-zero entries of √ρ·(x_sent − x) on the branch being searched. */
  private readonly differingColumn: Int32Array;
  private readonly difference: Float64Array;
  /** Metrics live in arrays because a double passed to a function that is not inlined is boxed. */
  private readonly metricAbove: Float64Array;
  private readonly bestMetric = new Float64Array(1);
  private bestSymbol = 0;
  private readonly workCounter: WorkCounter;
  private steps = 0;

  constructor(
    trie: SymbolTrie,
    factor: TriangularFactor,
    snr: number,
    costPerBit: number,
    workCounter: WorkCounter,
  ) {
    this.workCounter = workCounter;
    this.trie = trie;
    this.factor = factor;
    this.gain = Math.sqrt(snr);
    this.costPerBit = costPerBit;
    this.noise = new Float64Array(factor.rows);
    this.sentValue = new Float64Array(trie.dimensions);
    this.differingColumn = new Int32Array(trie.dimensions);
    this.difference = new Float64Array(trie.dimensions);
    this.metricAbove = new Float64Array(trie.dimensions);
  }

  decide(sent: number, random: Random): number {
    const { nextSibling, parent, value, shortestLength, leafOf, dimensions } = this.trie;
    const { noise, gain, costPerBit, sentValue, bestMetric } = this;
    const { rows, entries } = this.factor;
    let node = leafOf[sent];
    let metric = 0;
    for (let row = 0; row < rows; row++) metric += noise[row] * noise[row];
    bestMetric[0] = metric + costPerBit * shortestLength[node];
    this.bestSymbol = sent;
    this.steps = dimensions;

    // Climb the sent path from its leaf; every other symbol branches off it somewhere.
    for (let level = 0; level < dimensions; level++) {
      const rowNoise = level < rows ? noise[level] : 0;
      const diagonal = level < rows ? entries[level * rows + level] : 0;
      metric -= rowNoise * rowNoise;
      sentValue[level] = value[node];
      // An only child is tried against itself and made to lose. On-off symbols then take one turn at every level,
      // which spares the processor a branch that it cannot predict.
      let sibling = nextSibling[node];
      const handicap = +(sibling === node) * 1e300;
      do {
        const step = gain * (value[node] - value[sibling]);
        const residual = rowNoise + diagonal * step;
        const reached = metric + residual * residual;
        if (reached + handicap + costPerBit * shortestLength[sibling] >= bestMetric[0]) continue;
        this.differingColumn[0] = level;
        this.difference[0] = step;
        this.metricAbove[level] = reached;
        this.descend(sibling, level, 1, random);
      } while ((sibling = nextSibling[sibling]) !== node);
      node = parent[node];
    }
    this.workCounter.addSearch(this.steps);
    return this.bestSymbol;
  }

  /** Searches below `node`, which fixes the coordinates from `fixed` up and has survived so far. */
  private descend(node: number, fixed: number, differences: number, random: Random): void {
    const { firstChild, value, shortestLength, firstSymbol } = this.trie;
    const { factor, costPerBit, bestMetric, differingColumn, difference, metricAbove } = this;
    const metric = metricAbove[fixed];
    if (fixed === 0) {
      bestMetric[0] = metric + costPerBit * shortestLength[node];
      this.bestSymbol = firstSymbol[node];
      return;
    }
    const level = fixed - 1;
    this.steps += 2;
    let interference = 0;
    let diagonal = 0;
    if (level < factor.rows) {
      interference = this.noise[level];
      for (let i = 0; i < differences; i++)
        interference += difference[i] * factor.entry(level, differingColumn[i], random);
      diagonal = factor.entries[level * factor.rows + level];
    }
    for (let child = firstChild[node], end = firstChild[node + 1]; child < end; child++) {
      const step = this.gain * (this.sentValue[level] - value[child]);
      const residual = interference + diagonal * step;
      const reached = metric + residual * residual;
      if (reached + costPerBit * shortestLength[child] >= bestMetric[0]) continue;
      differingColumn[differences] = level;
      difference[differences] = step;
      metricAbove[level] = reached;
      this.descend(child, level, step === 0 ? differences : differences + 1, random);
    }
  }
}
