import type { Random } from '../random/random';
import type { ChannelSpec } from './channel';

/** Turns H, in place, into the receiver's estimate H + E, where E is i.i.d. CN(0, variance). */
export function addEstimationError(random: Random, matrix: Float64Array, variance: number): void {
  const deviation = Math.sqrt(variance);
  for (let at = 0; at < matrix.length; at++) matrix[at] += deviation * random.component();
}

/** Whether the receiver has only an estimate of H: from pilots, or with a fixed error. */
export function isEstimated({ fixedError, coherence }: ChannelSpec): boolean {
  return fixedError > 0 || coherence !== null;
}

/** A fixed error leaves a floor. The error of pilots falls as Eb/N0 rises, and leaves none. */
export function hasErrorFloor({ fixedError }: ChannelSpec): boolean {
  return fixedError > 0;
}
