import type { Spectrum } from '../codes/code';
import { memoisedSearch, type Steps } from '../pausable';
import type { Constraint } from './constraint';
import { guaranteedLengths } from './guaranteed';
import { geometricRule, huffmanRule, leafDepths, mergeTree, type MergeRule, type NodeGroup } from './huffman';
import { bestMergedCode } from './mergedCodes';
import type { Optimum } from './optimum';
import type { LengthClass } from './symbolGroups';

export interface Mapping {
  lengths: LengthClass[];
  /** The tree as it was merged. */
  merges: NodeGroup[];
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
function* searchGuaranteed(spectrum: Spectrum, optimum: Optimum, constraint: Constraint): Steps<Mapping> {
  const searched = yield* guaranteedLengths(spectrum, constraint, huffman(spectrum, optimum).lengths);
  const targetRate = 'rate' in constraint ? constraint.rate : optimum.rate;
  const lengths = yield* bestMergedCode(spectrum, constraint, targetRate, searched.lengths);
  // Huffman's method on the probabilities 2^−ℓ gives any complete prefix code its lengths back.
  const classes = lengths.map(({ length, count }) => ({ weight: length, count }));
  const merges = mergeTree(
    classes,
    lengths.map(({ length }) => -length),
    huffmanRule,
  );
  return { lengths, merges, proven: searched.proven };
}

const recentSearch = memoisedSearch<Mapping>(64);

/** Under a power limit every scheme asks for EE-HSSK's mapping, so recent ones are kept. */
function guaranteed(spectrum: Spectrum, optimum: Optimum, constraint: Constraint): Mapping {
  const classes = spectrum.map(({ weight, count }) => `${weight}:${count}`);
  return recentSearch(JSON.stringify([constraint, optimum.log2Beta, classes]), () =>
    searchGuaranteed(spectrum, optimum, constraint),
  );
}

export const mappings = {
  huffman,
  geometric: merging(geometricRule),
  guaranteed,
};

export type MappingName = keyof typeof mappings;
