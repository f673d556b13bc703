import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../settings/permalink';
import { scenario } from '../../settings/presets';
import { needOf } from './candidates';
import { savings } from './front';

const candidate = (scheme, antennas, boundDb) => ({
  settings: scenario({ scheme }),
  antennas,
  rfChains: 1,
  boundDb,
  simulatedDb: 9,
});

test('a saving is positive where EE-HSSK needs less, and goes by the bound', () => {
  const cells = savings([candidate('gssk', 2, 1), candidate('ee-hssk', 3, -1), candidate('sm', 4, -4)], 4, 1);
  expect(cells.map(({ antennas, savingDb }) => [antennas, savingDb])).toEqual([
    [3, 2],
    [4, -3],
  ]);
});

test('under a power limit, Trade-offs asks for the rate that it allows, before and after a reload', () => {
  const { scene } = readLink('#v=1&rate=6&need-nt=7&need-rf=3');
  const limited = { ...scene, settings: { ...scene.settings, power: 1.2 } };
  // Solved separately, from P ∝ β^weight over 7, 35, 21 and 1 words.
  expect(needOf(limited).rate).toBeCloseTo(3.5104, 4);
  expect(needOf(readLink(writeLink(limited)).scene)).toEqual(needOf(limited));
});
