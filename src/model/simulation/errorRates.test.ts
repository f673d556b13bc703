import { describe, expect, test } from 'vitest';
import { expectAgreement, sigmaOf, simulate, titled } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';

const METRICS = ['ser', 'fer', 'ferArq', 'ber'];

async function expectReference({ settings, expect: { unionBound, ...rates } }, change) {
  const [point] = await simulate({ ...settings, ...change });
  for (const [metric, expected] of Object.entries(rates)) expectAgreement(point[metric], expected, metric);
  if (unionBound) expect(point.unionBound / unionBound).toBeCloseTo(1, 6);
  return point;
}

describe('reference values', () => {
  test.each(titled(reference.countable))('counted: %s', (_, each) =>
    expectReference(each, { method: 'count', errors: 2000 }),
  );
  test.each(titled([...reference.countable, ...reference.deep]))('rare: %s', (_, each) =>
    expectReference(each, { method: 'rare', errors: 4000 }),
  );
  test.each(titled(reference.large))('large: %s', async (_, each) => {
    expect((await expectReference(each, { errors: 1000 })).unionBoundIsEstimate).toBe(true);
  });
  test.each(titled(reference.misjudged))('with estimation error: %s', async (_, each) => {
    const { method, unionBound } = await expectReference(each, { errors: 4000 });
    expect(method).toBe('rare');
    // This far down, one competitor at a time makes nearly every error.
    expect(Math.abs(unionBound / each.expect.ser.value - 1)).toBeLessThan(0.03);
  });
  test.each(titled(reference.pilots))('with pilots, counted: %s', (_, each) =>
    expectReference(each, { method: 'count', errors: 2000 }),
  );
  test.each(titled(reference.pilots.filter(({ settings }) => !settings.rice)))(
    'with pilots, rare: %s',
    (_, each) => expectReference(each, { method: 'rare', errors: 2000 }),
  );
  test.each(titled(reference.pilotsDeep))(
    'with pilots, the exact bound: %s',
    async (_, { settings, unionBound }) => {
      const point = await expectReference({ settings, expect: { unionBound } }, { errors: 1000 });
      expect(point.method).toBe('rare');
      expect(point.ser.value / unionBound).toSatisfy((ratio) => ratio > 0.8 && ratio < 1.1);
    },
  );
  test.each(titled(reference.rivals))('rivals and the array: %s', (_, each) =>
    expectReference(each, { errors: 2000 }),
  );
  test.each(titled(reference.channels))('channel: %s', async (_, each) => {
    const { unionBound, ser } = await expectReference(each, { errors: 2000 });
    const { rice, txcorr, rxcorr } = each.settings;
    if (rice || txcorr || rxcorr) expect(unionBound).toBeNull();
    else expect(unionBound).toBeGreaterThan(ser.low);
  });
});

describe('outside values', () => {
  const textbook = { noise: 'textbook', errors: 5000 };
  const gssk = { scheme: 'gssk', nt: 7, rate: 4 };
  const sm = { scheme: 'sm', nt: 4, order: 4 };
  const qam = { scheme: 'qam', order: 16, nr: 1 };
  const fourBits = (snrDb) => snrDb - 10 * Math.log10(4);

  test.each([
    ['wiphy', gssk, fourBits(0), 0.1181, 0.02],
    ['wiphy', gssk, fourBits(6), 0.00453, 0.02],
    ['imtoolkit', sm, fourBits(0), 0.1508, 0.03],
    ['imtoolkit', sm, fourBits(5), 0.02289, 0.03],
    ['imtoolkit', sm, fourBits(10), 8.42e-4, 0.03],
    ['AFF3CT', qam, 0, 0.198, 0.01],
    ['AFF3CT', qam, 10, 0.0423, 0.01],
    ['AFF3CT', qam, 20, 0.00493, 0.01],
  ])('the BER of %s: %j at %d dB', async (_, change, ebn0, value, tolerance) => {
    const [{ ber }] = await simulate({ ...textbook, ...change, ebn0 });
    expectAgreement(ber, { value, sigma: (value * tolerance) / 2 });
  });

  test.each([
    ['textbook', 0.04356],
    ['paper', 0.02327],
  ])('SSK 2×1 at 10 dB with %s noise has the closed form %d', async (noise, value) => {
    const [point] = await simulate({ scheme: 'ssk', nt: 2, nr: 1, rate: 1, noise, ebn0: 10, errors: 3000 });
    expectAgreement(point.ser, { value, sigma: 0 });
    expect(point.unionBound).toBeCloseTo(value, 5);
  });

  test('energy by the target moves a curve by the ratio of the two rates', async () => {
    const [point] = await simulate({ rf: 3, energy: 'target', ebn0: -3 - 10 * Math.log10(4 / 3.63671875) });
    expect(point.unionBound / reference.countable[0].expect.unionBound).toBeCloseTo(1, 6);
  });

  test.each([
    [{ rf: 3 }, 0.114, 0.008],
    [{ scheme: 'gssk' }, 0.035, 0.005],
  ])('coded blocks of %j fail at %d', async (change, value, sigma) => {
    const [point] = await simulate({ ...change, fec: 'conv', method: 'count', ebn0: -2, errors: 200 });
    expectAgreement(point.fer, { value, sigma });
    expect(point).toMatchObject({ method: 'count', ferArq: null });
  });
});

