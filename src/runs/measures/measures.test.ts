import { describe, expect, test } from 'vitest';
import { localCache, localWorker, never, sigmaOf, titled, simulate } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { defaultDisplay } from '../../settings/display';
import { scenario } from '../../settings/presets';
import { isSetting } from '../../settings/settings';
import { questionOf } from '../sweep/question';
import { runSweep } from '../sweep/runSweep';

/** Takes settings and the keys of a sweep together, as the command does. */
async function sweep({ compared, ...given }, resultCache = localCache()) {
  const settings = scenario(Object.fromEntries(Object.entries(given).filter(([name]) => isSetting(name))));
  const question = questionOf(
    { ...defaultDisplay, vary: 'nr', values: String(given.nr ?? 7), ...given },
    settings,
  );
  const request = { question, designs: [{ settings, compared }], budgets: [Infinity] };
  return (await runSweep(resultCache, request, never)).curves[0];
}

describe('an ideal code', () => {
  test.each(titled([...reference.idealCode, ...reference.pilotsIdealCode]))(
    'needs what the reference does at %s',
    async (_, { settings, needed, shannon }) => {
      const [point] = await sweep(settings);
      expect(sigmaOf(point.result)).toBeLessThan(0.04);
      expect(Math.abs(point.result.value - needed.value)).toBeLessThan(
        4 * Math.hypot(needed.sigma, sigmaOf(point.result)),
      );
      if (shannon !== undefined) expect(point.shannon).toEqual(shannon && expect.closeTo(shannon, 3));
    },
  );

  test.each([
    { rf: 3 },
    { scheme: 'qam', order: 64, shaping: 'energy', rate: 5, nr: 1 },
    { scheme: 'qsm', nt: 2, order: 4, nr: 2, csi: 0.02 },
    { scheme: 'ssk', nt: 16, nr: 16, noise: 'textbook' },
  ])('of %j never passes Shannon’s limit, and bit by bit never beats whole symbols', async (design) => {
    const asked = { ...design, errors: 30, vary: 'throughput', values: '0.05,0.5,1.5,2.5,3.5' };
    const [symbols, bits] = [await sweep(asked), await sweep({ ...asked, decoding: 'bit' })];
    expect(symbols).toHaveLength(5);
    symbols.forEach(({ result, shannon }, at) => {
      expect(result.low).toBeGreaterThanOrEqual(shannon);
      expect(bits[at].result.value).toBeGreaterThanOrEqual(result.value);
    });
  });

  test('has an interval that covers the threshold', async () => {
    const { settings, needed } = reference.idealCode[1];
    let covered = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const [{ result }] = await sweep({ ...settings, errors: 10, seed });
      covered += Number(result.low < needed.value && needed.value < result.high);
    }
    expect(covered).toBeGreaterThanOrEqual(26);
  });

  test.each([
    [{ scheme: 'gssk', throughput: 4 }, /below the design’s rate/],
    [{ scheme: 'gssk', throughput: 3.9, nr: 1, csi: 1 }, /stays below that throughput/],
    [{ scheme: 'hssk', nt: 14, rate: 13, throughput: 3 }, /limit is 4,096/],
  ])('%j is a gap with its reason', async (asked, reason) => {
    expect(await sweep(asked)).toMatchObject([{ result: null, note: expect.stringMatching(reason) }]);
  });

  test('heeds no frame, detector, channel code or energy convention', async () => {
    const asked = { rf: 3, throughput: 2, errors: 10 };
    const [{ result }] = await sweep({
      ...asked,
      frame: 8,
      detector: 'ml',
      fec: 'conv',
      energy: 'target',
      level: 1e-6,
    });
    expect(result).toEqual((await sweep(asked))[0].result);
  });
});

test.each(titled(reference.balanced))(
  'balanced antenna sets gain what the reference’s do at %s',
  async (_, { settings, neededAtMost, withFirstSets }) => {
    // This far down, the union bound is the error rate.
    const boundAt = async (ebn0, sets) =>
      (await simulate({ ...settings, sets, ebn0, errors: 10 }))[0].unionBound / settings.level;
    expect(await boundAt(neededAtMost, 'balanced')).toBeLessThan(1.002);
    expect(await boundAt(withFirstSets, 'first')).toBeCloseTo(1, 2);
  },
);

