import { greatest } from 'd3';
import type { CodeTree, Subtree } from '../model/shaping/codeTree';
import { groupAt, type SymbolGroup } from '../model/shaping/symbolGroups';

/** A node that is drawn. Without children it takes a row: a leaf, or a folded subtree. */
export interface Branch extends Subtree {
  node: bigint;
  /** The bits from the root. */
  path: string;
  /** All its leaves have one weight and one length, so folding it hides nothing but their number. */
  isUniform: boolean;
  children: Branch[];
  row: number;
}

export interface FoldedTree {
  /** Parents before their children. */
  branches: Branch[];
  rows: Branch[];
}

/**
 * Unfolds a tree into about `budget` rows, so that the likeliest symbols are the last to be folded: first the
 * likeliest group, leaf by leaf; then where leaves differ; then the other groups, leaf by leaf, while rows are left.
 * `opened` paths unfold beyond the budget, and the node at `focus` before all else.
 */
export function foldTree(
  tree: CodeTree,
  groups: readonly SymbolGroup[],
  budget: number,
  opened: ReadonlySet<string>,
  focus: string | null = null,
): FoldedTree {
  function branchAt(node: bigint, path: string): Branch {
    const subtree = tree.subtree(node);
    return {
      ...subtree,
      node,
      path,
      isUniform: groupAt(groups, subtree.firstSymbol) === groupAt(groups, subtree.lastSymbol),
      children: [],
      row: 0,
    };
  }
  const branches = [branchAt(0n, '')];
  const rowCount = (): number => (branches.length + 1) / 2;

  function unfoldWhile(
    wanted: (branch: Branch) => boolean,
    priority = (branch: Branch) => -branch.path.length,
  ): void {
    for (
      let next;
      (next = greatest(
        branches.filter((branch) => branch.leaves > 1n && branch.children.length === 0 && wanted(branch)),
        priority,
      ));
    ) {
      const firstChild = 2n * tree.innerBefore(next.node) + 1n;
      next.children = [branchAt(firstChild, `${next.path}0`), branchAt(firstChild + 1n, `${next.path}1`)];
      branches.push(...next.children);
    }
  }

  unfoldWhile(({ path }) => focus?.startsWith(path) ?? false);
  const inOrder = ({ firstSymbol }: Branch): number => -Number(firstSymbol);
  const hasRoom = (share: number): boolean => rowCount() < share * budget;
  // A few rows are kept back to show that there are other groups.
  const likeliestShare = groups.length > 1 ? 0.8 : 1;
  unfoldWhile(({ firstSymbol }) => firstSymbol < groups[0].count && hasRoom(likeliestShare), inOrder);
  // Deep in a long tail, rows would go to symbols that are hardly ever sent.
  const deepest = groups[0].length + 0.2 * budget;
  unfoldWhile(({ isUniform, path }) => !isUniform && path.length < deepest && hasRoom(1));
  unfoldWhile(() => hasRoom(1), inOrder);
  unfoldWhile(({ path }) => opened.has(path));

  const rows = branches
    .filter(({ children }) => children.length === 0)
    .toSorted((a, b) => (a.path < b.path ? -1 : 1));
  rows.forEach((branch, row) => (branch.row = row));
  for (const branch of branches.toReversed()) {
    if (branch.children.length > 0) branch.row = (branch.children[0].row + branch.children[1].row) / 2;
  }
  return { branches, rows };
}
