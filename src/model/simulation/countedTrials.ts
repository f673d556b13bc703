import type { Random } from '../random/random';
import type { Tally } from '../statistics/tally';
import { CodedBlock } from '../fec/codedBlock';
import { informationBits } from '../fec/convolutionalCode';
import { fastestRadio } from './fastestRadio';
import { Frame } from './frame';
import { BitReader } from '../alphabets/prefixCode';
import type { RadioSetup } from './radio';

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

/** A trial is one `CodedBlock` of `frames` frames. A block with no symbol error is not decoded. */
export function countedBlock(setup: RadioSetup, frames: number): Trial {
  const { frame, transmit } = frameSender(setup);
  const { frameBits } = setup.conditions;
  const codedBits = frames * frameBits;
  const information = new Uint8Array(informationBits(codedBits));
  const stream = new Uint8Array(codedBits + setup.alphabet.symbols.code.longest);
  const reader = new BitReader(stream);

  return (random, tally) => {
    for (let bit = 0; bit < information.length; bit++) information[bit] = random.bits(1);
    const block = new CodedBlock(information, frames);
    stream.set(block.sent);
    // The last frame borrows from the next block.
    for (let bit = codedBits; bit < stream.length; bit++) stream[bit] = random.bits(1);

    const outcome = { symbols: 0, symbolErrors: 0, wrongBits: 0, detected: false };
    for (let index = 0; index < frames; index++) {
      reader.position = index * frameBits;
      frame.load(reader);
      transmit(random);
      outcome.symbols += frame.symbols;
      outcome.symbolErrors += frame.symbolErrors;
      if (frame.symbolErrors > 0) block.receive(index, frame.receivedBits, frame.detected);
    }
    setup.workCounter.work += (outcome.symbolErrors > 0 ? 150 : 30) * codedBits;
    if (outcome.symbolErrors > 0)
      block.decode().forEach((bit, at) => (outcome.wrongBits += bit ^ information[at]));
    tally.add(outcome);
  };
}
