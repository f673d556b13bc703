import type { Design } from '../schemes/design';
import { tableOf } from '../schemes/table';

/** How far some bits have led down a code's tree. */
export interface Walk {
  /** The codewords that are complete, each with its symbol. */
  sent: { bits: string; symbol: number }[];
  /** The bits from the root to where the walk stands. On a leaf, that is the last codeword. */
  path: string;
  isOnLeaf: boolean;
}

/** Reads `bits` one by one, as the transmitter does, with a design small enough to list. */
export function walkDown(design: Design, bits: string): Walk {
  const codewords = tableOf(design).map((row) => row.bits);
  const walk: Walk = { sent: [], path: '', isOnLeaf: false };
  for (const bit of bits) {
    walk.path = walk.isOnLeaf ? bit : walk.path + bit;
    const symbol = codewords.indexOf(walk.path);
    walk.isOnLeaf = symbol >= 0;
    if (walk.isOnLeaf) walk.sent.push({ bits: walk.path, symbol });
  }
  return walk;
}
