import { expect, test } from 'vitest';
import { design } from '../../fixtures/helpers';
import { SETTINGS_OF_A_SCHEME } from '../model/schemes/scheme';
import { SCHEME_KEYS } from '../model/schemes/schemes';
import { tableOf } from '../model/schemes/table';
import { curveSpecOf } from './curve';
import { scenario } from './presets';
import { achievedRateOf, targetRateOf } from './rates';
import { isInUse } from './relevance';
import { settingTable } from './settings';

const keyOf = (change) => curveSpecOf(scenario(change)).key;

const CONDITIONS = {
  nr: 3,
  frame: 50,
  errors: 20,
  'max-frames': 9,
  method: 'count',
  noise: 'textbook',
  energy: 'target',
  fading: 'frame',
  detector: 'ml',
  rice: 1,
  txcorr: 0.5,
  rxcorr: 0.5,
  csi: 0.1,
  coherence: 30,
  fec: 'conv',
  seed: 2,
  power: 1.2,
};

test('every setting is tried here, so that a new one cannot be left out of the model', () => {
  const elsewhere = [...SETTINGS_OF_A_SCHEME, 'scheme', 'depth', 'ebn0', 'angle', 'spacing'];
  expect([...Object.keys(CONDITIONS), ...elsewhere].toSorted()).toEqual(Object.keys(settingTable).toSorted());
});

test.each(Object.entries(CONDITIONS))('%s is part of a curve’s cache key', (name, value) => {
  expect(keyOf({ [name]: value })).not.toBe(keyOf({}));
});

test('the angle and the spacing are part of it only where they change the channel', () => {
  const changes = (base, change) => keyOf({ ...base, ...change }) !== keyOf(base);
  const channels = [{}, { rice: 1 }, { rice: 1, angle: 5 }, { txcorr: 0.5 }, { txcorr: 0.5, scheme: 'qam' }];
  expect(channels.map((base) => changes(base, { angle: 30 }))).toEqual([false, true, true, false, false]);
  expect(channels.map((base) => changes(base, { spacing: 2 }))).toEqual([false, false, true, true, false]);
});

test.each(SCHEME_KEYS)('a design setting that changes the symbols of %s changes its key', (scheme) => {
  const base = {
    scheme,
    nt: 16,
    nr: 4,
    rate: 3.5,
    order: 8,
    streams: 2,
    symbols: '1,2,3,4,5,6,7,8,9,-1,-2,-3',
  };
  const changes = {
    nt: 32,
    rf: 1,
    dmin: 3,
    rate: 2,
    mapping: 'geometric',
    code: 'best',
    sets: 'balanced',
    order: 16,
    constellation: 'psk',
    streams: 1,
    shaping: 'energy',
    symbols: '01,10',
  };
  const changed = Object.entries(changes)
    .map(([name, value]) => ({ ...base, [name]: value }))
    .filter((other) => achievedRateOf(scenario(other)) !== null)
    .filter((other) => JSON.stringify(tableOf(design(other))) !== JSON.stringify(tableOf(design(base))));
  expect(changed.length).toBeGreaterThan(1);
  for (const other of changed) expect(keyOf(other), JSON.stringify(other)).not.toBe(keyOf(base));
});

test.each([
  [{ scheme: 'gssk' }, { rf: 2, dmin: 3, rate: 3.5, mapping: 'geometric', detector: 'ml', order: 4 }],
  [
    { scheme: 'qam', nr: 2 },
    { nt: 9, power: 1.2, code: 'best' },
  ],
  [{}, { depth: 7, streams: 2, ebn0: '3' }],
])('%j is not restarted by %j', (base, change) => {
  expect(keyOf({ ...base, ...change })).toBe(keyOf(base));
});

test('a control shows where the chosen or a compared scheme reads it', () => {
  const qam = scenario({ scheme: 'qam' });
  expect([isInUse('mapping', qam, ['gssk']), isInUse('mapping', qam, ['ee-hssk'])]).toEqual([false, true]);
  expect([isInUse('order', qam, []), isInUse('order', scenario({}), ['qam'])]).toEqual([true, false]);
});

test('64-QAM achieves 6 bits whatever the target, and Huffman misses its own', () => {
  expect([targetRateOf, achievedRateOf].map((rate) => rate(scenario({ scheme: 'qam', order: 64 })))).toEqual([
    4, 6,
  ]);
  expect(achievedRateOf(scenario({ rf: 3 }))).toBeCloseTo(3.6367, 4);
});

test('the detector matters to an unshaped alphabet of three symbols, whose priors differ', () => {
  const custom = { scheme: 'custom', symbols: '001,010,100' };
  expect(keyOf({ ...custom, detector: 'ml' })).not.toBe(keyOf(custom));
});
