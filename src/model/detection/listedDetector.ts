import type { Constellation } from '../alphabets/constellation';
import type { TriangularDetector } from './detector';
import type { WorkCounter } from './workCounter';
import { ScanDetector } from './scanDetector';
import { SphereDetector } from './sphereDetector';
import { buildTrie, type SymbolTrie } from './symbolTrie';
import type { TriangularFactor } from './triangularFactor';

/** Built on first use, since a bound needs no detector. */
const tries = new WeakMap<Constellation, SymbolTrie>();

/** The search cannot prune where the factor has no row. With many such nodes, a plain scan is faster. */
export function listedDetector(
  constellation: Constellation,
  factor: TriangularFactor,
  snr: number,
  costPerBit: number,
  workCounter: WorkCounter,
): TriangularDetector {
  const trie = tries.get(constellation) ?? buildTrie(constellation);
  tries.set(constellation, trie);
  let unprunableNodes = 1;
  for (let level = factor.rows; level < factor.columns; level++)
    unprunableNodes = trie.firstChild[unprunableNodes];
  return unprunableNodes > constellation.code.size / 4
    ? new ScanDetector(constellation, factor, snr, costPerBit, workCounter)
    : new SphereDetector(trie, factor, snr, costPerBit, workCounter);
}