describe('rare and counted results agree', () => {
  test.each([
    { nt: 16, rate: 4.001, rf: 5, nr: 4, ebn0: -1 },
    { nt: 8, rate: 3.001, nr: 3, ebn0: 4, detector: 'ml' },
    { nt: 12, nr: 1, rf: 3, rate: 5, ebn0: 24 },
    { nt: 64, nr: 4, rf: 1, rate: 6, ebn0: -1, fading: 'frame' },
    { nt: 13, nr: 4, rf: 5, rate: 8, ebn0: 3 },
    { scheme: 'sm', nt: 4, order: 8, ebn0: 5, rice: 1, txcorr: 0.3 },
    { scheme: 'qam', order: 4, streams: 3, nr: 2, ebn0: 12, rxcorr: 0.5, fading: 'frame' },
    { nt: 18, nr: 4, rate: 12, ebn0: 5, mapping: 'geometric' },
    { nt: 20, rate: 9, dmin: 4, ebn0: -8.5, fading: 'frame' },
    { nt: 18, nr: 9, rate: 17, dmin: 1, ebn0: 0, scheme: 'hssk', rxcorr: 0.5, rice: 0.5 },
    { nt: 18, nr: 9, rate: 6, ebn0: -3, csi: 0.1, detector: 'ml' },
    { scheme: 'qam', order: 64, streams: 3, nr: 3, ebn0: 18 },
    { scheme: 'qam', order: 32, streams: 2, nr: 6, ebn0: 14, csi: 0.01, fading: 'frame' },
    { scheme: 'sm', nt: 4, order: 16, nr: 24, ebn0: 5, csi: 0.15 },
    { rf: 3, nr: 20, ebn0: 0, csi: 0.5, fading: 'frame' },
    { rf: 3, ebn0: 2, rice: 3 },
    { scheme: 'alamouti', nr: 2, ebn0: 6, rice: 2, angle: 40, txcorr: 0.6, rxcorr: 0.3 },
    { scheme: 'qam', order: 4, streams: 9, nr: 12, ebn0: -5 },
    { scheme: 'sm', nt: 4, order: 8, nr: 3, ebn0: 6, rice: 4, angle: -20, spacing: 2 },
    { rf: 3, nr: 12, ebn0: 0, coherence: 8, fading: 'frame' },
    { scheme: 'sm', nt: 4, order: 16, ebn0: 5, coherence: 5, fading: 'frame' },
    { rf: 3, ebn0: 0, txcorr: 0.7 },
    { rf: 3, ebn0: -1, rxcorr: 0.8 },
    { rf: 3, ebn0: 7, rice: 3, txcorr: 0.5, rxcorr: 0.6, fading: 'frame' },
  ])('%j', async (change) => {
    const [[counted], [rare]] = await Promise.all(
      ['count', 'rare'].map((method) => simulate({ ...change, method, errors: 800 })),
    );
    for (const metric of METRICS)
      expectAgreement(
        rare[metric],
        { value: counted[metric].value, sigma: sigmaOf(counted[metric]) },
        metric,
      );
  });
});

// A line of sight this faint changes nothing, but has H and its estimate drawn in full.
test.each([
  { rf: 3, nr: 16, ebn0: -1, coherence: 8, fading: 'frame' },
  { scheme: 'qam', order: 16, nr: 2, ebn0: 14, coherence: 2, fading: 'frame' },
])('the equivalent channel of pilots gives the frames of the full one: %j', async (change) => {
  const [[equivalent], [full]] = await Promise.all(
    [0, 1e-12].map((rice) => simulate({ ...change, rice, method: 'count', errors: 2000 })),
  );
  for (const metric of METRICS)
    expectAgreement(equivalent[metric], { value: full[metric].value, sigma: sigmaOf(full[metric]) }, metric);
});
