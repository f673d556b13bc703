import { encode, ERASED } from './convolutionalCode';
import { deinterleave, interleave } from './interleaver';
import { ViterbiDecoder } from './viterbi';

/** One block of the convolutional code, interleaved over some frames, at the sender and at the receiver. */
export class CodedBlock {
  /** The frames' bits, one frame after another. */
  readonly sent: Uint8Array;
  /** A frame is as it was sent unless `receive` changes it. */
  readonly received: Uint8Array;
  private readonly frames: number;

  constructor(information: Uint8Array, frames: number) {
    this.frames = frames;
    this.sent = interleave(encode(information), frames);
    this.received = this.sent.slice();
  }

  /** A frame that was detected as bad is erased. Of any other, the bits are kept, without the borrowed ones. */
  receive(frame: number, bits: Uint8Array, isDetected: boolean): void {
    const frameBits = this.sent.length / this.frames;
    const start = frame * frameBits;
    if (isDetected) this.received.fill(ERASED, start, start + frameBits);
    else this.received.set(bits.subarray(0, frameBits), start);
  }

  decode(): Uint8Array {
    return new ViterbiDecoder(this.received.length).decode(deinterleave(this.received, this.frames));
  }
}
