import { expect, test } from 'vitest';
import { localLab, never } from '../../../fixtures/helpers';
import { designOf, isFeasible } from '../../settings/feasibility';
import { scenario } from '../../settings/presets';
import { assessFamily, boundReaches } from './assess';
import { paretoFront } from './front';
import { searchDesigns } from './search';

const need = {
  rate: 4,
  ser: 1e-3,
  rxAntennas: 7,
  mostAntennas: 8,
  mostChains: 5,
  code: 'paper',
  also: ['qam', 'sm'],
  noise: 'paper',
};
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

async function search(change) {
  let latest;
  await searchDesigns(localLab(2), { ...need, ...change }, never, (read) => (latest = read));
  return latest();
}

function everyDesign() {
  const orders = [2, 4, 8, 16, 32];
  const sizes = upTo(8).slice(1);
  return [
    ...orders
      .flatMap((order) => upTo(3).map((streams) => ({ scheme: 'qam', order, streams })))
      .filter(({ order, streams }) => order ** streams <= 64),
    { scheme: 'qam', order: 2, streams: 4 },
    ...orders.flatMap((order) => sizes.map((nt) => ({ scheme: 'sm', order, nt }))),
    ...['ssk', 'gssk', 'hssk', 'ee-hssk'].flatMap((scheme) =>
      sizes.flatMap((nt) => upTo(nt).flatMap((rf) => upTo(8).map((dmin) => ({ scheme, nt, rf, dmin })))),
    ),
  ]
    .map((change) => scenario({ ...change, rate: 4, nr: 7, mapping: 'guaranteed' }))
    .filter(isFeasible)
    .map((settings) => ({ settings, design: designOf(settings) }))
    .filter(({ design }) => design.rate >= 4 && design.rfChains <= 5)
    .map(({ settings, design }) => [
      design.txAntennas,
      design.rfChains,
      Number(boundReaches(settings, design, 1e-3).toFixed(3)),
    ]);
}

test('the front by the bound is that of an exhaustive search', async () => {
  const all = everyDesign();
  const unbeaten = all.filter(
    (own) => !all.some((other) => other.every((x, i) => x <= own[i]) && other.some((x, i) => x < own[i])),
  );
  const { candidates } = await search({});
  const front = paretoFront(candidates.map((candidate) => ({ ...candidate, simulatedDb: null })));
  expect(front.length).toBeGreaterThan(3);
  expect(
    new Set(front.map((own) => [own.antennas, own.rfChains, Number(own.boundDb.toFixed(3))].join())),
  ).toEqual(new Set(unbeaten.map(String)));
});

test('every design carries the rate, and those on the front are confirmed by simulation', async () => {
  const { candidates, front, progress } = await search({});
  expect(
    candidates.every(({ rate, antennas, rfChains }) => rate >= 4 && antennas <= 8 && rfChains <= 5),
  ).toBe(true);
  expect(
    front.every(({ boundDb, simulatedDb }) => simulatedDb !== null && Math.abs(boundDb - simulatedDb) < 0.25),
  ).toBe(true);
  expect(front[0].settings).toMatchObject({ scheme: 'qam', order: 16 });
  expect(Math.abs(front[0].simulatedDb - 2.25)).toBeLessThan(0.15);
  expect(progress).toBe(1);
});

test('a design with too many symbols is set aside by name', () => {
  const family = scenario({ scheme: 'hssk', nt: 20, rate: 17 });
  expect(assessFamily(family, { ...need, rate: 17, mostChains: 20 })).toEqual({
    candidates: [],
    tooLarge: [family],
    tooWeak: 0,
  });
});
