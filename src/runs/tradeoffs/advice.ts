import { MOST_LISTED_SYMBOLS } from '../../model/schemes/design';
import { MOST_BITS_PER_POINT } from '../../settings/comparisons';
import { EBN0_LIMITS } from '../../settings/ebN0';
import type { Need } from './candidates';

const MOST_BITS = Math.log2(MOST_LISTED_SYMBOLS);

/** Which limit to relax, for a need that no design meets. `tooWeak` designs carry the rate but miss the SER. */
export function whatToRelax({ rate }: Need, tooWeak: number): string {
  if (rate > MOST_BITS)
    return `Lower the rate to ${MOST_BITS} bits: more take over ${MOST_LISTED_SYMBOLS.toLocaleString('en-US')} symbols.`;
  if (tooWeak > 0)
    return `No design reaches that SER by ${EBN0_LIMITS.max} dB. Add receive antennas, or raise the target SER.`;
  // Two QAM streams carry any rate that is left, and so does SM on enough antennas.
  return `No design carries that rate. Allow 2 RF chains, or ${2 ** (Math.ceil(rate) - MOST_BITS_PER_POINT)} antennas.`;
}
