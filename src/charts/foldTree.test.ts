import { expect, test } from 'vitest';
import { design } from '../../fixtures/helpers';
import { canonicalTree, CodeTree, mergeSteps } from '../model/shaping/codeTree';
import { foldTree } from './foldTree';

function rowsOf(change, budget, opened = []) {
  const { lengths, groups } = design(change);
  return foldTree(canonicalTree(lengths), groups, budget, new Set(opened)).rows;
}

test('with room, the leaves are the codewords of Table III', () => {
  expect(
    rowsOf({ nt: 5, rf: 3, rate: 3 }, 15)
      .map(({ path }) => path)
      .join(' '),
  ).toBe('00 01 100 101 110 111000 111001 111010 111011 111100 111101 1111100 1111101 1111110 1111111');
});

test.each([
  [{ nt: 64, rf: 3, rate: 12 }, 41_728n],
  [{ nt: 64, rate: 40 }, 2n ** 63n],
  [{ nt: 16, rate: 4.001 }, 32_768n],
])('%j folds into 20 rows that hold every leaf', (change, size) => {
  const rows = rowsOf(change, 20);
  expect(rows.length).toBeLessThanOrEqual(20);
  expect(rows.reduce((sum, { leaves }) => sum + leaves, 0n)).toBe(size);
});

test('an opened group gives way to its two halves', () => {
  const change = { nt: 64, rf: 3, rate: 12 };
  const { path } = rowsOf(change, 10).find(({ leaves }) => leaves > 1n);
  expect(rowsOf(change, 10, [path]).map((row) => row.path)).toEqual(
    expect.arrayContaining([`${path}0`, `${path}1`]),
  );
});

test('each merge of a large tree is unfolded when it is played', () => {
  const { groups, shaping } = design({ nt: 64, rf: 3, rate: 12 });
  const tree = new CodeTree(shaping.mapping.merges);
  for (const { firstMerged } of mergeSteps(tree)) {
    const { branches } = foldTree(tree, groups, 10, new Set(), tree.pathToInner(firstMerged));
    expect(
      branches.filter(({ node, children }) => children.length > 0 && tree.innerBefore(node) === firstMerged),
    ).toHaveLength(1);
  }
});

test('15 leaves merge in 14 steps, from the two least likely to probability 1', () => {
  const steps = mergeSteps(new CodeTree(design({ nt: 5, rf: 3, rate: 3 }).shaping.mapping.merges)).map(
    ({ log2Values }) => log2Values.map((value) => 2 ** value),
  );
  expect(steps).toHaveLength(14);
  expect(steps[0][0]).toBeCloseTo(0.01275, 5);
  for (const [a, b, merged] of steps) expect(a + b).toBeCloseTo(merged, 12);
  expect(steps[13][2]).toBeCloseTo(1, 12);
});

test.each([
  { nt: 10, rf: 3, rate: 6 },
  { nt: 16, rate: 8 },
  { nt: 64, rf: 3, rate: 8 },
])('in %j, the first rows are the likeliest symbols, each on its own', (change) => {
  expect(
    rowsOf(change, 16)
      .slice(0, 6)
      .map(({ leaves }) => leaves),
  ).toEqual(Array(6).fill(1n));
});
