import type { Spectrum } from '../codes/code';
import type { LengthClass } from './symbolGroups';

/** Equal nodes, handled together so that the cost follows the number of classes, not of symbols. */
export interface NodeGroup {
  isLeaf: boolean;
  count: bigint;
  log2Value: number;
}

/** How the two least nodes a ≤ b combine. Values are log2 throughout. */
export interface MergeRule {
  merge(a: number, b: number): number;
  drops(a: number, b: number): boolean;
}

/** Values this close are a tie: logarithms round where the probabilities themselves would be equal. */
const TIE = 1e-11;

export const huffmanRule: MergeRule = {
  merge: (a, b) => b + Math.log2(1 + 2 ** (a - b)),
  drops: () => false,
};

/** Böcherer and Mathar's geometric Huffman code: drop a if b ≥ 4a, else merge into 2√(ab). */
export const geometricRule: MergeRule = {
  merge: (a, b) => 1 + (a + b) / 2,
  drops: (a, b) => b >= a + 2 - TIE,
};

/**
 * Builds the tree with two queues, leaves and subtrees; on a tie a leaf merges first.
 * Returns its nodes from the root down, level by level, the most probable first.
 */
export function mergeTree(
  spectrum: Spectrum,
  log2Probability: readonly number[],
  rule: MergeRule,
): NodeGroup[] {
  const leaves = spectrum
    .map(({ count }, i): NodeGroup => ({ isLeaf: true, count, log2Value: log2Probability[i] }))
    .filter(({ log2Value }) => log2Value > -Infinity)
    .toReversed();
  const subtrees: NodeGroup[] = [];
  let merged: NodeGroup[] = [];
  let nodesLeft = leaves.reduce((sum, { count }) => sum + count, 0n);

  const leastQueue = (): NodeGroup[] =>
    leaves.length > 0 && (subtrees.length === 0 || leaves[0].log2Value <= subtrees[0].log2Value + TIE)
      ? leaves
      : subtrees;

  function take(count: bigint): NodeGroup {
    const queue = leastQueue();
    const taken = { ...queue[0], count };
    queue[0].count -= count;
    if (queue[0].count === 0n) queue.shift();
    merged.push(taken);
    return taken;
  }

  while (nodesLeft > 1n) {
    const pairs = leastQueue()[0].count / 2n;
    const a = take(pairs > 0n ? 2n * pairs : 1n).log2Value;
    // The last two nodes always merge, or one symbol would be left carrying no bits.
    if (pairs === 0n && nodesLeft > 2n && rule.drops(a, leastQueue()[0].log2Value)) {
      // The dropped node holds every merge so far: any other subtree would be within a factor 2 of it.
      merged = [];
      nodesLeft--;
      continue;
    }
    const [b, count] = pairs > 0n ? [a, pairs] : [take(1n).log2Value, 1n];
    subtrees.push({ isLeaf: false, count, log2Value: rule.merge(a, b) });
    nodesLeft -= count;
  }
  take(1n);
  return merged.toReversed();
}

/** The depths of the leaves: each level holds two nodes for every inner node of the level above. */
export function leafDepths(tree: readonly NodeGroup[]): LengthClass[] {
  const lengths: LengthClass[] = [];
  let [length, unfilled, leaves, inner] = [0, 1n, 0n, 0n];
  for (const { isLeaf, count } of tree) {
    for (let rest = count; rest > 0n;) {
      const placed = rest < unfilled ? rest : unfilled;
      if (isLeaf) leaves += placed;
      else inner += placed;
      rest -= placed;
      unfilled -= placed;
      if (unfilled > 0n) continue;
      if (leaves > 0n) lengths.push({ length, count: leaves });
      [length, unfilled, leaves, inner] = [length + 1, 2n * inner, 0n, 0n];
    }
  }
  return lengths;
}
