import { expect, test } from 'vitest';
import { localCache, localWorker, never, simulate } from '../../fixtures/helpers';
import { curveSpecOf } from '../settings/curve';
import { scenario } from '../settings/presets';
import { isRough, readingOf, runFigure } from './errorFigure';

/** Every report on the first curve. */
async function figure(changes, request = {}, resultCache = localCache()) {
  const curves = changes.map((change) => curveSpecOf(scenario(change)));
  const reports = [];
  const usual = {
    depth: { metric: 'ser', floor: 1e-6 },
    chosen: null,
    formulas: ['union'],
    readings: ['ser'],
    level: 1e-3,
  };
  await runFigure(resultCache, { ...usual, curves, isRefined: false, ...request }, never, (read) =>
    reports.push(read().curves.get(curves[0].key)),
  );
  return reports.filter(Boolean);
}

test.each([1, 7, 64])(
  'a curve spans the plot with %i receive antennas, its bound coming first',
  async (nr) => {
    const reports = await figure([{ rf: 3, nr, errors: 30 }], { depth: { metric: 'ser', floor: 1e-12 } });
    const { points } = reports.at(-1);
    expect(reports[0]).toMatchObject({ points: [], boundIsEstimate: false });
    expect(reports[0].formulas.union.length).toBeGreaterThan(10);
    expect(points[0].ser.value).toBeGreaterThan(0.03);
    expect(points.at(-1).ebn0 === 80 || points.at(-1).ser.value < 2e-12).toBe(true);
    expect(points.filter(({ ser }) => ser.value > 1e-12).length).toBeGreaterThanOrEqual(8);
  },
);

test('every curve starts at a point near the level', async () => {
  const tasks = [];
  const noting = () =>
    localWorker(async (work, name, [curve, batch]) => {
      if (name === 'simulate') tasks.push({ scheme: curve.scheme.scheme, ...batch[0] });
      return work();
    });
  const schemes = ['ee-hssk', 'gssk', 'hssk'];
  const changes = schemes.map((scheme) => ({ scheme, rf: 3, errors: 30 }));
  await figure(changes, { readings: [], formulas: [] }, localCache(1, noting));
  const firsts = schemes.map((scheme) => tasks.find((task) => task.scheme === scheme));
  for (const { plan } of firsts) expect(Math.abs(Math.log10(plan.ser) + 3)).toBeLessThan(0.5);
});

test('a figure comes from the cache the second time', async () => {
  let calls = 0;
  const resultCache = localCache(1, () => localWorker((work) => (calls++, Promise.resolve().then(work))));
  const first = (await figure([{ rf: 3 }], {}, resultCache)).at(-1);
  calls = 0;
  expect((await figure([{ rf: 3 }], {}, resultCache)).at(-1)).toEqual(first);
  expect(calls).toBe(0);
});

test('no curve changes another’s points or reading', async () => {
  const hssk = { scheme: 'hssk', nr: 16 };
  const alone = (await figure([hssk])).at(-1);
  expect((await figure([hssk, { nr: 1, rf: 3 }])).at(-1)).toEqual(alone);
  const { reading, isRough: rough } = readingOf(alone, 'ser', 1e-3);
  expect([rough, reading.high - reading.low < 0.1]).toEqual([false, true]);
  expect(Math.abs(reading.value + 5.4)).toBeLessThan(0.1);
});

test('given points are kept exactly, and the reading comes from closer ones', async () => {
  const result = (await figure([{ rf: 3 }], { chosen: [-10, 6] })).at(-1);
  expect(result.points.map(({ ebn0 }) => ebn0)).toEqual([-10, 6]);
  expect(Math.abs(readingOf(result, 'ser', 1e-3).reading.value + 2.09)).toBeLessThan(0.1);
});

test('unasked work is bounded, the same on any number of workers, and refining gives the command’s digits', async () => {
  // Each frame here is counted as far more work than it takes, which keeps the test short.
  const weighty = () =>
    localWorker(async (work, name) => {
      const results = work();
      if (name === 'simulate')
        for (const { chunks } of results) for (const chunk of chunks) chunk.work *= 1000;
      return results;
    });
  const [change, chosen] = [{ rf: 3, method: 'count' }, [-8, -2]];
  const request = { chosen, readings: [] };
  const resultCache = localCache(1, weighty);
  const rough = (await figure([change], request, resultCache)).at(-1);
  expect([isRough(rough), rough.points[1].stopped]).toEqual([true, null]);
  expect((await figure([change], request, localCache(3, weighty))).at(-1)).toEqual(rough);
  const refined = (await figure([change], { ...request, isRefined: true }, resultCache)).at(-1);
  expect(isRough(refined)).toBe(false);
  expect(await simulate({ ...change, ebn0: chosen })).toMatchObject(refined.points);
});

test('an error floor shows at once, and a level under it has no reading', async () => {
  const { points, crossings } = (await figure([{ rf: 3, csi: 0.05, errors: 100 }], { level: 1e-6 })).at(-1);
  expect(points.at(-1).method).toBe('rare');
  expect(Math.abs(Math.log(points.at(-1).ser.value / 1.1e-5))).toBeLessThan(0.4);
  expect(crossings.ser).toEqual({ reading: null, reason: 'floor' });
});
