import type { Random } from '../random/random';
import type { BitSource, Codebook } from '../alphabets/symbols';
import { HARM, type Pattern } from '../fec/damagedBlock';
import type { FrameOutcome } from '../statistics/tally';
import type { Radio } from './radio';

/** The sent and decided symbols of one frame, in buffers that are reused for the next. */
export class Frame implements FrameOutcome {
  symbols = 0;
  symbolErrors = 0;
  wrongBits = 0;
  detected = false;
  readonly sent: Int32Array;
  readonly decided: Int32Array;
  /** The first `frameBits` bits of each side; filled only when a symbol was mistaken. */
  readonly receivedBits: Uint8Array;
  private readonly sentBits: Uint8Array;
  receivedLength = 0;
  private readonly code: Codebook;

  constructor(code: Codebook, frameBits: number) {
    this.code = code;
    this.sent = new Int32Array(frameBits);
    this.decided = new Int32Array(frameBits);
    this.sentBits = new Uint8Array(frameBits);
    this.receivedBits = new Uint8Array(frameBits);
  }

  /** Cuts a frame's bits into codewords. The last one borrows what it lacks from the bits that follow. */
  load(source: BitSource): void {
    const { code, sent } = this;
    let symbols = 0;
    code.clear();
    for (let bits = 0; bits < sent.length; symbols++) {
      sent[symbols] = code.read(source);
      bits += code.length(sent[symbols]);
    }
    this.symbols = symbols;
  }

  /** Sends every symbol but the one at `except`, over one channel or a new one each. */
  send(radio: Radio, fadesPerSymbol: boolean, random: Random, except = -1): void {
    for (let at = 0; at < this.symbols; at++)
      if (at !== except) this.sendOne(at, radio, fadesPerSymbol, random);
  }

  sendOne(at: number, radio: Radio, fadesPerSymbol: boolean, random: Random): void {
    if (fadesPerSymbol) radio.fade(random);
    this.decided[at] = radio.send(this.sent[at], random);
  }

  isWrong(at: number): boolean {
    return this.decided[at] !== this.sent[at];
  }

  /** Compares the two sides. Bits count by position, a missing bit is wrong, and borrowed bits are discarded. */
  countErrors(): void {
    const { sent, decided, symbols, sentBits, receivedBits } = this;
    this.symbolErrors = this.wrongBits = 0;
    this.detected = false;
    for (let at = 0; at < symbols; at++) if (decided[at] !== sent[at]) this.symbolErrors++;
    if (this.symbolErrors === 0) return;

    const frameBits = sentBits.length;
    this.writeCodewords(sent, sentBits);
    const length = (this.receivedLength = this.writeCodewords(decided, receivedBits));
    for (let bit = 0; bit < frameBits; bit++)
      if (bit >= length || receivedBits[bit] !== sentBits[bit]) this.wrongBits++;
    this.detected = length < frameBits || length > frameBits + this.code.longest - 1;
  }

  /** What the frame does to a coded block, after `countErrors`. Null if it does nothing. */
  pattern(): Pattern | null {
    const { sentBits, receivedBits } = this;
    if (this.detected) return new Uint8Array(sentBits.length).fill(HARM.erased);
    if (this.wrongBits === 0) return null;
    const pattern = new Uint8Array(sentBits.length);
    for (let bit = 0; bit < pattern.length; bit++)
      pattern[bit] = HARM.wrong * (sentBits[bit] ^ receivedBits[bit]);
    return pattern;
  }

  private writeCodewords(symbols: Int32Array, bits: Uint8Array): number {
    let length = 0;
    for (let at = 0; at < this.symbols; at++) length = this.code.write(symbols[at], bits, length);
    return length;
  }
}
