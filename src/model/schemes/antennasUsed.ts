import { MOST_LISTED_SYMBOLS, type Design } from './design';

/** The antennas that a design is built on. Alamouti's code sends a symbol of one entry on two. */
export function antennasOf({ txAntennas, rfChains }: Design): number {
  return Math.max(txAntennas, rfChains);
}

const known = new WeakMap<Design, number>();

/** Those of them that some symbol switches on. Each needs a pilot, and a place among the switches. */
export function antennasUsed(design: Design): number {
  const used = known.get(design) ?? Math.max(countUsed(design), design.rfChains);
  known.set(design, used);
  return used;
}

/** The first few symbols mostly use every antenna already. So do those of any design that is too large to list. */
function countUsed(design: Design): number {
  const isUsed = new Uint8Array(design.txAntennas);
  for (let seen = 0, count = 64; count <= MOST_LISTED_SYMBOLS; seen = count, count *= 4) {
    const signals = design.signals(Math.min(count, Number(design.size)));
    for (let at = seen; at < signals.length; at++)
      for (const antenna of signals[at].antennas) isUsed[antenna] = 1;
    const used = isUsed.reduce((sum, each) => sum + each);
    if (used === design.txAntennas || count >= design.size) return used;
  }
  return design.txAntennas;
}
