import { CodedBlock } from '../fec/codedBlock';
import { ERASED } from '../fec/convolutionalCode';
import { Frame } from '../simulation/frame';
import { payloadBits, type Conditions } from '../conditions';
import { BitReader, type PrefixCode } from '../alphabets/prefixCode';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';

export type Verdict = 'right' | 'detected' | 'undetected';

export interface ReplayedFrame {
  /** The place of its first symbol in the run. An idle symbol follows its last. */
  position: number;
  sent: number[];
  decided: number[];
  /** These are whole codewords, so they end with the bits borrowed from the next frame. */
  sentBits: Uint8Array;
  receivedBits: Uint8Array;
  wrongBits: number;
  verdict: Verdict;
}

/** A message from sender to receiver, with every stage kept so that it can be drawn. */
export interface Transmission {
  frames: ReplayedFrame[];
  /** Symbols sent, the idle ones included. */
  length: number;
  /** The message and the random bits that fill its last frame or block. */
  information: Uint8Array;
  /** The frames' bits at both ends; a missing bit, or with coding a frame caught as bad, is `ERASED`. */
  stream: Uint8Array;
  receivedStream: Uint8Array;
  /** The message as it comes out, after detected frames are resent or the block is decoded. */
  delivered: Uint8Array;
}

export function randomBits(count: number, name: string): Uint8Array {
  const random = new Random(streamsOf(name)(0));
  return Uint8Array.from({ length: count }, () => random.bits(1));
}

function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  return Uint8Array.from(pieces.flatMap((piece) => [...piece]));
}

function codewordsOf(code: PrefixCode, symbols: readonly number[]): Uint8Array {
  const bits = new Uint8Array(symbols.reduce((sum, symbol) => sum + code.lengthOf[symbol], 0));
  symbols.reduce((at, symbol) => code.write(symbol, bits, at), 0);
  return bits;
}

/** Gives a frame its verdict by the simulation's own rule. */
export function classifyFrame(
  code: PrefixCode,
  frameBits: number,
  sent: number[],
  decided: number[],
): Omit<ReplayedFrame, 'position'> {
  const frame = new Frame(code, frameBits);
  frame.symbols = sent.length;
  frame.sent.set(sent);
  frame.decided.set(decided);
  frame.countErrors();
  const { wrongBits, detected } = frame;
  const verdict = detected ? 'detected' : wrongBits > 0 ? 'undetected' : 'right';
  return {
    sent,
    decided,
    sentBits: codewordsOf(code, sent),
    receivedBits: codewordsOf(code, decided),
    wrongBits,
    verdict,
  };
}

/** What the receiver decides for the symbol sent at one place, in one frame. */
export type Decide = (symbol: number, position: number, frame: number) => number;

function sendFrames(
  code: PrefixCode,
  frameBits: number,
  stream: Uint8Array,
  decide: Decide,
): ReplayedFrame[] {
  const reader = new BitReader([...stream, ...randomBits(code.longest, 'borrowed')]);
  const loader = new Frame(code, frameBits);
  const frames: ReplayedFrame[] = [];
  for (let start = 0, position = 0; start < stream.length; start += frameBits) {
    reader.position = start;
    loader.load(reader);
    const sent = [...loader.sent.subarray(0, loader.symbols)];
    const decided = sent.map((symbol, i) => decide(symbol, position + i, frames.length));
    frames.push({ position, ...classifyFrame(code, frameBits, sent, decided) });
    position += sent.length + 1;
  }
  return frames;
}

type Stages = Omit<Transmission, 'information' | 'length'>;
type Send = (stream: Uint8Array) => ReplayedFrame[];

/** A frame that is detected as bad is sent again, and the second try succeeds. */
function sendWithArq(information: Uint8Array, frameBits: number, send: Send): Stages {
  const frames = send(information);
  const receivedStream = new Uint8Array(information.length).fill(ERASED);
  const delivered = information.slice();
  frames.forEach(({ receivedBits, verdict }, index) => {
    const kept = receivedBits.subarray(0, frameBits);
    receivedStream.set(kept, index * frameBits);
    if (verdict !== 'detected') delivered.set(kept, index * frameBits);
  });
  return { frames, stream: information, receivedStream, delivered };
}

function sendCoded(information: Uint8Array, payload: number, depth: number, send: Send): Stages {
  const blocks = Array.from(
    { length: information.length / payload },
    (_, i) => new CodedBlock(information.subarray(i * payload, (i + 1) * payload), depth),
  );
  const stream = concatenate(blocks.map(({ sent }) => sent));
  const frames = send(stream);
  frames.forEach(({ receivedBits, verdict }, index) =>
    blocks[Math.floor(index / depth)].receive(index % depth, receivedBits, verdict === 'detected'),
  );
  return {
    frames,
    stream,
    receivedStream: concatenate(blocks.map(({ received }) => received)),
    delivered: concatenate(blocks.map((block) => block.decode())),
  };
}

/** Frames a message, takes each decision from `decide`, and delivers what the receiver makes of them. */
export function transmit(
  code: PrefixCode,
  conditions: Conditions,
  message: Uint8Array,
  decide: Decide,
): Transmission {
  const { frameBits, codedFrames } = conditions;
  const payload = payloadBits(conditions);
  const information = randomBits(Math.max(1, Math.ceil(message.length / payload)) * payload, 'filler');
  information.set(message);
  const send: Send = (stream) => sendFrames(code, frameBits, stream, decide);
  const stages =
    codedFrames === null
      ? sendWithArq(information, frameBits, send)
      : sendCoded(information, payload, codedFrames, send);
  const length = stages.frames.reduce((sum, { sent }) => sum + sent.length + 1, 0);
  return { ...stages, length, information };
}

/** The frame that a place in the run belongs to. */
export function frameAt({ frames }: Transmission, position: number): number {
  return frames.findLastIndex((frame) => frame.position <= position);
}

/** `forced` maps a place to the symbol that the receiver must decide there. */
export function withForcedErrors(forced: ReadonlyMap<number, number>, decide: Decide): Decide {
  return (symbol, position, frame) => forced.get(position) ?? decide(symbol, position, frame);
}
