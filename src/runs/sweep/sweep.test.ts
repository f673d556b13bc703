import { expect, test } from 'vitest';
import {
  expectAgreement,
  localCache,
  localWorker,
  never,
  sigmaOf,
  simulate,
  sskErrorRate,
} from '../../../fixtures/helpers';
import { defaultDisplay } from '../../settings/display';
import { scenario } from '../../settings/presets';
import { MEASURES, VARIABLES } from '../../settings/sweepKeys';
import { problemOfMeasure, questionOf } from './question';
import { runSweep } from './runSweep';

function requestOf(keys, change = {}, more = {}) {
  const settings = scenario(change);
  const question = questionOf({ ...defaultDisplay, ...keys }, settings);
  return { question, designs: [{ settings }], budgets: [Infinity], ...more };
}

async function sweep(keys, change, resultCache = localCache()) {
  return (await runSweep(resultCache, requestOf(keys, change), never)).curves[0];
}

const SSK = { scheme: 'ssk', nt: 2, rate: 1 };

test('two-antenna SSK needs the Eb/N0 that its closed form gives, for each number of receivers', async () => {
  expect(sskErrorRate(1, 10)).toBeCloseTo(0.02327, 5);
  const points = await sweep({ values: '1,2,4,8' }, SSK);
  expect(points.map(({ x }) => x)).toEqual([1, 2, 4, 8]);
  for (const { x, result } of points) {
    const margin = 4 * sigmaOf(result) + 0.01;
    expect(margin).toBeLessThan(1);
    expect(sskErrorRate(x, result.value - margin)).toBeGreaterThan(1e-3);
    expect(sskErrorRate(x, result.value + margin)).toBeLessThan(1e-3);
  }
});

test('and its error rate follows the closed form, against N_R and against Eb/N0', async () => {
  const byReceivers = await sweep({ values: '3,1,6', measure: 'error', 'sweep-ebn0': 5 }, SSK);
  const byEnergy = await sweep({ vary: 'ebn0', values: '20:-10:0', measure: 'error' }, SSK);
  expect([...byReceivers, ...byEnergy].map(({ x }) => x)).toEqual([3, 1, 6, 20, 10, 0]);
  for (const { x, result } of byReceivers) expectAgreement(result, { value: sskErrorRate(x, 5), sigma: 0 });
  for (const { x, result } of byEnergy) expectAgreement(result, { value: sskErrorRate(2, x), sigma: 0 });
});

test('a point has the digits that simulate gives there', async () => {
  const [point] = await sweep({ values: '4', measure: 'error', metric: 'fer' }, { rf: 3 });
  expect(point.result).toEqual((await simulate({ rf: 3, nr: 4, ebn0: 0 }))[0].fer);
});

test.each(['needed', 'information'])(
  '%s is the same on any workers, and after a coarse pass',
  async (measure) => {
    const [keys, change] = [
      { values: '2,3', measure, 'sweep-ebn0': -5 },
      { nt: 4, rate: 2.5, errors: 500 },
    ];
    let calls = 0;
    const slow = (work) => new Promise((resume) => void setTimeout(resume, calls++ % 3)).then(work);
    const resultCache = localCache(3, () => localWorker(slow));
    const seen = [];
    const request = requestOf(keys, change, { budgets: [1e5, Infinity] });
    const { curves } = await runSweep(resultCache, request, never, (read) => seen.push(...read().curves[0]));
    expect(seen[0].isRough).toBe(true);
    expect(curves[0]).toEqual(await sweep(keys, change));
  },
);

test('N_R and M follow N_T where they do in the settings, and an M above it counts as N_T', async () => {
  const keys = { vary: 'antennas', values: '5', measure: 'error' };
  const [fixed] = await sweep(keys, { rate: 3, nr: 5, rf: 5 });
  for (const rf of [null, 6]) expect((await sweep(keys, { rate: 3, rf }))[0].result).toEqual(fixed.result);
});

