import type { Random } from '../random/random';
import type { Tally } from '../statistics/tally';
import { decode, encode, ERASED, informationBits } from '../fec/convolutionalCode';
import { Frame } from './frame';
import { deinterleave, interleave } from '../fec/interleaver';
import { BitReader } from '../alphabets/prefixCode';
import { fastestRadio } from './radio';
import type { System } from './system';

/** Runs one trial, a frame or a coded block, and adds it to the tally. */
export type Trial = (random: Random, tally: Tally) => void;

function frameSender(system: System, snr: number): { frame: Frame; transmit: (random: Random) => void } {
  const frame = new Frame(system.constellation.code, system.conditions.frameBits);
  const radio = fastestRadio(system, snr);
  const fadesPerSymbol = system.conditions.fading === 'symbol';
  function transmit(random: Random): void {
    if (!fadesPerSymbol) radio.fade(random);
    frame.send(radio, fadesPerSymbol, random);
    frame.judge();
  }
  return { frame, transmit };
}

export function countedFrame(system: System, snr: number): Trial {
  const { frame, transmit } = frameSender(system, snr);
  return (random, tally) => {
    frame.load(random);
    transmit(random);
    tally.add(frame, 1);
  };
}

/** Encodes, interleaves over `frames` frames, erases those detected as bad, and decodes. */
export function countedBlock(system: System, snr: number, frames: number): Trial {
  const { frame, transmit } = frameSender(system, snr);
  const { frameBits } = system.conditions;
  const codedBits = frames * frameBits;
  const information = new Uint8Array(informationBits(codedBits));
  const stream = new Uint8Array(codedBits + system.constellation.code.longest);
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
    if (block.symbolErrors > 0) {
      decode(deinterleave(received, frames)).forEach((bit, at) => (block.wrongBits += bit ^ information[at]));
    }
    tally.add(block, 1);
  };
}
