import type { Constellation } from '../alphabets/constellation';

/** The symbols as a trie over their non-zero entries, stored depth first. The root is left out. */
export interface EntryTrie {
  /** By node. */
  depthOf: Uint8Array;
  dimensionOf: Uint8Array;
  valueOf: Float64Array;
  /** The symbol that ends at a node, or −1. */
  symbolAt: Int32Array;
  /** The first node after those below this one. */
  nextBranch: Int32Array;
  mostEntries: number;
  greatestValue: number;
}

function buildEntryTrie({ code, start, entryDimension, entryValue }: Constellation): EntryTrie {
  const [depthOf, dimensionOf, valueOf, symbolAt, nextBranch] = Array.from({ length: 5 }, (): number[] => []);
  const branch: number[] = [];
  const closeFrom = (depth: number): void => {
    while (branch.length > depth) nextBranch[branch.pop() ?? 0] = depthOf.length;
  };
  let [mostEntries, greatestValue] = [0, 0];
  // Symbols share a node only with their neighbours. Those of one set of antennas mostly are neighbours.
  for (let symbol = 0; symbol < code.size; symbol++) {
    let depth = 0;
    for (let entry = start[symbol]; entry < start[symbol + 1]; entry++) {
      const [dimension, value] = [entryDimension[entry], entryValue[entry]];
      if (value === 0) continue;
      const isShared =
        depth < branch.length && dimensionOf[branch[depth]] === dimension && valueOf[branch[depth]] === value;
      if (!isShared) {
        closeFrom(depth);
        branch.push(depthOf.length);
        depthOf.push(depth);
        dimensionOf.push(dimension);
        valueOf.push(value);
        symbolAt.push(-1);
        nextBranch.push(0);
        greatestValue = Math.max(greatestValue, Math.abs(value));
      }
      depth++;
    }
    symbolAt[branch[depth - 1]] = symbol;
    mostEntries = Math.max(mostEntries, depth);
  }
  closeFrom(0);
  return {
    depthOf: new Uint8Array(depthOf),
    dimensionOf: new Uint8Array(dimensionOf),
    valueOf: new Float64Array(valueOf),
    symbolAt: new Int32Array(symbolAt),
    nextBranch: new Int32Array(nextBranch),
    mostEntries,
    greatestValue,
  };
}

const tries = new WeakMap<Constellation, EntryTrie>();

/** No symbol may be all zero. */
export function entryTrieOf(constellation: Constellation): EntryTrie {
  const trie = tries.get(constellation) ?? buildEntryTrie(constellation);
  tries.set(constellation, trie);
  return trie;
}