test('a rate that varies replaces a power limit', async () => {
  const [point] = await sweep({ vary: 'rate', values: '3', measure: 'power' }, { nt: 5, rf: 3, power: 2 });
  expect(point).toMatchObject({ rate: 2.90625, result: { value: 1.25, low: 1.25, high: 1.25 } });
});

test('a compared scheme carries the target rounded up, also as that varies', async () => {
  const request = requestOf({ vary: 'rate', values: '2,2.5,3.5', measure: 'power' });
  const designs = [{ ...request.designs[0], compared: 'qam' }];
  const { curves } = await runSweep(localCache(), { ...request, designs }, never);
  expect(curves[0].map(({ rate }) => rate)).toEqual([2, 3, 4]);
});

test.each([
  [{ vary: 'nt', values: '4' }, {}, 'rate 4 is out of reach: 8 symbols carry at most 3 bits'],
  [{ vary: 'nt', values: '33' }, { dmin: 7 }, 'dmin 7 needs nt of at most 32'],
  [{ vary: 'csi', values: '0.5' }, { rf: 3, errors: 20 }, 'the level lies under the error floor'],
  [
    { values: '7', metric: 'ferArq', measure: 'error', 'sweep-ebn0': -9 },
    { fec: 'conv', errors: 10 },
    'coded blocks have no ARQ',
  ],
  [
    { vary: 'nt', values: '14', measure: 'information' },
    {},
    '8,192 symbols are too many for mutual information; the limit is 4,096',
  ],
])('%j with %j is a gap with its reason', async (keys, change, note) => {
  expect(await sweep(keys, change)).toMatchObject([{ result: null, note }]);
});

test('with no error seen, an error rate is an upper bound', async () => {
  const [point] = await sweep(
    { values: '16', measure: 'error', 'sweep-ebn0': 9 },
    { method: 'count', 'max-frames': 100 },
  );
  expect(point.result).toEqual({ value: null, low: 0, high: expect.closeTo(1 - 0.025 ** (1 / 100), 6) });
});

test.each(['needed', 'error', 'information'])(
  'a scheme that ignores the varied setting is computed once: %s',
  async (measure) => {
    async function callsFor(values) {
      const calls = [];
      const watch = (work, name, [, ...rest]) => {
        // How many tasks a point is cut into depends on timing, so only its first counts.
        const tasks = ['simulate', 'sampleEntropy'].includes(name) ? [rest[0]].flat() : [{ firstChunk: 0 }];
        calls.push(tasks.filter(({ firstChunk }) => firstChunk === 0).length);
        return Promise.resolve().then(work);
      };
      const resultCache = localCache(1, () => localWorker(watch));
      await sweep({ vary: 'rf', values, measure }, { scheme: 'gssk', errors: 20 }, resultCache);
      return calls.reduce((sum, count) => sum + count);
    }
    expect(await callsFor('1:1:7')).toBe(await callsFor('3'));
  },
);

test('every setting has usual values that it can take', () => {
  for (const vary of VARIABLES) {
    const measures = MEASURES.filter((measure) => !problemOfMeasure({ ...defaultDisplay, vary, measure }));
    expect(measures.length).toBeGreaterThan(1);
    for (const measure of measures)
      expect(requestOf({ vary, measure }).question.values.length).toBeGreaterThan(3);
  }
});

test('a level on the error floor gets no reading, wherever chance takes the curve through it', async () => {
  const level = (await simulate({ ...SSK, csi: 1, frame: 1, errors: 20_000, ebn0: 80 }))[0].ser.value;
  for (let seed = 1; seed <= 8; seed++) {
    const [{ result, note }] = await sweep({ vary: 'csi', values: '1', level }, { ...SSK, seed, frame: 1 });
    expect(result === null ? note : result.value).toSatisfy((each) => each < 12 || /error floor/.test(each));
  }
});
