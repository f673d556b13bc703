import { describe, expect, test } from 'vitest';
import { localContext, titled } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { search } from '../../../fixtures/search';
import { designOf, isFeasible } from '../../settings/feasibility';
import { readLink, writeLink } from '../../settings/permalink';
import { essentialSettings } from '../../settings/relevance';
import { COMPARISONS } from '../../settings/schemeLists';
import { writeSettings } from '../../settings/settings';
import { findNeeded } from '../needed';
import { bestOf, neededDb } from './candidate';
import { needOf } from './need';
import { joulesCost, winnersByLoss } from './supplyCost';

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

/** Every design of a small need, listed with no help from the search. */
function everyDesign({ mostAntennas, mostChains, shared }, rate) {
  const sizes = upTo(mostAntennas).slice(1);
  const onOff = ['ssk', 'gssk', 'hssk', 'ee-hssk'].flatMap((scheme) =>
    sizes.flatMap((nt) =>
      upTo(nt).flatMap((dmin) =>
        scheme === 'ee-hssk'
          ? upTo(Math.min(nt, mostChains)).map((rf) => ({ scheme, nt, dmin, rf }))
          : [rate, rate + 1].map((bits) => ({ scheme, nt, dmin, rate: bits })),
      ),
    ),
  );
  const modulated = [2, 4, 8, 16].flatMap((order) =>
    ['none', 'energy'].flatMap((shaping) => [
      ...upTo(mostChains).map((streams) => ({ scheme: 'qam', order, streams, shaping })),
      { scheme: 'alamouti', order },
      ...sizes.flatMap((nt) =>
        ['sm', 'qsm', ...(nt > 2 ? ['gsm'] : [])].map((scheme) => ({
          scheme,
          nt,
          order,
          streams: 2,
          shaping,
        })),
      ),
    ]),
  );
  const circles = modulated
    .filter(({ shaping }) => shaping === 'none')
    .map((each) => ({ ...each, constellation: 'psk' }));
  const fitting = [...onOff, ...modulated, ...circles]
    .map((change) => ({ ...shared, rate, mapping: 'guaranteed', sets: 'balanced', ...change }))
    .filter(isFeasible)
    .filter((settings) => {
      const design = designOf(settings);
      return design.rate >= rate && design.rfChains <= mostChains && design.size <= 128;
    });
  return [
    ...new Map(fitting.map((settings) => [JSON.stringify(essentialSettings(settings)), settings])).values(),
  ];
}

describe.each([
  { 'need-metric': 'ser' },
  { 'need-metric': 'ber' },
  { 'need-metric': 'fer', 'need-level': 0.05, frame: 10 },
  { 'need-metric': 'ber', rice: 5 },
  { txcorr: 0.7, rxcorr: 0.5 },
  { csi: 0.02, 'need-metric': 'ber' },
  { coherence: 12 },
  { 'need-code': 'ideal', rate: 1.5, coherence: 40, errors: 100 },
  { 'need-code': 'ideal', rate: 1.5, decoding: 'bit', nr: 2, errors: 100 },
])('a small need with %j', (change) => {
  test('has winners within 0.15 dB of what simulating every design gives', async () => {
    const context = localContext();
    const small = { rate: 3, nr: 4, 'need-nt': 4, 'need-rf': 2, 'need-level': 3e-3, frame: 20, errors: 800 };
    const { need, winners, searchState } = await search({ ...small, ...change }, null, context);
    const least = {};
    // A code of rate 1.5 has alphabets of 2 and 3 bits.
    const designs =
      need.goal.kind === 'errorRate'
        ? everyDesign(need, need.rate)
        : [2, 3].flatMap((rate) => everyDesign(need, rate)).filter((settings) => designOf(settings).rate < 4);
    for (const settings of designs) {
      const { reading } = await findNeeded(context, settings, need.goal);
      if (reading) least[settings.scheme] = Math.min(least[settings.scheme] ?? Infinity, reading.value);
    }
    expect(Object.keys(least).length).toBeGreaterThanOrEqual(5);
    for (const [scheme, value] of Object.entries(least))
      expect(neededDb(winners[scheme].best) - value, scheme).toBeLessThan(0.15);
    // No design may be dismissed by a screening that overstates what it needs. The larger ones take too long to check.
    const dismissed = searchState.candidates.filter(
      ({ simulated, settings }) => !simulated && designOf(settings).size <= 32,
    );
    if (need.goal.kind === 'errorRate')
      for (const { settings, leastDb } of dismissed) {
        const { reading } = await findNeeded(context, settings, need.goal);
        expect(reading?.high ?? Infinity, JSON.stringify(writeSettings(settings))).toBeGreaterThanOrEqual(
          leastDb,
        );
      }
  });
});

