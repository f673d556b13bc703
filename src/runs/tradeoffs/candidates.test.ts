import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conditionsFor, design, localContext } from '../../../fixtures/helpers';
import { needFor, search } from '../../../fixtures/search';

import { screenDesign } from '../../model/simulation/screening';
import { System } from '../../model/simulation/system';
import { EBN0_LIMITS } from '../../settings/ebN0';
import { scenario } from '../../settings/presets';
import { COMPARISONS } from '../../settings/schemeLists';
import { errorGoal } from '../goal';
import { findNeeded } from '../needed';
import { neededDb } from './candidate';
import { familiesOf } from './families';
import { runRivals } from './runRivals';
import { mappedRates } from './runTradeoffs';
import { screenFamily } from './screenFamily';

const screened = (scheme, need) =>
  familiesOf(scheme, need).flatMap((family) => screenFamily(family, need, Infinity).candidates);

test('a looser need is never answered worse, by the screening of its candidates', async () => {
  const needs = fc.record({
    rate: fc.integer({ min: 10, max: 50 }).map((tenths) => tenths / 10),
    nr: fc.constantFrom(1, 2, 7),
    'need-metric': fc.constantFrom('ser', 'fer', 'ber'),
    'need-nt': fc.integer({ min: 2, max: 5 }),
    'need-rf': fc.integer({ min: 1, max: 3 }),
    txcorr: fc.constantFrom(0, 0.6),
  });
  const loosenings = fc.constantFrom(
    ['rate', -0.3],
    ['rate', -0.5],
    ['rate', -1],
    ['need-nt', 1],
    ['need-rf', 1],
  );
  const known = [{ rate: 3, nr: 2, 'need-nt': 4, 'need-rf': 3, 'need-metric': 'ber' }, ['rate', -0.5]];
  await fc.assert(
    fc.asyncProperty(needs, loosenings, async (asked, [name, step]) => {
      const [tight, loose] = [asked, { ...asked, [name]: Math.max(1, asked[name] + step) }].map(needFor);
      for (const scheme of COMPARISONS) {
        const [before, after] = [tight, loose].map((need) =>
          Math.min(...screened(scheme, need).map(neededDb)),
        );
        expect(after, scheme).toBeLessThanOrEqual(before + 0.15);
      }
    }),
    { seed: 3, numRuns: 12, examples: [known] },
  );
});

// With an allowance of a flat 1.2, the least Eb/N0 of each of these lies above what it needs.
test.each([
  [{ scheme: 'qam', order: 64, nr: 1 }, 'ser', 1e-3],
  [{ scheme: 'qam', order: 256, nr: 2 }, 'ser', 1e-3],
  [{ scheme: 'qam', order: 4, nr: 4, fading: 'frame' }, 'fer', 1e-2],
  [{ scheme: 'sm', nt: 2, order: 64, nr: 1, coherence: 20 }, 'ser', 1e-3],
])('the screening allows for the errors that overlap in %j', async (change, metric, level) => {
  const { likelyDb, leastDb } = screenDesign(
    new System(design(change), conditionsFor(change)),
    metric,
    level,
    EBN0_LIMITS,
  );
  const { reading } = await findNeeded(localContext(), scenario(change), errorGoal(metric, level));
  expect(leastDb).toBeLessThan(reading.value);
  // A factor of 1.2 is at most 0.8 dB, at one receiver.
  expect(likelyDb - reading.value).toBeGreaterThan(0.8 / change.nr);
});

const QUICK = { errors: 30, 'need-nt': 4, 'need-rf': 2, nr: 4 };

test('with the least surplus, the designs are the best rivals', async () => {
  const asked = { ...QUICK, rate: 2, 'need-nt': 8 };
  const { winners } = await search({ ...asked, 'need-surplus': 'least' });
  const own = scenario({ nt: 8, rf: 2, rate: 2, nr: 4, errors: 30, energy: 'frame' });
  const rivals = await runRivals(localContext(), own, COMPARISONS, errorGoal('ser', 1e-3));
  for (const scheme of COMPARISONS) expect(winners[scheme].best.settings).toEqual(rivals[scheme]);
  expect(COMPARISONS.filter((scheme) => winners[scheme].best.rate >= 3)).toEqual(['gsm', 'qsm']);
});

test('your own alphabet gets a row, or the reason why not', async () => {
  const symbols = '0001,0010,0100,1000';
  const { winners } = await search({ ...QUICK, rate: 2, symbols });
  expect(winners.custom.best).toMatchObject({
    rate: 2,
    antennas: 4,
    settings: { scheme: 'custom', symbols },
  });
  expect(winners.custom.tiedWith.settings.scheme).toBe('ssk');
  expect((await search({ ...QUICK, rate: 3, symbols })).winners.custom.note).toMatch(/does not carry 3.bits/);
});

test('on a correlated array, two streams take its ends', async () => {
  const { winners } = await search({ ...QUICK, 'need-nt': 6, txcorr: 0.9 });
  expect(winners.qam.best.settings).toMatchObject({ order: 4, streams: 2, spacing: 5 });
});

test('QAM takes as many streams as the antennas and chains allow', () => {
  const need = needFor({ rate: 30, nr: 64, 'need-nt': 64, 'need-rf': 16 });
  expect(screened('qam', need).toSorted((a, b) => a.likelyDb - b.likelyDb)[0].settings).toMatchObject({
    order: 4,
    streams: 15,
  });
});

test('pilots that leave no time are the reason given', async () => {
  expect((await search({ ...QUICK, rate: 2, coherence: 3 })).winners.ssk.note).toMatch(
    /pilots leave too little time/,
  );
});

test('an error floor is simulated, where the union bound would pass 1', async () => {
  const { winners } = await search({ ...QUICK, rate: 3, csi: 1, 'need-metric': 'ber' });
  // Guessing gets half of the bits wrong, and no floor is higher.
  const [, mantissa, digit] = /about ([\d.]+)?×?10⁻(.)/.exec(winners.gsm.note);
  expect([Number(mantissa ?? 1) <= 5, digit]).toEqual([true, '¹']);
});

test.each([
  [4, [1, 2, 3, 4, 5, 6, 7, 8]],
  [2.25, [1, 2.25, 3, 4, 5, 6, 7, 8]],
  [12, [5, 6, 7, 8, 9, 10, 11, 12]],
])('the map of joules covers a rate of %d', (rate, rates) => {
  expect(mappedRates(needFor({ rate }))).toEqual(rates);
});
