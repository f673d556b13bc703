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

/** The queue whose first node is the least. On a tie a leaf merges first. */
function leastQueue(leaves: NodeGroup[], subtrees: NodeGroup[]): NodeGroup[] {
  if (leaves.length === 0) return subtrees;
  return subtrees.length === 0 || leaves[0].log2Value <= subtrees[0].log2Value + TIE ? leaves : subtrees;
}

/** Moves `count` of a queue's first nodes to `merged`, and returns their value. */
function take(queue: NodeGroup[], count: bigint, merged: NodeGroup[]): number {
  const first = queue[0];
  if (count === first.count) {
    queue.shift();
    merged.push(first);
  } else {
    first.count -= count;
    merged.push({ isLeaf: first.isLeaf, count, log2Value: first.log2Value });
  }
  return first.log2Value;
}

/**
 * Builds the tree with two queues, leaves and subtrees.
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

  while (nodesLeft > 1n) {
    const queue = leastQueue(leaves, subtrees);
    const pairs = queue[0].count >> 1n;
    if (pairs > 0n) {
      const value = take(queue, 2n * pairs, merged);
      subtrees.push({ isLeaf: false, count: pairs, log2Value: rule.merge(value, value) });
      nodesLeft -= pairs;
      continue;
    }
    const least = take(queue, 1n, merged);
    const next = leastQueue(leaves, subtrees);
    // The last two nodes always merge, or one symbol would be left carrying no bits.
    // A dropped node holds every merge so far: any other subtree would be within a factor 2 of it.
    if (nodesLeft > 2n && rule.drops(least, next[0].log2Value)) merged = [];
    else subtrees.push({ isLeaf: false, count: 1n, log2Value: rule.merge(least, take(next, 1n, merged)) });
    nodesLeft--;
  }
  take(leastQueue(leaves, subtrees), 1n, merged);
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
