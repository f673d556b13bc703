import { expect, test } from 'vitest';
import { localScheduler, never } from '../../../fixtures/helpers';
import { designOf, isFeasible } from '../../settings/feasibility';
import { scenario } from '../../settings/presets';
import { whatToRelax } from './advice';
import { assessFamily, boundReaches } from './assess';
import { paretoFront } from './front';
import { searchDesigns } from './search';

const need = {
  rate: 4,
  ser: 1e-3,
  rxAntennas: 7,
  mostAntennas: 9,
  mostChains: 5,
  code: 'paper',
  also: ['qam', 'sm'],
  noise: 'paper',
};
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

async function search(change) {
  let latest;
  await searchDesigns(localScheduler(2), { ...need, ...change }, never, (read) => (latest = read));
  return latest();
}

function everyDesign(also) {
  const orders = [2, 4, 8, 16, 32];
  const sizes = upTo(9).slice(1);
  return [
    ...orders
      .flatMap((order) => upTo(4).map((streams) => ({ scheme: 'qam', order, streams })))
      .filter(({ order, streams }) => order ** streams <= 256),
    ...['gssk', 'hssk'].flatMap((scheme) =>
      sizes.flatMap((nt) => [5, 6].map((rate) => ({ scheme, nt, rate }))),
    ),
    ...orders.flatMap((order) => sizes.map((nt) => ({ scheme: 'sm', order, nt }))),
    ...['ssk', 'gssk', 'hssk', 'ee-hssk'].flatMap((scheme) =>
      sizes.flatMap((nt) => upTo(nt).flatMap((rf) => upTo(8).map((dmin) => ({ scheme, nt, rf, dmin })))),
    ),
  ]
    .filter(({ scheme }) => scheme.includes('ssk') || also.includes(scheme))
    .map((change) => scenario({ rate: 4, ...change, nr: 7, mapping: 'guaranteed' }))
    .filter(isFeasible)
    .map((settings) => ({ settings, design: designOf(settings) }))
    .filter(({ design }) => design.rate >= 4 && design.rfChains <= 5)
    .map(({ settings, design }) => [
      design.txAntennas,
      design.rfChains,
      Number(boundReaches(settings, design, 1e-3).toFixed(3)),
    ]);
}

test.each([[[]], [['qam']], [['qam', 'sm']]])(
  'with %j too, the front by the bound is that of an exhaustive search',
  async (also) => {
    const all = everyDesign(also);
    const unbeaten = all.filter(
      (own) => !all.some((other) => other.every((x, i) => x <= own[i]) && other.some((x, i) => x < own[i])),
    );
    const { candidates } = await search({ also });
    const front = paretoFront(candidates.map((candidate) => ({ ...candidate, simulatedDb: null })));
    expect(front.length).toBeGreaterThan(3);
    expect(
      new Set(front.map((own) => [own.antennas, own.rfChains, Number(own.boundDb.toFixed(3))].join())),
    ).toEqual(new Set(unbeaten.map(String)));
  },
);

test('every design carries the rate, and those on the front are confirmed by simulation', async () => {
  const { candidates, front, progress } = await search({});
  expect(
    candidates.every(({ rate, antennas, rfChains }) => rate >= 4 && antennas <= 9 && rfChains <= 5),
  ).toBe(true);
  expect(
    front.every(({ boundDb, simulatedDb }) => simulatedDb !== null && Math.abs(boundDb - simulatedDb) < 0.25),
  ).toBe(true);
  expect(front[0].settings).toMatchObject({ scheme: 'qam', order: 16 });
  expect(Math.abs(front[0].simulatedDb - 2.25)).toBeLessThan(0.15);
  expect(progress).toBe(1);
});

test('a design with too many symbols is set aside by name', () => {
  const family = scenario({ scheme: 'hssk', nt: 40, dmin: 5, rate: 17 });
  expect(assessFamily(family, { ...need, rate: 17, mostChains: 20 })).toEqual({
    candidates: [],
    tooLarge: [family],
    tooWeak: 0,
  });
});

test.each([
  // 8 antennas have 36 words of weight up to 2, and 92 up to 3; 11 antennas have 66 up to 2.
  [{ rate: 6, mostAntennas: 8, mostChains: 2, also: [] }, 'Allow 3 RF chains, or 11 antennas.'],
  [{ rate: 12, mostAntennas: 4, mostChains: 1, also: ['qam'] }, 'Allow 2 RF chains.'],
  [{ rate: 8, mostAntennas: 4, mostChains: 1, also: [] }, 'Allow more RF chains and at least 9 antennas.'],
  [{ rate: 70, mostAntennas: 6 }, 'No design on up to 64 antennas carries that rate.'],
  [{ ser: 1e-12, rxAntennas: 1, mostAntennas: 5 }, 'Add receive antennas, or raise the target SER.'],
])('%j is met by nothing: %s', async (change, advice) => {
  const { candidates, tooWeak } = await search(change);
  expect(candidates).toEqual([]);
  expect(whatToRelax({ ...need, ...change }, tooWeak)).toContain(advice);
});
