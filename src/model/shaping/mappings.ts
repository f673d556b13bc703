import type { Spectrum } from '../codes/code';
import { guaranteedLengths } from './guaranteed';
import { geometricRule, huffmanRule, leafDepths, mergeTree, type MergeRule, type NodeGroup } from './huffman';
import { bestMergedCode } from './mergedCodes';
import type { Optimum } from './optimum';
import type { LengthClass } from './symbolGroups';

export interface Mapping {
  lengths: LengthClass[];
  /** The tree as it was merged, for the mappings that merge. */
  merges: NodeGroup[] | null;
  /** False when a search ran out of steps before it could rule out a better code. */
  proven: boolean;
}

function merging(rule: MergeRule): (spectrum: Spectrum, optimum: Optimum) => Mapping {
  return (spectrum, optimum) => {
    const merges = mergeTree(spectrum, optimum.log2Probability, rule);
    return { lengths: leafDepths(merges), merges, proven: true };
  };
}

const huffman = merging(huffmanRule);

/** The search may be cut short, and leaves out long codewords, so the merged codes of every target compete with it. */
function guaranteed(spectrum: Spectrum, optimum: Optimum, rate: number): Mapping {
  const { lengths, proven } = guaranteedLengths(spectrum, rate, huffman(spectrum, optimum).lengths);
  return { lengths: bestMergedCode(spectrum, rate, lengths), merges: null, proven };
}

export const mappings = {
  huffman,
  geometric: merging(geometricRule),
  guaranteed,
};

export type MappingName = keyof typeof mappings;
