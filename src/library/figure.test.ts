import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { readRunOptions } from './runOptions';
import { simulate, simulateAll } from './simulate';
import { sweep, sweepAll } from './sweep';

vi.mock('./withWorkers', async () => {
  const { localCache, never } = await import('../../fixtures/helpers');
  return { withWorkers: (_options, work) => work(localCache(), never, () => {}) };
});

const QUICK = { rf: 3, errors: 20 };
const column = (csv, name) => [
  ...new Set(Papa.parse(csv, { header: true, skipEmptyLines: true }).data.map((row) => row[name])),
];

test('each curve of a figure is what its own settings give alone', async () => {
  const { curves } = await simulate(
    { ...QUICK, ebn0: 0, hide: ['hssk'], pin: ['nt:8;errors:20;name:Mine', 'nt:9;hidden'] },
    { all: true },
  );
  expect(curves.map(({ name }) => name)).toEqual([
    'EE-HSSK',
    'GSSK',
    '2-stream QPSK',
    'SM with QPSK, 4 antennas',
    'Mine (8 receivers)',
  ]);
  for (const { settings, points } of curves) expect((await simulate(settings)).points).toEqual(points);
});

test('the CSV has all that is drawn, and a curve that cannot be has a note', async () => {
  const figure = { rivals: 'paper', compare: 'ee-hssk,sm', metric: 'fer', overlay: 'fer;textbook;0:0.1;run' };
  const { report, csv } = await simulateAll({ ...QUICK, ebn0: 0, ...figure }, null);
  expect(report.notes).toEqual([expect.stringMatching(/^SM is left out: .*power of 2/)]);
  expect(column(csv(), 'curve')).toEqual(['EE-HSSK', 'EE-HSSK + ARQ', 'run']);
});

test('a plane has its uncoded marks, in the report and in the CSV', async () => {
  const plane = { vary: 'throughput', values: 2, compare: ['ee-hssk', 'qam'], rivals: 'paper' };
  const { report, csv } = await sweepAll({ ...QUICK, ...plane }, null);
  const names = ['EE-HSSK', '16-QAM', 'EE-HSSK, uncoded', '16-QAM, uncoded'];
  expect([report.curves.map(({ name }) => name), column(csv(), 'curve')]).toEqual([names, names]);
  const { settings, points } = report.curves[1];
  expect((await sweep({ ...settings, vary: 'throughput', values: 2 })).points).toEqual(points);
});

test.each([
  [{ vary: 'frame', values: 10, throughput: 2 }, 'The setting frame plays no part: an ideal code'],
  [{ vary: 'nr', values: 2, throughput: 2, fading: 'frame' }, 'The setting fading plays no part'],
  [{ vary: 'throughput', values: 2, rice: 5 }, 'Rayleigh fading only'],
  [{ vary: 'order', values: [4, 16], measure: 'power' }, 'order plays no part in these designs'],
  [{ vary: 'loss', values: 100, measure: 'power' }, 'only in joules'],
])('a sweep of %j says why', async (keys, note) => {
  expect((await sweep({ ...QUICK, ...keys })).notes).toEqual([expect.stringContaining(note)]);
});

test('further curves without all, a bad pin and a mistyped option are refused', async () => {
  await expect(simulate({ compare: 'gssk' })).rejects.toThrow('needs all');
  await expect(sweep({ all: true, pin: 'nt:99' })).rejects.toThrow('in a pin, nt "99"');
  expect(() => readRunOptions({ worker: 2 })).toThrow('"worker" is not an option');
});
