import type { Random } from '../random/random';
import type { Tally } from '../statistics/tally';
import { decode, encode, ERASED, informationBits } from '../fec/convolutionalCode';
import { fastestRadio } from './fastestRadio';
import { Frame } from './frame';
import { deinterleave, interleave } from '../fec/interleaver';
import { BitReader } from '../alphabets/prefixCode';
import { type RadioSetup } from './radio';

/** Runs one trial, a frame or a coded block, and adds it to the tally. */
export type Trial = (random: Random, tally: Tally) => void;

function frameSender(setup: RadioSetup): { frame: Frame; transmit: (random: Random) => void } {
  const frame = new Frame(setup.alphabet.symbols.code, setup.conditions.frameBits);
  const radio = fastestRadio(setup);
  const fadesPerSymbol = setup.conditions.fading === 'symbol';
  function transmit(random: Random): void {
    if (!fadesPerSymbol) radio.fade(random);
    frame.send(radio, fadesPerSymbol, random);
    frame.countErrors();
  }
  return { frame, transmit };
}

export function countedFrame(setup: RadioSetup): Trial {
  const { frame, transmit } = frameSender(setup);
  return (random, tally) => {
    frame.load(random);
    transmit(random);
    tally.add(frame);
  };
}

/** Encodes, interleaves over `frames` frames, erases those detected as bad, and decodes. */
export function countedBlock(setup: RadioSetup, frames: number): Trial {
  const { frame, transmit } = frameSender(setup);
  const { frameBits } = setup.conditions;
  const codedBits = frames * frameBits;
  const information = new Uint8Array(informationBits(codedBits));
  const stream = new Uint8Array(codedBits + setup.alphabet.symbols.code.longest);
  const reader = new BitReader(stream);

  return (random, tally) => {
    for (let bit = 0; bit < information.length; bit++) information[bit] = random.bits(1);
    stream.set(interleave(encode(information), frames));
    // The last frame borrows from the next block.
    for (let bit = codedBits; bit < stream.length; bit++) stream[bit] = random.bits(1);

    const received = stream.slice(0, codedBits);
    const block = { symbols: 0, symbolErrors: 0, wrongBits: 0, detected: false };
    for (let start = 0; start < codedBits; start += frameBits) {
      reader.position = start;
      frame.load(reader);
      transmit(random);
      block.symbols += frame.symbols;
      block.symbolErrors += frame.symbolErrors;
      if (frame.detected) received.fill(ERASED, start, start + frameBits);
      else if (frame.wrongBits > 0) received.set(frame.receivedBits, start);
    }
    setup.workCounter.work += (block.symbolErrors > 0 ? 150 : 30) * codedBits;
    if (block.symbolErrors > 0) {
      decode(deinterleave(received, frames)).forEach((bit, at) => (block.wrongBits += bit ^ information[at]));
    }
    tally.add(block);
  };
}
