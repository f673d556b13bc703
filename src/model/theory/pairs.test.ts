import { expect, test } from 'vitest';
import {
  conditionsFor,
  curveSpec,
  design,
  exactBound,
  localCache,
  localWorker,
  never,
} from '../../../fixtures/helpers';
import { equivalentChannel, knownChannel } from '../operatingPoint';
import { energyOf } from '../schemes/listedDesign';
import { pairSpectrum } from '../simulation/pairSpectrum';
import { System } from '../simulation/system';
import { unionBound } from './bounds';
import { listedPairs, sampledRows } from './listedPairs';

/** The greatest relative gap between a design's own bound and that of every listed pair, and its own quality. */
function againstAllPairs(change) {
  const system = new System(design(change), conditionsFor(change));
  const { constellation, conditions } = system;
  const at = (snrDb) => equivalentChannel(system.design, { ...conditions, energy: 'symbol' }, snrDb);
  const rows = Array.from(constellation.code.lengthOf, (_, sent) => [sent, 1]);
  const { classes, quality } = pairSpectrum(system);
  const [own, exact] = [classes, listedPairs(constellation, conditions.channel, rows)].map((pairs) =>
    // The Rayleigh formula compares the distances, also where it is no bound.
    unionBound(pairs, { ...conditions, channel: { ...conditions.channel, txCorrelation: 0 } }),
  );
  return [
    Math.max(
      ...[-13, -3, 2, 7, 17, 32].map(at).map((channel) => Math.abs(own(channel) / exact(channel) - 1)),
    ),
    quality,
  ];
}

test.each([
  { nt: 14, rf: 5, rate: 9 },
  { nt: 13, rate: 3.8, nr: 1 },
  { nt: 12, dmin: 1, rate: 8, mapping: 'guaranteed' },
  { nt: 17, dmin: 3, rate: 7, nr: 32 },
  { nt: 18, dmin: 4, rate: 9, detector: 'ml' },
  { nt: 64, dmin: 4, scheme: 'hssk', rate: 12 },
  { nt: 40, rate: 12, scheme: 'gssk', nr: 4 },
  { nt: 13, rate: 8, csi: 0.05 },
  { nt: 13, rate: 8, coherence: 20 },
])('the sampled bound of %j is within a hundredth of the exact one', (change) => {
  const [gap, quality] = againstAllPairs(change);
  expect(quality).toBe('estimate');
  expect(gap).toBeLessThan(0.01);
});

test('sampled pairs keep the squared distance that transmit correlation gives each', () => {
  // One receiver keeps the sum from resting on the few closest pairs, which a rough sample may miss.
  const [gap, quality] = againstAllPairs({ nt: 13, rate: 8, nr: 1, txcorr: 0.7 });
  expect(quality).toBe('rough');
  expect(gap).toBeLessThan(0.02);
});

test.each([
  { order: 8, streams: 3 },
  { order: 2, streams: 4 },
  { order: 16, streams: 2, csi: 0.02 },
  { order: 16, streams: 2, coherence: 4 },
])('the pairs of QAM %j follow exactly from one antenna’s', (change) => {
  expect(againstAllPairs({ scheme: 'qam', nr: 3, ...change })).toEqual([expect.closeTo(0, 7), 'exact']);
});

test('a large listed design’s slices hold every pair once', async () => {
  const resultCache = localCache(2);
  const curve = curveSpec({ scheme: 'sm', nt: 16, order: 256 });
  expect((await resultCache.estimate(curve, never)).quality).toBe('preview');
  const { pairs } = await resultCache.pairsOf(curve, never);
  expect(pairs.reduce((sum, each) => sum + each.pairs, 0)).toBe(4096 * 4095);
  // At no signal at all, every competitor is a toss-up.
  expect(unionBound(pairs, curve.conditions)(knownChannel(1e-14)) / (4095 / 2)).toBeCloseTo(1, 4);
  expect((await resultCache.formulaAt(curve, 'union', [0], never)).isEstimate).toBe(false);
});

test.each([
  { scheme: 'qsm', nt: 32, order: 16 },
  { scheme: 'hssk', nt: 40, dmin: 5, rate: 14 },
])(
  'the bound of the 16,384 listed symbols of %j comes from few samples, within a hundredth',
  async (change) => {
    const calls = [];
    const resultCache = localCache(1, () => localWorker(async (work, name) => (calls.push(name), work())));
    const curve = curveSpec({ ...change, nr: 4 });
    const boundOf = () => resultCache.formulaAt(curve, 'union', [-10, 0, 10, 40], never);
    const sampled = await boundOf();
    expect(calls).not.toContain('countPairs');
    expect(calls.length).toBeLessThan(20);
    expect(sampled.isEstimate).toBe(true);
    // The page draws from the same sample.
    const drawn = new Map(await resultCache.formula(curve, 'union', never));
    expect(drawn.get(0)).toBe(sampled.values[1]);
    const exact = await exactBound(curve, [-10, 0, 10, 40]);
    exact.forEach((value, i) => expect(Math.abs(sampled.values[i] / value - 1)).toBeLessThan(0.01));
  },
);

test('the few rows of a first bound take each of QSM’s points about equally often', () => {
  const qsm = design({ scheme: 'qsm', nt: 64, order: 16 });
  const signals = qsm.signals(65_536);
  const energy = sampledRows(qsm).reduce((sum, [sent, count]) => sum + count * energyOf(signals[sent]), 0);
  const innerShare = sampledRows(qsm)
    .filter(([sent]) => energyOf(signals[sent]) === 2)
    .reduce((sum, [, count]) => sum + count / 65_536, 0);
  // 16-QAM has a mean energy of 10, and the four inner points, which make most errors, have 2.
  expect(Math.abs(energy / 65_536 - 10)).toBeLessThan(1);
  expect(Math.abs(innerShare - 0.25)).toBeLessThan(0.08);
});
