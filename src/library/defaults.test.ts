import { expect, test, vi } from 'vitest';
import { expectAgreement } from '../../fixtures/helpers';
import { version } from '../../package.json';
import { targetRateOf } from '../settings/rates';
import { defaultSettings } from '../settings/settings';
import { design } from './design';
import { simulate } from './simulate';
import { sweep } from './sweep';

vi.mock('./withWorkers', async () => {
  const { localCache, never } = await import('../../fixtures/helpers');
  return { withWorkers: (_options, work) => work(localCache(), never, () => {}) };
});

test('BPSK has the textbook’s error rate', async () => {
  const report = await simulate({ scheme: 'qam', order: 2, nr: 1, ebn0: 10 });
  expectAgreement(report.points[0].ber, { value: (1 - Math.sqrt(10 / 11)) / 2, sigma: 0 });
  expect(report.version).toBe(version);
});

test('Shannon’s limit at a low rate is ln 2', async () => {
  const { points } = await sweep({
    scheme: 'qam',
    order: 4,
    nr: 1,
    vary: 'throughput',
    values: 0.002,
    errors: 10,
  });
  expect(points[0].shannon).toBeGreaterThan(10 * Math.log10(Math.LN2));
  expect(points[0].shannon).toBeLessThan(-1.55);
});

test('a rate and a power limit hold', () => {
  for (const nt of [6, 7, 9, 12]) {
    for (const rate of [2.5, 3, 4, 4.6]) expect(design({ nt, rate }).rate).toBeGreaterThanOrEqual(rate);
    expect(design({ nt, power: 1.9 }).power).toBeLessThanOrEqual(1.9);
  }
});

test.each([
  [{ scheme: 'qam', rate: 6 }, 64],
  [{ scheme: 'qam', rate: 4.5, streams: 2 }, 8],
  [{ scheme: 'sm', nt: 8, rate: 4 }, 2],
  [{ scheme: 'qsm', nt: 4, rate: 2 }, 4],
  [{ scheme: 'qam', rate: 6, order: 16 }, 16],
  [{ scheme: 'qam', rate: 3, shaping: 'energy' }, 16],
  [{ scheme: 'qam' }, 16],
])('%o has the order %i', (input, order) => {
  expect(design(input).settings.order).toBe(order);
});

test('the rate achieved within a power limit is the target of the other schemes', () => {
  // On 3 single antennas the optimum carries log2 3 bits, and the best prefix code 1½; on 5, 2¼ and not 2.32.
  expect([3, 5].map((nt) => targetRateOf({ ...defaultSettings, scheme: 'gssk', nt, power: 1 }))).toEqual([
    1.5, 2.25,
  ]);
});

test('a rate that no order carries is refused', () => {
  expect(() => design({ scheme: 'qam', rate: 11 })).toThrow('the largest order carries 10 bits');
});

test('in a sweep the order follows the rate', async () => {
  const { points, settings } = await sweep({ scheme: 'qam', vary: 'rate', values: [2, 6], measure: 'power' });
  expect(points.map(({ rate }) => rate)).toEqual([2, 6]);
  expect(settings).not.toHaveProperty('order');
});

test('more antennas bring more receivers only when both ends vary', async () => {
  async function gain(vary) {
    const { points } = await sweep({ vary, values: [6, 16], errors: 100 });
    return points[0].result.value - points[1].result.value;
  }
  expect(await gain('nt')).toBeLessThan(3);
  expect(await gain('antennas')).toBeGreaterThan(7);
});

test('a coded sweep gives the information bits', async () => {
  const { points } = await sweep({ scheme: 'gssk', fec: 'conv', vary: 'nr', values: 2, measure: 'power' });
  expect(points[0].rate).toBeCloseTo(4 * (994 / 2000), 9);
});

test.each(['count', 'rare'])('with ARQ, a hopeless signal leaves every frame wrong: %s', async (method) => {
  const { points } = await simulate({ rf: 3, ebn0: [-20, -8], method, errors: 60, mapping: 'huffman' });
  for (const { ferArq } of points) expect(ferArq.high).toBeGreaterThan(0.95);
  if (method === 'count') expect(points.map(({ ferArq }) => ferArq.value > 0.9)).toEqual([true, true]);
});

test('an ideal code near the rate gets its true Eb/N0, or is said to be unresolved', async () => {
  const values = [1.999, 1.99999, 500, 1e6];
  const { points } = await sweep({ scheme: 'qam', order: 4, nr: 1, vary: 'throughput', values });
  // By quadrature.
  expectAgreement(points[0].result, { value: 32.02, sigma: 0 });
  expect(points[1].note).toContain('too near the design’s rate to be resolved');
  // At a vast SNR the capacity is log2 SNR less Euler's constant, in bits.
  const limit = (bits) => 10 * Math.log10(2) * (bits + 0.5772157 / Math.LN2) - 10 * Math.log10(bits);
  for (const { x, shannon } of points.slice(2)) expect(shannon / limit(x)).toBeCloseTo(1, 4);
});
