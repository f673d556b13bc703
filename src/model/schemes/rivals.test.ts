import { expect, test } from 'vitest';
import { design, simulate, sskErrorRate } from '../../../fixtures/helpers';
import { constantWeightCode } from '../codes/lexicode';
import { antennasUsed } from './antennasUsed';
import { tableOf } from './table';

const setsOf = (change) => {
  const built = design({ ...change, sets: 'balanced' });
  return built.signals(Number(built.size)).map(({ antennas }) => antennas);
};

test.each([
  [7, 4, 2],
  [12, 4, 2],
  [10, 6, 3],
  [13, 9, 4],
])('balanced GSSK on %d antennas takes the sets that a plain greedy choice does', (nt, rate, weight) => {
  const all = constantWeightCode(nt, weight).words(1e4);
  const chosen = new Set();
  const uses = Array(nt).fill(0);
  const sumOf = (set) => set.reduce((sum, antenna) => sum + uses[antenna], 0);
  while (chosen.size < 2 ** rate) {
    const next = all.filter((set) => !chosen.has(set)).reduce((a, b) => (sumOf(b) < sumOf(a) ? b : a));
    chosen.add(next);
    for (const antenna of next) uses[antenna]++;
  }
  expect(setsOf({ scheme: 'gssk', nt, rate })).toEqual(all.filter((set) => chosen.has(set)));
});

test('sets that are chosen from a sample of many are balanced too', () => {
  const uses = Array(48).fill(0);
  const sets = setsOf({ scheme: 'hssk', nt: 48, dmin: 4, rate: 10 });
  for (const antenna of sets.flat()) uses[antenna]++;
  expect(new Set(sets.map(String)).size).toBe(1024);
  expect(Math.max(...uses) / Math.min(...uses)).toBeLessThan(1.1);
});

test('balanced HSSK keeps its lighter words, its power and its distance', () => {
  const sets = setsOf({ scheme: 'hssk', nt: 6, rate: 3 });
  expect(sets).toEqual([[0], [1], [2], [3], [4], [5], [0, 1, 2], [3, 4, 5]]);
});

test('PSK has Gray labels round the circle, and up to order 4 is the grid', () => {
  const points = design({ scheme: 'qam', order: 8, constellation: 'psk' }).signals(8);
  const places = points.map(({ points: [[i, q]] }) => Math.round((Math.atan2(q, i) * 4) / Math.PI + 8) % 8);
  expect(places).toEqual([0, 1, 3, 2, 7, 6, 4, 5]);
  const qpsk = { scheme: 'sm', nt: 2, order: 4 };
  expect(tableOf(design({ ...qpsk, constellation: 'psk' }))).toEqual(tableOf(design(qpsk)));
});

test('Alamouti with BPSK is binary signalling over twice the branches, at half the energy', async () => {
  const [point] = await simulate({
    scheme: 'alamouti',
    order: 2,
    nr: 3,
    noise: 'textbook',
    ebn0: 4,
    errors: 10,
  });
  expect(point.unionBound / sskErrorRate(6, 4 - 10 * Math.log10(2))).toBeCloseTo(1, 9);
});

test.each([
  [{ scheme: 'ssk', nt: 12, rate: 3 }, 8],
  [{ scheme: 'gsm', nt: 7, streams: 1, order: 1024 }, 4],
  [{ scheme: 'alamouti' }, 2],
  [{ scheme: 'qam', streams: 32, order: 1024 }, 32],
  [{ scheme: 'custom', symbols: '0101,0001,0100' }, 2],
  [{ nt: 64, rate: 40 }, 64],
])('%j uses %d antennas', (change, used) => {
  expect(antennasUsed(design(change))).toBe(used);
});
