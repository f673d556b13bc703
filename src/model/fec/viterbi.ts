import { kernelArray, simd } from '../kernels/simd';
import { ERASED, MEMORY, OUTPUTS } from './convolutionalCode';

const STATES = 1 << MEMORY;
const BUTTERFLIES = STATES / 2;
/** A longer block goes through the kernel in parts. */
const MOST_STEPS = 4096;

const received = kernelArray(Uint8Array, 2 * MOST_STEPS);
const pathCosts = kernelArray(Uint8Array, STATES);
const decisions = kernelArray(Int32Array, 2 * MOST_STEPS);

/**
 * States j and j + 32 both lead to 2j and 2j + 1. Each generator taps the newest and the oldest bit, so these four
 * branches carry one pair of bits or its complement. For each of the nine pairs that can arrive, this holds the cost
 * of every butterfly's own pair, and then of the complements.
 */
const branchCosts = kernelArray(Uint8Array, 9 * STATES);
branchCosts.forEach((_, at) => {
  const arrived = Math.floor(at / STATES);
  const pair = OUTPUTS[2 * (at % BUTTERFLIES) + (Math.floor(at / BUTTERFLIES) % 2)];
  const cost = (bit: number, sent: number): number => Number(bit !== ERASED && bit !== sent);
  branchCosts[at] = cost(Math.floor(arrived / 3), pair >> 1) + cost(arrived % 3, pair & 1);
});

/**
 * Takes `pathCosts` through some steps of `received`. Each step gives two words of `decisions`, for the even and the
 * odd states: bit j is 1 where state 2j, or 2j + 1, is reached more cheaply from j + 32 than from j.
 */
export function plainAddCompareSelect(steps: number): void {
  let costs = Int32Array.from(pathCosts);
  let next = new Int32Array(STATES);
  for (let step = 0; step < steps; step++) {
    const row = (3 * received[2 * step] + received[2 * step + 1]) * STATES;
    let even = 0;
    let odd = 0;
    for (let j = 0; j < BUTTERFLIES; j++) {
      const same = branchCosts[row + j];
      const other = branchCosts[row + BUTTERFLIES + j];
      const evenExcess = costs[j + BUTTERFLIES] + other - (costs[j] + same);
      const oddExcess = costs[j + BUTTERFLIES] + same - (costs[j] + other);
      // Shifts stand in for branches, which would be mispredicted half the time.
      next[2 * j] = costs[j] + same + (evenExcess & (evenExcess >> 31));
      next[2 * j + 1] = costs[j] + other + (oddExcess & (oddExcess >> 31));
      even |= (evenExcess >>> 31) << j;
      odd |= (oddExcess >>> 31) << j;
    }
    decisions[2 * step] = even;
    decisions[2 * step + 1] = odd;
    [costs, next] = [next, costs];
  }
  pathCosts.set(costs.map((cost) => cost - costs[0] + 16));
}

function fastestAddCompareSelect(steps: number): void {
  if (!simd) return plainAddCompareSelect(steps);
  simd.addCompareSelect(
    received.byteOffset,
    branchCosts.byteOffset,
    pathCosts.byteOffset,
    decisions.byteOffset,
    steps,
  );
}

/** Viterbi's algorithm on hard decisions, from and to the zero state, for blocks of one length. */
export class ViterbiDecoder {
  private readonly decisions: Int32Array;
  private readonly information: Uint8Array;
  private readonly addCompareSelect: (steps: number) => void;

  constructor(codedBits: number, addCompareSelect = fastestAddCompareSelect) {
    this.decisions = new Int32Array(codedBits);
    this.information = new Uint8Array(codedBits / 2 - MEMORY);
    this.addCompareSelect = addCompareSelect;
  }

  /** The result is overwritten by the next call. */
  decode(block: Uint8Array): Uint8Array {
    const { information, decisions: all } = this;
    // No path from another start can make up for this.
    pathCosts.fill(64)[0] = 16;
    for (let from = 0; from < block.length; from += received.length) {
      const part = block.subarray(from, from + received.length);
      received.set(part);
      this.addCompareSelect(part.length / 2);
      all.set(decisions.subarray(0, part.length), from);
    }
    // A decision is the oldest bit of the register, which went in `MEMORY` steps before.
    for (let bit = information.length - 1, state = 0; bit >= 0; bit--) {
      const oldest = (all[2 * (bit + MEMORY) + (state & 1)] >>> (state >> 1)) & 1;
      information[bit] = oldest;
      state = (state >> 1) | (oldest << (MEMORY - 1));
    }
    return information;
  }
}
