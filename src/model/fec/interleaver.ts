/** Coded bit c goes to frame c mod `frames`. The result holds the frames one after another. */
export function interleave(coded: Uint8Array, frames: number): Uint8Array {
  const frameBits = coded.length / frames;
  return coded.map((_, at) => coded[(at % frameBits) * frames + Math.floor(at / frameBits)]);
}

/** Interleaving transposes a rectangle, and so does its inverse. */
export function deinterleave(stream: Uint8Array, frames: number): Uint8Array {
  return interleave(stream, stream.length / frames);
}
