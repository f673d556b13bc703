import { expect, it } from 'vitest';
import { tableOf } from '../model/schemes/table';
import { editableCopy } from './editableCopy';
import { designOf } from './feasibility';
import { defaultSettings, resolve } from './settings';

it.each([
  { rf: 3 },
  { rf: 5, mapping: 'geometric', rate: 3.2 },
  { rf: 3, mapping: 'guaranteed' },
  { rf: 3, mapping: 'guaranteed', code: 'best' },
  { nt: 10, rf: 3, power: 1.5 },
  { scheme: 'gssk', shaping: 'energy' },
  { scheme: 'hssk', dmin: 3 },
  { scheme: 'qam' },
  { scheme: 'qam', order: 64, shaping: 'energy', mapping: 'geometric' },
  { scheme: 'gsm', streams: 2, order: 4 },
] as const)('a copy of %j is the same design, with the same receivers', (change) => {
  const settings = { ...defaultSettings, ...change };
  const copy = editableCopy(settings);
  expect(copy.scheme).toBe('custom');
  expect(tableOf(designOf(copy))).toEqual(tableOf(designOf(settings)));
  expect(resolve(copy).nr).toBe(resolve(settings).nr);
});

it('refuses a design with too many symbols', () => {
  expect(() => editableCopy({ ...defaultSettings, nt: 14 })).toThrow('draws on 8,192');
});