describe('joules', () => {
  // 0.1 W fixed, 20 mW a chain and 50 mW a modulator, at a million symbols a second.
  test.each([
    [{ scheme: 'qsm', nt: 2, order: 4 }, 0.19 / 4],
    [{ scheme: 'alamouti', nr: 2, 'receiver-power': 0.03 }, 0.3 / 4],
    [{ scheme: 'alamouti', coherence: 10 }, 0.24 / 3.2],
    [{ scheme: 'qam', traffic: 2.5 }, 0.17 / 2.5],
    [{ scheme: 'qam', traffic: 3.5, coherence: 4 }, 0.17 / 3],
  ])('of the circuits of %j are those worked by hand', async (change, microjoules) => {
    const [{ parts }] = await sweep({ ...change, measure: 'joules', errors: 10 });
    expect(parts.circuits * 1e6).toBeCloseTo(microjoules, 9);
  });

  test.each([
    [{ scheme: 'ssk', nt: 12, rate: 2 }, 2],
    [{ scheme: 'gssk' }, 3],
    [{ scheme: 'qam', order: 4, streams: 3 }, 0],
    [{ scheme: 'alamouti' }, 0],
  ])('of %j pay for %d stages of switches', async (change, stages) => {
    const [free, lossy] = await sweep({
      ...change,
      measure: 'joules',
      errors: 10,
      vary: 'switch-loss',
      values: '0,1',
    });
    expect(10 * Math.log10(lossy.parts.amplifiers / free.parts.amplifiers)).toBeCloseTo(stages, 9);
  });

  test.each(titled([...reference.joules, ...reference.pilotsJoules]))(
    'are the reference’s at %s',
    async (_, { settings, amplifiers, circuits }) => {
      const [{ result, parts }] = await sweep({ ...settings, measure: 'joules' });
      expect(Math.abs(parts.amplifiers / amplifiers - 1)).toBeLessThan(0.03);
      expect(parts.circuits / circuits).toBeCloseTo(1, 6);
      expect(result.value).toBe(parts.amplifiers + parts.circuits);
    },
  );

  test.each([{}, { throughput: 2 }])(
    'do not change with the noise or energy convention: %j',
    async (goal) => {
      const asked = { ...goal, rf: 3, frame: 20, errors: 30, measure: 'joules' };
      const [{ result }] = await sweep(asked);
      for (const convention of [
        { noise: 'textbook' },
        { energy: 'target' },
        { energy: 'frame', noise: 'textbook' },
      ])
        expect((await sweep({ ...asked, ...convention }))[0].result).toEqual(result);
    },
  );

  test('are the amplifiers’ alone with no circuit power', async () => {
    const free = { 'chain-power': 0, 'modulator-power': 0, 'fixed-power': 0 };
    const [{ result, parts }] = await sweep({ ...free, scheme: 'qam', errors: 30, measure: 'joules' });
    expect(parts).toEqual({ amplifiers: result.value, circuits: 0 });
  });

  test('take no further simulation for other hardware', async () => {
    let calls = 0;
    const resultCache = localCache(1, () => localWorker(async (work) => (calls++, work())));
    const asked = { rf: 3, errors: 30, measure: 'joules', vary: 'loss' };
    await sweep({ ...asked, values: '120' }, resultCache);
    const before = calls;
    const [near, far] = await sweep({ ...asked, values: '100,130', sleep: 1, efficiency: 0.2 }, resultCache);
    expect([calls, far.parts.amplifiers / near.parts.amplifiers]).toEqual([before, expect.closeTo(1000, 6)]);
  });

  test('are refused for ARQ, whose resending would be free', async () => {
    await expect(sweep({ measure: 'joules', metric: 'ferArq' })).rejects.toThrow(/resending would be free/);
  });
});

describe('best rivals', () => {
  const FAIR = { rivals: 'best', rf: 3, errors: 100 };

  test('are each scheme’s best within the antennas and chains, near the target’s rate', async () => {
    const found = async (compared, change) => (await sweep({ ...FAIR, compared, ...change }))[0];
    expect(await found('qam')).toMatchObject({ rate: 4, settings: { order: 4, streams: 2 } });
    expect(await found('sm')).toMatchObject({ rate: 4, settings: { nt: 4, order: 4 } });
    for (const scheme of ['gsm', 'qsm']) expect((await found(scheme, { nt: 8 })).rate).toBeLessThan(5);
    expect((await found('qam', { rf: 1, scheme: 'gssk' })).settings.streams).toBe(1);
  });

  test('say why a scheme does not fit', async () => {
    expect(await sweep({ ...FAIR, compared: 'ssk' })).toMatchObject([
      { result: null, note: expect.stringContaining('it takes 16 antennas') },
    ]);
  });

  test('with all, replace the user’s own too, but no pin', async () => {
    const asked = { ...FAIR, rivals: 'all', scheme: 'qam' };
    expect(await sweep({ ...asked, compared: 'qam' })).toMatchObject([
      { settings: { order: 4, streams: 2 } },
    ]);
    expect(await sweep(asked)).toMatchObject([{ settings: { order: 16, streams: 1 } }]);
  });

  test('give a gap in dB, or in per cent of the joules', async () => {
    const resultCache = localCache();
    const valueOf = async (change) =>
      (await sweep({ ...FAIR, compared: 'sm', ...change }, resultCache))[0].result;
    // An independent model's bounds give −3.21 dB for SM, and −1.35 for two QPSK streams.
    const gap = await valueOf({ against: 'qam' });
    expect(Math.abs(gap.value + 1.86)).toBeLessThan(4 * sigmaOf(gap));
    const joules = { measure: 'joules' };
    const [own, other] = [await valueOf(joules), await valueOf({ ...joules, compared: 'qam' })];
    expect((await valueOf({ ...joules, against: 'qam' })).value).toBeCloseTo(
      100 * (own.value / other.value - 1),
      9,
    );
    expect(await valueOf({ against: 'sm' })).toEqual({ value: 0, low: 0, high: 0 });
  });

  test('never replace the user’s own design', async () => {
    expect(await sweep({ ...FAIR, scheme: 'qam', compared: 'qam' })).toMatchObject([
      { settings: { order: 16, streams: 1 } },
    ]);
  });
});
