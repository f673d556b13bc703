import type { Constellation } from '../alphabets/constellation';
import { strideFor } from '../kernels/columnProducts';
import type { MatrixDetector } from './detector';
import { entryTrieOf, type EntryTrie } from './entryTrie';
import { gramOf, gramWork } from './gramMatrix';
import { NO_MATRIX, project, type RealMatrix } from './realMatrix';
import type { WorkCounter } from './workCounter';

/**
 * Exact MAP detection for symbols with a few entries on a wide array, where a search row by row would wade through
 * zeros. With G = AᵀA and z = Aᵀy/√ρ, the metric is ρ·(xᵀGx − 2·zᵀx) plus the prior, and it grows entry by entry.
 * A branch is cut where even the best entries, meeting the others in the most helpful way, could not save it.
 */
export class SparseDetector implements MatrixDetector {
  private readonly constellation: Constellation;
  private readonly trie: EntryTrie;
  private readonly snr: number;
  private readonly costPerBit: number;
  private readonly workCounter: WorkCounter;
  private channel = NO_MATRIX;
  /** By dimension: z, and the greatest |G| in its row off the diagonal. */
  private readonly projections: Float64Array;
  private readonly greatestOverlaps: Float64Array;
  /** By depth on the branch: the entry's row of G and its value, the metric over ρ, and Σ |value|·greatest overlap. */
  private readonly rowAt: Int32Array;
  private readonly valueAt: Float64Array;
  private readonly metricAbove: Float64Array;
  private readonly overlapAbove: Float64Array;

  constructor(constellation: Constellation, snr: number, costPerBit: number, workCounter: WorkCounter) {
    const { dimensions } = constellation;
    this.constellation = constellation;
    this.trie = entryTrieOf(constellation);
    this.snr = snr;
    this.costPerBit = costPerBit;
    this.workCounter = workCounter;
    this.projections = new Float64Array(dimensions);
    this.greatestOverlaps = new Float64Array(dimensions);
    this.rowAt = new Int32Array(dimensions);
    this.valueAt = new Float64Array(dimensions);
    this.metricAbove = new Float64Array(dimensions + 1);
    this.overlapAbove = new Float64Array(dimensions + 1);
  }

  setChannel(matrix: RealMatrix): void {
    const { greatestOverlaps } = this;
    const gram = gramOf((this.channel = matrix));
    const size = greatestOverlaps.length;
    const stride = strideFor(size);
    for (let row = 0; row < size; row++) {
      let greatest = 0;
      for (let column = 0; column < size; column++) {
        const overlap = Math.abs(gram[row * stride + column]);
        if (overlap > greatest && column !== row) greatest = overlap;
      }
      greatestOverlaps[row] = greatest;
    }
    this.workCounter.work += gramWork(matrix) + size * size;
  }

  decide(sent: number, noise: Float64Array): number {
    const { projections, channel } = this;
    const { start, entryDimension, entryValue, code } = this.constellation;
    const gram = gramOf(channel);
    const stride = strideFor(projections.length);
    // The metric of the sent symbol is −xᵀGx − 2·xᵀAᵀv/√ρ, which is −xᵀ(z + Aᵀv/√ρ).
    let sentMetric = (this.costPerBit * code.lengthOf[sent]) / this.snr;
    for (let dimension = 0; dimension < projections.length; dimension++)
      projections[dimension] = project(channel, dimension, noise) / Math.sqrt(this.snr);
    for (let entry = start[sent]; entry < start[sent + 1]; entry++)
      sentMetric -= entryValue[entry] * projections[entryDimension[entry]];
    for (let entry = start[sent]; entry < start[sent + 1]; entry++)
      for (let dimension = 0; dimension < projections.length; dimension++)
        projections[dimension] += entryValue[entry] * gram[entryDimension[entry] * stride + dimension];
    for (let entry = start[sent]; entry < start[sent + 1]; entry++)
      sentMetric -= entryValue[entry] * projections[entryDimension[entry]];
    return this.search(gram, sent, sentMetric);
  }

  /** The least that one entry can add to the metric by itself. It is never above 0, so that fewer entries are covered too. */
  private bestEntry(gram: Float64Array): number {
    const { projections } = this;
    const { greatestValue } = this.trie;
    const stride = strideFor(projections.length);
    let least = 0;
    for (let dimension = 0; dimension < projections.length; dimension++) {
      const square = gram[dimension * (stride + 1)];
      const projection = Math.abs(projections[dimension]);
      const value = Math.min(greatestValue, projection / square);
      least = Math.min(least, value * (value * square - 2 * projection));
    }
    return least;
  }

  private search(gram: Float64Array, sent: number, sentMetric: number): number {
    const { projections, greatestOverlaps, rowAt, valueAt, metricAbove, overlapAbove } = this;
    const { depthOf, dimensionOf, valueOf, symbolAt, nextBranch, mostEntries, greatestValue } = this.trie;
    const { lengthOf } = this.constellation.code;
    const stride = strideFor(projections.length);
    const costPerBit = this.costPerBit / this.snr;
    const leastPrior = costPerBit * lengthOf[0];
    const bestEntry = this.bestEntry(gram);
    const pairOverlap = greatestValue ** 2 * Math.max(...greatestOverlaps);
    let best = sent;
    let bestMetric = sentMetric;
    let steps = 0;
    for (let node = 0; node < depthOf.length; steps++) {
      const depth = depthOf[node];
      const dimension = dimensionOf[node];
      const value = valueOf[node];
      let product = -projections[dimension];
      for (let above = 0; above < depth; above++) product += valueAt[above] * gram[rowAt[above] + dimension];
      const metric = metricAbove[depth] + value * (2 * product + value * gram[dimension * (stride + 1)]);
      const overlap = overlapAbove[depth] + Math.abs(value) * greatestOverlaps[dimension];
      const left = mostEntries - 1 - depth;
      if (
        metric + leastPrior + left * (bestEntry - 2 * greatestValue * overlap - (left - 1) * pairOverlap) >=
        bestMetric
      ) {
        node = nextBranch[node];
        continue;
      }
      const symbol = symbolAt[node++];
      if (symbol >= 0 && metric + costPerBit * lengthOf[symbol] < bestMetric) {
        best = symbol;
        bestMetric = metric + costPerBit * lengthOf[symbol];
      }
      rowAt[depth] = dimension * stride;
      valueAt[depth] = value;
      metricAbove[depth + 1] = metric;
      overlapAbove[depth + 1] = overlap;
    }
    this.workCounter.addSearch(steps);
    return best;
  }
}
