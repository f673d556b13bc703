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
  for (let count = 64; count <= MOST_LISTED_SYMBOLS; count *= 4) {
    const used = new Set<number>();
    for (const { antennas } of design.signals(Math.min(count, Number(design.size))))
      for (const antenna of antennas) used.add(antenna);
    const { size } = used;
    if (size === design.txAntennas || count >= design.size) return size;
  }
  return design.txAntennas;
}
