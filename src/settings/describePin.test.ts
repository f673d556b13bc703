import { expect, test } from 'vitest';
import { describePin, isOnOtherChannel, movedToChannelOf, nameOfPin } from './describePin';
import { readLink } from './permalink';
import { pinnedOn, pinOf } from './pins';
import { scenario } from './presets';

const {
  settings: view,
  pins: [pin],
} = readLink('#v=1&rf=3&mapping=guaranteed&rice=5&pin=scheme:sm;nt:4;nr:7;order:4').scene;

test('a pin is named by its own settings that affect its scheme', () => {
  const nameOf = (change) => describePin(pinOf(scenario(change)));
  expect(nameOf({ rf: 5, noise: 'textbook' })).toBe('EE-HSSK 7×7, $M$ = 5');
  expect(nameOf({ scheme: 'gssk', rf: 5, nr: 2, rice: 2 })).toBe('GSSK 7×2, $K$ = 2');
  expect(nameOf({ scheme: 'qam', order: 8, streams: 2, rate: 6 })).toBe('2-stream 8-QAM, 2×7');
});

test('a pin says where its conditions are not the view’s, also where they are the defaults or it has a name', () => {
  expect(nameOfPin(pin, view).name).toBe('SM with QPSK, 4×7, $K$ = 0');
  expect(nameOfPin({ ...pin, name: 'Mine' }, view).name).toBe('Mine (K = 0)');
  expect(nameOfPin({ ...pin, name: 'Mine' }, view, 'rice').name).toBe('Mine');
  expect(nameOfPin({ ...pin, name: 'Mine' }, { ...view, rice: 0, nr: 2 }).name).toBe('Mine (7 receivers)');
});

test('a pin moves to the view’s channel, and keeps its design and name', () => {
  const pins = [{ ...pin, name: 'Mine' }];
  const [moved] = movedToChannelOf(pins, pins, view);
  expect(moved).toMatchObject({ name: 'Mine', settings: { scheme: 'sm', nt: 4, rice: 5 } });
  expect([pin, moved].map((each) => isOnOtherChannel(each, view))).toEqual([true, false]);
});

test('a pin is drawn in the noise and energy conventions of the axis', () => {
  expect(pinnedOn(pin, { ...view, noise: 'textbook', energy: 'frame' })).toMatchObject({
    noise: 'textbook',
    energy: 'frame',
    rice: 0,
  });
});
