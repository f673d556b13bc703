import type { Random } from '../random/random';
import { WeightedChoice } from '../random/weightedChoice';
import { HARM } from './damagedBlock';
import type { PatternPool } from './patternPool';

/** A way to pick one entry from each frame's pool, which favours the blocks that fail. */
export interface BlockProposal {
  draw(random: Random, entries: Int32Array): void;
  /** How much likelier it makes a block than the pools do. `harmBefore` sums the block's harm up to each cell. */
  likelihoodRatio(entries: Int32Array, harmBefore: Int32Array): number;
}

/** A window starts at every cell of this many coded bits. */
export const CELL_BITS = 8;

/** Picks a window of the block, and then each frame's pattern in proportion to exp(θ·harm in the window). */
export class WindowTilt implements BlockProposal {
  private readonly pools: readonly PatternPool[];
  private readonly frameBits: number;
  private readonly cells: number;
  private readonly tilt: number;
  /** exp(θ·harm), for each harm that one frame can do to a window. */
  private readonly factors: Float64Array;
  /** Each window in proportion to its mean of exp(θ·harm), and the logarithm of their sum. */
  private readonly windows: WeightedChoice;
  private readonly logTotal: number;
  private readonly ratios: Float64Array;

  constructor(pools: readonly PatternPool[], frameBits: number, cells: number, tilt: number) {
    const depth = pools.length;
    this.pools = pools;
    this.frameBits = frameBits;
    this.cells = Math.min(cells, Math.ceil((depth * frameBits) / CELL_BITS));
    const mostHarm = HARM.wrong * Math.ceil((cells * CELL_BITS) / depth);
    this.tilt = Math.min(tilt, 600 / mostHarm);
    this.factors = new Float64Array(mostHarm + 1).map((_, harm) => Math.exp(this.tilt * harm));
    const logMeans = new Float64Array(Math.ceil((depth * frameBits) / CELL_BITS) - this.cells + 1).map(
      (_, window) => this.logMean(window),
    );
    const greatest = logMeans.reduce((a, b) => Math.max(a, b));
    this.windows = new WeightedChoice(logMeans.map((logMean) => Math.exp(logMean - greatest)));
    this.logTotal = greatest + Math.log(this.windows.total);
    this.ratios = new Float64Array(HARM.wrong * cells * CELL_BITS + 1).map((_, harm) =>
      Math.exp(this.tilt * harm - this.logTotal),
    );
  }

  draw(random: Random, entries: Int32Array): void {
    const { pools, factors } = this;
    const window = this.windows.at(random.uniform());
    for (let frame = 0; frame < pools.length; frame++) {
      const from = this.firstBit(frame, window);
      const to = this.firstBit(frame, window + this.cells);
      const total = from === to ? 1 : pools[frame].tiltedSum(from, to, factors);
      entries[frame] = pools[frame].entryAt(from, to, factors, total * random.uniform());
    }
  }

  /** Any window could have led to the block, so all of them count. */
  likelihoodRatio(_: Int32Array, harmBefore: Int32Array): number {
    const { cells, ratios } = this;
    let sum = 0;
    for (let window = 0; window + cells < harmBefore.length; window++)
      sum += ratios[harmBefore[window + cells] - harmBefore[window]];
    return sum;
  }

  private logMean(window: number): number {
    const { pools, factors } = this;
    let sum = 0;
    for (let frame = 0; frame < pools.length; frame++) {
      const from = this.firstBit(frame, window);
      const to = this.firstBit(frame, window + this.cells);
      if (from < to) sum += Math.log(pools[frame].tiltedSum(from, to, factors));
    }
    return sum;
  }

  /** The first bit of a frame that lies in `cell` or after it. Coded bit c is bit ⌊c/depth⌋ of frame c mod depth. */
  private firstBit(frame: number, cell: number): number {
    const depth = this.pools.length;
    return Math.min(this.frameBits, ((cell * CELL_BITS - frame + depth - 1) / depth) | 0);
  }
}

/**
 * Gives one frame a bad pattern, each of the pools' as often as any other, and leaves the other frames to chance. At a
 * small depth one frame can make a block fail, and a tilt would pass over the mildest patterns that do.
 */
export class OneBadFrame implements BlockProposal {
  private readonly pools: readonly PatternPool[];
  private readonly frames: WeightedChoice;

  constructor(pools: readonly PatternPool[]) {
    this.pools = pools;
    this.frames = new WeightedChoice(pools.map(({ chances }) => chances.length - 1));
  }

  draw(random: Random, entries: Int32Array): void {
    const bad = this.frames.at(random.uniform());
    this.pools.forEach((pool, frame) => {
      const share = random.uniform();
      entries[frame] =
        frame === bad
          ? 1 + Math.floor(share * (pool.chances.length - 1))
          : pool.entryAt(0, 0, NO_TILT, share);
    });
  }

  likelihoodRatio(entries: Int32Array): number {
    const { pools, frames } = this;
    return entries.reduce(
      (sum, entry, frame) => (entry > 0 ? sum + 1 / (frames.total * pools[frame].chances[entry]) : sum),
      0,
    );
  }
}

const NO_TILT = Float64Array.of(1);
