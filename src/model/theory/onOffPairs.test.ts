import { expect, test } from 'vitest';
import { conditionsFor, design } from '../../../fixtures/helpers';
import { constellationOf } from '../alphabets/constellation';
import { listedPairs, sampledRows } from './listedPairs';
import { onOffPairs } from './onOffPairs';

test.each([
  { rf: 3 },
  { nt: 40, rate: 9, dmin: 5, scheme: 'hssk' },
  { nt: 64, rf: 2, dmin: 1, rate: 7, coherence: 200 },
])('Hamming distances give the pairs that the listed geometry does, for %j', (change) => {
  const [built, { channel }] = [design(change), conditionsFor(change)];
  const rows = sampledRows(built, 20_000);
  const [quick, listed] = [
    onOffPairs(built, channel, rows),
    listedPairs(constellationOf(built), channel, rows),
  ].map((classes) =>
    classes.map((each) => JSON.stringify({ ...each, pairs: each.pairs.toPrecision(9) })).toSorted(),
  );
  expect(quick.length).toBeGreaterThan(2);
  expect(quick).toEqual(listed);
});
