import { describe, expect, test } from 'vitest';
import { design, conditionsFor } from '../../../fixtures/helpers';
import { ERASED } from '../fec/convolutionalCode';
import { System } from '../simulation/system';
import { ReplayableRadio } from './replayableRadio';
import { mirrorForcedErrors, errorsToForce } from './forcedErrors';
import { withForcedErrors, randomBits, transmit } from './transmission';

const CLEAN = 40;
const bits = (text) => Uint8Array.from(text.replaceAll(' ', ''), Number);

function radioOf(change, ebN0Db = CLEAN) {
  return new ReplayableRadio(new System(design(change), conditionsFor(change)), ebN0Db, 1);
}

function send(radio, message, forced) {
  const { constellation, conditions } = radio.system;
  const decide = withForcedErrors(forced, (...place) => radio.decide(...place));
  return transmit(constellation.code, conditions, message, decide);
}

// Table III: symbols 0 to 5 are 00, 01, 100, 101, 110 and 111000, and the longest codeword has 7 bits.
describe('two frames of 8 bits, worked by hand on Table III', () => {
  const radio = radioOf({ nt: 5, rf: 3, rate: 3, frame: 8 });
  const message = bits('00 100 01 1 01 110 100');
  const tell = (...forced) => send(radio, message, new Map(forced));

  test('the first borrows two bits, and the second sends them again', () => {
    const { frames, length, delivered } = tell();
    expect(frames.map(({ sent }) => sent)).toEqual([
      [0, 2, 1, 3],
      [1, 4, 2],
    ]);
    expect(frames[0].sentBits).toEqual(bits('00 100 01 101'));
    expect([length, delivered]).toEqual([9, message]);
  });

  test('a slip runs to the end of its frame and no further', () => {
    const { frames, delivered } = tell([0, 4]);
    expect(frames.map(({ verdict }) => verdict)).toEqual(['undetected', 'right']);
    expect(delivered).toEqual(bits('110 100 01 01 110 100'));
  });

  test.each([
    ['short', [[6, 0]], 1, 7],
    [
      'long',
      [
        [0, 5],
        [2, 4],
      ],
      0,
      15,
    ],
  ])('a frame that is too %s is detected and resent', (_, forced, frame, length) => {
    const { frames, delivered } = tell(...forced);
    expect([frames[frame].verdict, frames[frame].receivedBits.length, delivered]).toEqual([
      'detected',
      length,
      message,
    ]);
  });

  test('a frame of the greatest possible length, 14 bits, passes', () => {
    expect(tell([0, 5]).frames[0].verdict).toBe('undetected');
  });

  test('an error in the borrowed bits alone does no harm', () => {
    expect(tell([3, 2]).frames[0].verdict).toBe('right');
  });
});

test.each([
  { rf: 3 },
  { rf: 3, csi: 0.2, fading: 'frame' },
  { scheme: 'sm', nt: 4, order: 4, rice: 1 },
  { rf: 3, coherence: 10 },
])('with %j, the diagram’s best candidate is the run’s decision', (change) => {
  const radio = radioOf(change, -10);
  const { frames } = send(radio, randomBits(300, 'message'), new Map());
  expect(frames.some(({ verdict }) => verdict !== 'right')).toBe(true);
  frames.forEach(({ position, sent, decided }, frame) => {
    expect(sent.map((symbol, i) => radio.explain(symbol, position + i, frame).candidates[0].symbol)).toEqual(
      decided,
    );
  });
});

test.each(['detected', 'undetected'])(
  'an example of %s is found, and GSSK loses only one symbol’s bits to it',
  (verdict) => {
    const [radio, gssk] = [radioOf({ rf: 3 }), radioOf({ scheme: 'gssk' })];
    const message = randomBits(200, 'message');
    const [clean, cleanGssk] = [radio, gssk].map((each) => send(each, message, new Map()));
    const forced = errorsToForce(radio.system.design, 100, clean.frames[0], verdict);
    expect(send(radio, message, forced).frames.map((frame) => frame.verdict)).toEqual([verdict, 'right']);
    const { wrongBits } = send(
      gssk,
      message,
      mirrorForcedErrors(clean, radio.system.design, forced, cleanGssk, gssk.system.design),
    ).frames[0];
    expect(wrongBits).toBeGreaterThan(0);
    expect(wrongBits).toBeLessThanOrEqual(4 * forced.size);
    expect(errorsToForce(gssk.system.design, 100, cleanGssk.frames[0], 'detected')).toBeNull();
  },
);

test('the decoder repairs a slipped frame and an erased one', () => {
  const radio = radioOf({ rf: 3, fec: 'conv' });
  const message = randomBits(994, 'message');
  const { frames } = send(radio, message, new Map());
  const transmission = send(
    radio,
    message,
    new Map([
      ...errorsToForce(radio.system.design, 100, frames[2], 'undetected'),
      ...errorsToForce(radio.system.design, 100, frames[9], 'detected'),
    ]),
  );
  expect(transmission.frames[2].wrongBits).toBeGreaterThan(10);
  expect(transmission.receivedStream.filter((bit) => bit === ERASED)).toHaveLength(100);
  expect(transmission.delivered).toEqual(message);
});
