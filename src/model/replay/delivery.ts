import type { Conditions } from '../conditions';
import type { Design } from '../schemes/design';
import { groupAt } from '../shaping/symbolGroups';
import { frameAt, type Transmission } from './transmission';

/** The bits that frames borrowed from the next one, and so sent twice. */
export function borrowedBits({ frames }: Transmission, frameBits: number): number {
  return frames.reduce((sum, { sentBits }) => sum + sentBits.length - frameBits, 0);
}

/** Message bits for each symbol sent, net of idle symbols, borrowed bits and coding. */
export function netRate({ information, length }: Transmission): number {
  return information.length / length;
}

/** Up to the symbol at `position`: the bits that have `arrived`, and the message bits that are `settled` because their frame or block is complete. */
export function bitsSoFar(
  transmission: Transmission,
  design: Design,
  { frameBits, codedFrames }: Conditions,
  position: number,
): { arrived: number; settled: number } {
  const index = frameAt(transmission, position);
  const frame = transmission.frames[index];
  const inFrame = frame.decided
    .slice(0, position - frame.position + 1)
    .reduce((sum, symbol) => sum + groupAt(design.groups, BigInt(symbol)).length, 0);
  const finished = index + Number(position >= frame.position + frame.sent.length);
  const settledFrames = finished - (finished % (codedFrames ?? 1));
  return {
    arrived: Math.max(finished * frameBits, index * frameBits + Math.min(inFrame, frameBits)),
    settled: (settledFrames * transmission.information.length) / transmission.frames.length,
  };
}
