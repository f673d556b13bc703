import { expect, test } from 'vitest';
import { curveSpec, localCache, localWorker, never, simulate } from '../../fixtures/helpers';
import { defaultDisplay } from '../settings/display';
import { scenario } from '../settings/presets';
import { questionOf } from './sweep/question';
import { runSweep } from './sweep/runSweep';

/** A cache that is interrupted at its `count`-th job of simulation. `calls` gets the names of all jobs after that. */
function interruptedAt(count, calls = []) {
  const resultCache = localCache(1, () =>
    localWorker(async (work, name) => {
      if (resultCache.monitor.isInterrupted) calls.push(name);
      if (['simulate', 'sampleEntropy'].includes(name) && --count === 0)
        resultCache.monitor.isInterrupted = true;
      return work();
    }),
  );
  return resultCache;
}

test('an interrupted curve keeps its finished points, and what there is of the others', async () => {
  const change = { method: 'count', errors: 10, ebn0: [-8, 20, 22] };
  const [finished, started, waiting] = await simulate(change, interruptedAt(5));
  expect(finished).toEqual((await simulate({ ...change, ebn0: -8 }))[0]);
  expect([started.stopped, waiting.stopped]).toEqual(['interrupted', 'interrupted']);
  expect(started.frames).toBeGreaterThan(0);
  expect(started.fer.high).toBeCloseTo(1 - 0.025 ** (1 / started.frames), 9);
  expect(started.unionBound).toBeGreaterThan(0);
});

test.each(['needed', 'error', 'information'])(
  'an interrupted sweep of %s starts no more work, and leaves every value rough',
  async (measure) => {
    const calls = [];
    const settings = scenario({ rf: 3, errors: 1e6 });
    const question = questionOf({ ...defaultDisplay, measure, values: '1:1:6', 'sweep-ebn0': -8 }, settings);
    const request = { question, designs: [{ settings }], budgets: [Infinity] };
    const [points] = (await runSweep(interruptedAt(8, calls), request, never)).curves;
    expect(points.map(({ isRough }) => isRough)).toEqual(Array(6).fill(true));
    expect(points[1]).toMatchObject({ rate: 3.63671875, result: null, note: 'the run was interrupted' });
    if (measure !== 'needed') expect(points[0].result.value).toBeGreaterThan(0);
    // Jobs that were already queued still run.
    expect(calls.length).toBeLessThan(5);
  },
);

test.each([
  ['max-frames', { 'max-frames': 400_000 }, 20],
  ['errors', { errors: 20_000 }, -3],
])('the time left follows the frames left, where %s ends the point', async (setting, change, ebn0) => {
  const resultCache = localCache();
  const curve = curveSpec({ rf: 3, method: 'count', ...change });
  const run = resultCache.prepare(curve, await resultCache.estimate(curve, never), [ebn0]);
  const forecasts = [];
  // A clock that ticks once for each frame.
  await run.finish(resultCache.pool, never, Infinity, () => {
    const frames = run.points.at(0)?.frames ?? 0;
    const left = resultCache.monitor.timeLeft(frames, 0, 1);
    if (frames > 10_000 && run.progress < 0.9) forecasts.push({ ...left, total: frames + left.seconds });
  });
  const [{ frames }] = run.points;
  expect(forecasts.length).toBeGreaterThan(0);
  for (const forecast of forecasts) {
    expect(forecast.setting).toBe(setting);
    expect(Math.abs(forecast.total / frames - 1)).toBeLessThan(0.15);
  }
});
