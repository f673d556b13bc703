import { bisect } from '../bisect';
import type { Random } from '../random/random';
import { WeightedChoice } from '../random/weightedChoice';
import { CELL_BITS, OneBadFrame, WindowTilt, type BlockProposal } from './blockProposals';
import { DamagedBlock } from './damagedBlock';
import type { PatternPool } from './patternPool';

/** The code's likeliest failures span up to 40 coded bits. A longer window with a gentler tilt reaches the others. */
const [SHORT_CELLS, LONG_CELLS, GENTLER] = [5, 9, 0.6];
/** How often a trial takes the short window, the long one, and one bad frame. */
const SHARES = new WeightedChoice([0.62, 0.3, 0.08]);
/** Where nearly all trials fail, they miss the mild failures that make up the rate, and their interval does not show it. */
const FAILING_SHARE = 0.25;

/** Importance sampling of the blocks that fail to decode. A block is put together from a pool of patterns for each frame. */
export class FailureSampler {
  private readonly frameBits: number;
  private readonly block: DamagedBlock;
  /** The entry of each frame's pool in the last block. */
  private readonly entries: Int32Array;
  private readonly harmBefore: Int32Array;

  constructor(depth: number, frameBits: number) {
    this.frameBits = frameBits;
    this.block = new DamagedBlock(depth, frameBits);
    this.entries = new Int32Array(depth);
    this.harmBefore = new Int32Array(Math.ceil((depth * frameBits) / CELL_BITS) + 1);
  }

  /** In the nominal nanoseconds of `WorkCounter`. */
  get trialWork(): number {
    return 2000 + this.block.decodingWork;
  }

  /** The tilt θ at which about `FAILING_SHARE` of the trials fail, by seven rounds of `trials`. Any θ is unbiased. */
  chooseTilt(pools: readonly PatternPool[], trials: number, random: Random): number {
    this.block.drawCodeword(random);
    const failingShare = (logTilt: number): number => {
      const proposal = new WindowTilt(pools, this.frameBits, SHORT_CELLS, Math.exp(logTilt));
      let failures = 0;
      for (let trial = 0; trial < trials; trial++) if (this.decode(pools, proposal, random) > 0) failures++;
      return failures / trials;
    };
    return Math.exp(bisect(failingShare, FAILING_SHARE, -3, 4, 7));
  }

  /** Decodes `trials` blocks, and reports each that fails with its weight. */
  sample(
    pools: readonly PatternPool[],
    tilt: number,
    trials: number,
    random: Random,
    onFailure: (wrongBits: number, weight: number) => void,
  ): void {
    if (pools.every(({ patterns }) => patterns.length === 1)) return;
    const proposals = [
      new WindowTilt(pools, this.frameBits, SHORT_CELLS, tilt),
      new WindowTilt(pools, this.frameBits, LONG_CELLS, GENTLER * tilt),
      new OneBadFrame(pools),
    ];
    this.block.drawCodeword(random);
    for (let trial = 0; trial < trials; trial++) {
      const wrongBits = this.decode(pools, proposals[SHARES.at(random.uniform())], random);
      if (wrongBits > 0) onFailure(wrongBits, this.weight(pools, proposals));
    }
  }

  private decode(pools: readonly PatternPool[], proposal: BlockProposal, random: Random): number {
    const { entries, block } = this;
    proposal.draw(random, entries);
    for (let frame = 0; frame < entries.length; frame++)
      if (entries[frame] > 0) block.damage(frame, pools[frame].patterns[entries[frame]]);
    return block.decode();
  }

  /** The last block's probability in the pools, over that in the mixture of proposals. */
  private weight(pools: readonly PatternPool[], proposals: readonly BlockProposal[]): number {
    const { entries, harmBefore } = this;
    let weight = 1;
    harmBefore.fill(0);
    for (let frame = 0; frame < entries.length; frame++) {
      weight *= pools[frame].weightOverChance(entries[frame]);
      if (entries[frame] === 0) continue;
      const pattern = pools[frame].patterns[entries[frame]];
      for (let bit = 0, at = frame; bit < pattern.length; bit++, at += entries.length)
        harmBefore[1 + ((at / CELL_BITS) | 0)] += pattern[bit];
    }
    for (let cell = 1; cell < harmBefore.length; cell++) harmBefore[cell] += harmBefore[cell - 1];
    const ratio = proposals.reduce(
      (sum, proposal, at) => sum + SHARES.chanceOf(at) * proposal.likelihoodRatio(entries, harmBefore),
      0,
    );
    return weight / ratio;
  }
}
