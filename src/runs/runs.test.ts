import { describe, expect, test } from 'vitest';
import {
  curveSpec,
  localContext,
  localCache,
  localWorker,
  never,
  simulate,
  sskErrorRate,
} from '../../fixtures/helpers';
import { streamsOf } from '../model/random/seed';
import { curveSpecOf } from '../settings/curve';
import { scenario } from '../settings/presets';
import { findCrossing } from './crossing';
import { Pool } from './pool';
import { nameOfPoint } from './simulator';

const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const hung = () => localWorker(() => new Promise(() => {}));

describe('one seed', () => {
  test('gives identical results on 1, 2 and 4 workers that answer out of order', async () => {
    let calls = 0;
    const unruly = () => localWorker((work) => wait((calls++ * 7) % 5).then(work));
    const [one, ...others] = await Promise.all(
      [1, 2, 4].map((workers) =>
        simulate({ rf: 3, ebn0: [-6, -3, 5], errors: 1000 }, localCache(workers, unruly)),
      ),
    );
    expect(one.map(({ method }) => method)).toEqual(['count', 'rare', 'rare']);
    expect(others).toEqual([one, one]);
  });

  test('gives identical results when workers give tasks back unfinished', async () => {
    const impatient = () =>
      localWorker(async (work, name) =>
        name === 'simulate'
          ? work().map((result, i) => ({ ...result, chunks: result.chunks.slice(0, i === 0 ? 2 : 0) }))
          : work(),
      );
    const change = { rf: 3, ebn0: [-6, -3, 5] };
    expect(await simulate(change, localCache(2, impatient))).toEqual(await simulate(change));
  });

  test('gives a point the same digits whatever its neighbours, and another seed does not', async () => {
    const [alone] = await simulate({ ebn0: -3 });
    expect((await simulate({ ebn0: [-5, -3] }))[1]).toEqual(alone);
    expect((await simulate({ ebn0: -3, seed: 2 }))[0].ser.value).not.toBe(alone.ser.value);
  });

  test('starts no two chunks on the same stream', () => {
    const curves = [{}, { seed: 2 }, { scheme: 'gssk' }, { nr: 6 }].map((change) =>
      curveSpecOf(scenario(change)),
    );
    const seeds = curves.flatMap((curve) =>
      [1, 2, 12].flatMap((ebN0Db) =>
        Array.from({ length: 2000 }, (_, chunk) => streamsOf(nameOfPoint(curve, ebN0Db))(chunk).join()),
      ),
    );
    expect(new Set(seeds).size).toBe(24_000);
  });
});

test('counting with no error ends at max-frames as an upper bound, and skips the points above', async () => {
  const [point, above] = await simulate({
    nt: 10,
    rf: 3,
    rate: 6,
    method: 'count',
    'max-frames': 1000,
    ebn0: [30, 32],
  });
  const bound = { value: null, low: 0, high: expect.closeTo(1 - 0.025 ** (1 / 1000), 9) };
  expect(point).toMatchObject({
    stopped: 'limit',
    frames: 1000,
    ser: bound,
    fer: bound,
    ferArq: bound,
    ber: bound,
  });
  expect(above).toMatchObject({
    stopped: 'skipped',
    frames: 0,
    ser: bound,
    fer: bound,
    ferArq: bound,
    ber: bound,
  });
});

test.each([
  [{ rf: 3 }, 'ser', 1e-3, -2.09],
  [{ scheme: 'gssk' }, 'fer', 1e-2, 0.1],
])('%j reaches %s %d at %d dB', async (change, metric, level, expected) => {
  const { reading } = await findCrossing(localContext(), curveSpecOf(scenario({ ...change, errors: 3000 })), {
    metric,
    level,
  });
  expect(Math.abs(reading.value - expected)).toBeLessThan(0.1);
});

describe('the pool', () => {
  const estimate = (worker) => worker.estimateCurve(curveSpecOf(scenario({})));
  const dying = (onDeath) => (setTimeout(() => onDeath('out of memory'), 1), hung());

  test('replaces a worker that dies, and loses no work', async () => {
    let started = 0;
    const resultCache = localCache(1, (onDeath) => (started++ === 0 ? dying(onDeath) : localWorker()));
    expect(await simulate({ ebn0: -3 }, resultCache)).toEqual(await simulate({ ebn0: -3 }));
    expect(started).toBe(2);
  });

  test('reports a job that kills every worker', async () => {
    await expect(new Pool(dying, 1).ask(estimate, never)).rejects.toThrow('out of memory');
  });

  test('gives a free worker to the call whose work has had least time', async () => {
    const [pool, order] = [new Pool(() => localWorker(), 1), []];
    await Promise.all(
      [90, 80, 70, 5, 30].map((served) => pool.ask(async () => order.push(served), never, served)),
    );
    // The first two go straight to the worker's inbox.
    expect(order).toEqual([90, 80, 5, 30, 70]);
  });

  test('never delivers a result once it is stale', async () => {
    const stale = new AbortController();
    const answer = new Pool(() => localWorker((work) => wait(5).then(work)), 1).ask(estimate, stale.signal);
    stale.abort();
    await expect(answer).rejects.toThrow('aborted');
  });

  test('replaces a worker that is stuck on stale work', async () => {
    let started = 0;
    const [pool, stale] = [
      new Pool(() => (started++ === 0 ? hung() : localWorker()), 1),
      new AbortController(),
    ];
    const stuck = pool.ask(estimate, stale.signal).catch(() => 'dropped');
    stale.abort();
    expect((await pool.ask(estimate, never)).quality).toBe('exact');
    expect(await stuck).toBe('dropped');
  });
});

test('the search for a reading gives up after a few hard points', async () => {
  const tried = new Set();
  const watching = () =>
    localWorker(async (work, name, [, tasks]) => {
      if (name === 'simulate') for (const { plan } of tasks) tried.add(plan.ebN0Db);
      return work();
    });
  const curve = curveSpecOf(scenario({ nt: 64, nr: 8, rate: 40 }));
  const crossing = await findCrossing(localContext(localCache(1, watching)), curve, {
    metric: 'ser',
    level: 1e-3,
  });
  expect([crossing, tried.size < 5]).toEqual([{ reading: null, reason: 'hard' }, true]);
});

test('at 10,000 errors, the reading of SSK 2×64 covers its closed form and stays narrow', async () => {
  const truth = -11.09177;
  expect(sskErrorRate(64, truth)).toBeCloseTo(1e-3, 7);
  let covered = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const curve = curveSpec({ scheme: 'ssk', nt: 2, nr: 64, rate: 1, errors: 10_000, frame: 1, seed });
    const { low, high } = (
      await findCrossing(localContext(), curve, { kind: 'errorRate', metric: 'ser', level: 1e-3 })
    ).reading;
    covered += Number(low < truth && truth < high);
    expect(high - low).toBeLessThan(0.03);
  }
  expect(covered).toBeGreaterThanOrEqual(9);
});
