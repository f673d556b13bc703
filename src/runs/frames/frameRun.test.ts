import { describe, expect, test } from 'vitest';
import { localCache, never } from '../../../fixtures/helpers';
import { bitsSoFar, borrowedBits, netRate } from '../../model/replay/delivery';
import { frameAt } from '../../model/replay/transmission';
import { defaultDisplay } from '../../settings/display';
import { scenario } from '../../settings/presets';
import { findExample } from './findExample';
import { focusOf, frameRequestOf, runFrames } from './frameRun';

const { pool } = localCache(2);
const request = (change, keys) => frameRequestOf(scenario(change), { ...defaultDisplay, ...keys });

test('two frames on Table III, with one error forced, come out as worked by hand', async () => {
  const keys = { source: 'bits', bits: '0010001101110100', 'run-ebn0': 20, force: ['0:4'] };
  const shares = [];
  const run = await runFrames(pool, request({ nt: 5, rf: 3, rate: 3, frame: 8 }, keys), never, (share) =>
    shares.push(share),
  );
  const { transmission, design, curve, gssk } = run;
  expect(transmission.delivered.join('')).toBe('1101000101110100');
  expect([netRate(transmission), borrowedBits(transmission, 8), focusOf(run, null)]).toEqual([16 / 9, 2, 0]);
  expect([1, 4, Infinity].map((at) => bitsSoFar(transmission, design, curve.conditions, at))).toEqual([
    { arrived: 6, settled: 0 },
    { arrived: 8, settled: 8 },
    { arrived: 16, settled: 16 },
  ]);
  expect(gssk.transmission.frames.map(({ verdict }) => verdict)).toEqual(['undetected', 'right']);
  expect(shares).toEqual([0.5, 1]);
});

describe.each([
  ['no coding', {}],
  ['coding', { fec: 'conv' }],
  ['coding and an error floor', { fec: 'conv', nr: 3, csi: 0.1 }],
])('with %s', (_, change) => {
  test.each(['right', 'detected', 'undetected'])(
    'an example that is %s has such a frame in focus',
    async (verdict) => {
      for (const seed of [1, 2, 3]) {
        const settings = { rf: 3, seed, ...change };
        const example = await findExample(pool, request(settings, { 'run-ebn0': -12 }), verdict, never);
        const run = await runFrames(pool, request(settings, example), never);
        const frame = run.transmission.frames[frameAt(run.transmission, focusOf(run, example.at))];
        expect(frame.verdict).toBe(verdict);
        // The verdict shows only once the frame's last symbol has arrived.
        expect(example.at ?? Infinity).toBeGreaterThanOrEqual(frame.position + frame.sent.length - 1);
      }
    },
  );
});