test.each(titled(reference.bestOfFamily))(
  'matches or beats the reference’s best of each family at %s',
  async (_, { settings, best }) => {
    const { need, winners } = await search({ ...settings, errors: 100 });
    for (const [scheme, { needed }] of Object.entries(best)) {
      const found = winners[scheme].best;
      expect(found.simulated.reading.value, scheme).toBeLessThan(needed + 0.1);
      expect(found.rate >= need.rate && found.antennas <= need.mostAntennas && found.load.rfChains <= 3).toBe(
        true,
      );
    }
    const { nt, streams } = winners.gsm.best.settings;
    expect(streams >= 2 && streams < nt).toBe(true);
  },
);

test('with pilots, the best designs are the reference’s', async () => {
  const [{ settings, best }] = reference.bestWithPilots;
  const { winners } = await search({ ...settings, errors: 100 });
  for (const [scheme, { needed }] of Object.entries(best))
    expect(neededDb(winners[scheme].best), scheme).toBeLessThan(needed + 0.1);
  expect(winners.sm.best.settings).toMatchObject(best.sm.settings);
  expect(winners.qam.best.settings).toMatchObject(best.qam.settings);
});

test('a short frame costs EE-HSSK its borrowed bits, and GSSK nothing', async () => {
  const at = async (frame) => (await search({ 'need-nt': 7, 'need-rf': 3, errors: 100, frame })).winners;
  const [short, long] = [await at(8), await at(100)];
  const cost = (scheme) => neededDb(short[scheme].best) - neededDb(long[scheme].best);
  expect(cost('ee-hssk')).toBeGreaterThan(0.4);
  expect(Math.abs(cost('gssk'))).toBeLessThan(0.2);
});

test('by joules, the winner over each stretch of losses is the cheapest design there', async () => {
  const { need, keys, searchState, byRate } = await search(
    { rate: 3, 'need-nt': 8, 'need-rf': 2, 'need-cost': 'joules', errors: 10 },
    COMPARISONS,
  );
  const stretches = winnersByLoss(need, searchState.candidates, keys);
  // One chain with no modulator wins close by, and the least radiated energy far away.
  expect(stretches[0].best.load).toMatchObject({ rfChains: 1, modulators: 'none' });
  expect(stretches.at(-1).best.settings.scheme).toBe('sm');
  for (const { fromDb, toDb, best } of stretches)
    for (const loss of [fromDb + 0.01, toDb - 0.01]) {
      const cost = joulesCost(need, { ...keys, loss });
      const cheapest = bestOf(searchState.candidates, cost);
      expect(cost(best, neededDb(best) - 0.1)).toBeLessThanOrEqual(cost(cheapest, neededDb(cheapest)));
      expect(best.simulated).not.toBeNull();
    }
  expect(byRate.map((row) => row.need.rate)).toEqual(upTo(8));
});

test.each([
  // Only SM and QAM have one chain, and 1,024-QAM on 4 antennas carries 12 bits.
  [
    { rate: 13, 'need-nt': 4, 'need-rf': 1 },
    /no design carries 13.bits/,
    [{ 'need-nt': 8 }, { 'need-rf': 2 }, { rate: 12 }],
  ],
  [
    { rate: 2, nr: 1, csi: 0.1, 'need-nt': 3, 'need-level': 1e-6, errors: 20 },
    /under the error floor; that is about/,
    [{ 'need-level': 0.1 }],
  ],
])('%j is met by nothing, and gets the reason and the nearest needs', async (given, reason, changes) => {
  expect((await search(given)).unmet).toEqual({ reason: expect.stringMatching(reason), changes });
});

test('designs too large to assess are named', async () => {
  const { winners } = await search({ rate: 17, nr: 16, 'need-nt': 4, 'need-rf': 3, errors: 5 });
  expect(winners.gsm).toMatchObject({ best: null, note: expect.stringMatching(/too large to assess.*GSM/) });
});

test('under a power limit, Trade-offs asks for the rate that it allows, before and after a reload', () => {
  const { scene } = readLink('#v=1&rate=6&need-nt=7&need-rf=3');
  const limited = { ...scene, settings: { ...scene.settings, power: 1.2 } };
  const asked = ({ settings, display }) => needOf(settings, display);
  // Solved separately, from P ∝ β^weight over 7, 35, 21 and 1 words.
  expect(asked(limited).rate).toBeCloseTo(3.5104, 4);
  expect(asked(readLink(writeLink(limited)).scene)).toEqual(asked(limited));
});
