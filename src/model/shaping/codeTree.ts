import type { NodeGroup } from './huffman';
import type { LengthClass } from './symbolGroups';

/** The leaves below a node. */
export interface Subtree {
  leaves: bigint;
  firstSymbol: bigint;
  lastSymbol: bigint;
}

/**
 * A full binary tree of any size, stored as groups of nodes level by level from the root, which is node 0.
 * In that order the children of the r-th inner node are 2r + 1 and 2r + 2, and the s-th leaf is symbol s.
 */
export class CodeTree {
  readonly innerNodes: bigint;
  readonly groups: readonly NodeGroup[];
  private readonly starts = [0n];
  private readonly innerStarts = [0n];

  constructor(groups: readonly NodeGroup[]) {
    this.groups = groups;
    groups.forEach(({ isLeaf, count }, i) => {
      this.starts.push(this.starts[i] + count);
      this.innerStarts.push(this.innerStarts[i] + (isLeaf ? 0n : count));
    });
    this.innerNodes = this.innerStarts[groups.length];
  }

  groupOf(node: bigint): NodeGroup {
    return this.groups[this.groupIndex(node)];
  }

  innerBefore(node: bigint): bigint {
    const at = this.groupIndex(node);
    return this.innerStarts[at] + (this.groups[at].isLeaf ? 0n : node - this.starts[at]);
  }

  /** The bits that lead from the root to the inner node of a rank. */
  pathToInner(rank: bigint): string {
    const at = this.groups.findLastIndex(({ isLeaf }, i) => !isLeaf && this.innerStarts[i] <= rank);
    const node = this.starts[at] + rank - this.innerStarts[at];
    return node === 0n ? '' : this.pathToInner((node - 1n) / 2n) + ((node - 1n) % 2n);
  }

  subtree(node: bigint): Subtree {
    const found = { leaves: 0n, firstSymbol: 0n, lastSymbol: 0n };
    for (let [from, to] = [node, node + 1n]; from < to;) {
      const [innerFrom, innerTo] = [this.innerBefore(from), this.innerBefore(to)];
      const leaves = to - innerTo - (from - innerFrom);
      if (leaves > 0n) {
        if (found.leaves === 0n) found.firstSymbol = from - innerFrom;
        found.lastSymbol = to - innerTo - 1n;
        found.leaves += leaves;
      }
      [from, to] = [2n * innerFrom + 1n, 2n * innerTo + 1n];
    }
    return found;
  }

  private groupIndex(node: bigint): number {
    let [low, high] = [0, this.groups.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= node) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** The tree whose paths are the canonical codewords: on each level the leaves come first. */
export function canonicalTree(lengths: readonly LengthClass[]): CodeTree {
  const leavesAt = new Map(lengths.map(({ length, count }) => [length, count]));
  const groups: NodeGroup[] = [];
  for (let [depth, nodes] = [0, 1n]; nodes > 0n; depth++) {
    const leaves = leavesAt.get(depth) ?? 0n;
    groups.push(
      { isLeaf: true, count: leaves, log2Value: -depth },
      { isLeaf: false, count: nodes - leaves, log2Value: -depth },
    );
    nodes = 2n * (nodes - leaves);
  }
  return new CodeTree(groups.filter(({ count }) => count > 0n));
}

export interface MergeStep {
  /** Inner nodes from this rank on exist after the step; merging works from the last one to the root. */
  firstMerged: bigint;
  count: bigint;
  /** The two nodes of the step's last merge, and what they became. */
  log2Values: [number, number, number];
}

/** The merges of a Huffman tree in order: singly where it is small, else equal merges together. */
export function mergeSteps(tree: CodeTree): MergeStep[] {
  const steps: MergeStep[] = [];
  let firstMerged = tree.innerNodes;
  for (const { count: total, log2Value } of tree.groups.filter(({ isLeaf }) => !isLeaf).toReversed()) {
    const count = tree.innerNodes <= 64n ? 1n : total;
    for (let done = 0n; done < total; done += count) {
      firstMerged -= count;
      const [larger, smaller] = [1n, 2n].map((side) => tree.groupOf(2n * firstMerged + side).log2Value);
      steps.push({ firstMerged, count, log2Values: [smaller, larger, log2Value] });
    }
  }
  return steps;
}
