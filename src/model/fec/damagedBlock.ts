import type { Random } from '../random/random';
import { encode, ERASED, informationBits } from './convolutionalCode';
import { ViterbiDecoder } from './viterbi';

/** What a bit of a frame does to the decoder: two erasures weigh as much as one wrong bit. A right bit has 0. */
export const HARM = { erased: 1, wrong: 2 };

/** The harm of each bit of one frame. */
export type Pattern = Uint8Array;

/**
 * A codeword that takes the patterns of its frames. The coded bits are scrambled, so a pattern does not depend on
 * them. The codeword is random all the same, so that the decoder's ties fall fairly.
 */
export class DamagedBlock {
  private readonly depth: number;
  private readonly information: Uint8Array;
  private readonly sent: Uint8Array;
  private readonly received: Uint8Array;
  private readonly decoder: ViterbiDecoder;
  private isDamaged = false;

  constructor(depth: number, frameBits: number) {
    this.depth = depth;
    this.information = new Uint8Array(informationBits(depth * frameBits));
    this.sent = new Uint8Array(depth * frameBits);
    this.received = this.sent.slice();
    this.decoder = new ViterbiDecoder(this.sent.length);
  }

  /** In the nominal nanoseconds of `WorkCounter`. */
  get decodingWork(): number {
    return 2.5 * this.sent.length;
  }

  drawCodeword(random: Random): void {
    const { information } = this;
    for (let at = 0, bits = 0; at < information.length; at++, bits >>= 1) {
      if (at % 16 === 0) bits = random.bits(16);
      information[at] = bits & 1;
    }
    this.received.set(encode(information, this.sent));
  }

  damage(frame: number, pattern: Pattern): void {
    const { sent, received, depth } = this;
    this.isDamaged = true;
    for (let bit = 0, at = frame; bit < pattern.length; bit++, at += depth)
      received[at] = pattern[bit] === HARM.erased ? ERASED : sent[at] ^ (pattern[bit] >> 1);
  }

  /** Returns the number of information bits that come out wrong, and undoes the damage. */
  decode(): number {
    const { information } = this;
    if (!this.isDamaged) return 0;
    this.isDamaged = false;
    const decoded = this.decoder.decode(this.received);
    this.received.set(this.sent);
    let wrongBits = 0;
    for (let at = 0; at < information.length; at++) wrongBits += decoded[at] ^ information[at];
    return wrongBits;
  }
}
