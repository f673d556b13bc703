import type { Constellation } from '../alphabets/constellation';

/**
 * The symbols as a trie over their coordinates, last dimension first, stored level by level.
 * The children of a node are `firstChild[node]` up to `firstChild[node + 1]`; node 0 is the root.
 */
export interface SymbolTrie {
  dimensions: number;
  firstChild: Int32Array;
  parent: Int32Array;
  /** The next child of the same parent, round and round. An only child is its own. */
  nextSibling: Int32Array;
  value: Float64Array;
  /** The first symbol below a node. Codewords lengthen in symbol order, so it is also the likeliest. */
  firstSymbol: Int32Array;
  shortestLength: Uint16Array;
  leafOf: Int32Array;
}

export function buildTrie(constellation: Constellation): SymbolTrie {
  const { code, dimensions } = constellation;
  const nodeOf = new Int32Array(code.size);
  const nextEntry = constellation.start.slice(1).map((end) => end - 1);
  const coordinate = new Float64Array(code.size);
  const levels = [{ parent: Int32Array.of(0), value: Float64Array.of(0), firstSymbol: Int32Array.of(0) }];
  const order = Int32Array.from(nodeOf.keys());
  let nodes = 1;

  for (let dimension = dimensions - 1; dimension >= 0; dimension--) {
    takeCoordinates(constellation, dimension, nextEntry, coordinate);
    splitGroups(order, nodeOf, coordinate);
    const parent: number[] = [];
    const value: number[] = [];
    const firstSymbol: number[] = [];
    for (const symbol of order) {
      const last = parent.length - 1;
      if (last < 0 || parent[last] !== nodeOf[symbol] || value[last] !== coordinate[symbol]) {
        parent.push(nodeOf[symbol]);
        value.push(coordinate[symbol]);
        firstSymbol.push(symbol);
        nodes++;
      }
      nodeOf[symbol] = nodes - 1;
    }
    levels.push({
      parent: new Int32Array(parent),
      value: new Float64Array(value),
      firstSymbol: new Int32Array(firstSymbol),
    });
  }

  const [parent, value, firstSymbol] = [
    new Int32Array(nodes),
    new Float64Array(nodes),
    new Int32Array(nodes),
  ];
  let at = 0;
  for (const level of levels) {
    parent.set(level.parent, at);
    value.set(level.value, at);
    firstSymbol.set(level.firstSymbol, at);
    at += level.parent.length;
  }
  const firstChild = new Int32Array(nodes + 1).fill(nodes);
  const shortestLength = new Uint16Array(nodes);
  for (let node = nodes - 1; node > 0; node--) {
    firstChild[parent[node]] = node;
    shortestLength[node] = code.lengthOf[firstSymbol[node]];
  }
  const nextSibling = parent.map((above, node) =>
    node + 1 < firstChild[above + 1] ? node + 1 : firstChild[above],
  );
  return { dimensions, firstChild, parent, nextSibling, value, firstSymbol, shortestLength, leafOf: nodeOf };
}

/** Every symbol's coordinate in one dimension, consuming the sparse entries from the back. */
function takeCoordinates(
  from: Constellation,
  dimension: number,
  nextEntry: Int32Array,
  coordinate: Float64Array,
): void {
  for (let symbol = 0; symbol < coordinate.length; symbol++) {
    const entry = nextEntry[symbol];
    const present = entry >= from.start[symbol] && from.entryDimension[entry] === dimension;
    coordinate[symbol] = present ? from.entryValue[nextEntry[symbol]--] : 0;
  }
}

/** Within each node's group of symbols, brings equal coordinates together and keeps symbol order among them. */
function splitGroups(order: Int32Array, nodeOf: Int32Array, coordinate: Float64Array): void {
  const rest = new Int32Array(order.length);
  for (let from = 0; from < order.length;) {
    // One pass takes out the least coordinate. A large alphabet has few different ones, so that beats a sort.
    let least = Infinity;
    let to = from;
    for (; to < order.length && nodeOf[order[to]] === nodeOf[order[from]]; to++)
      least = Math.min(least, coordinate[order[to]]);
    let others = 0;
    for (let at = from; at < to; at++) {
      if (coordinate[order[at]] === least) order[from++] = order[at];
      else rest[others++] = order[at];
    }
    for (let at = 0; at < others; at++) order[from + at] = rest[at];
  }
}
