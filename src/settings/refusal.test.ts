import { expect, test } from 'vitest';
import { comparisonOf, schemeName } from './comparisons';
import { curveSpecOf } from './curve';
import { designOf } from './feasibility';
import { scenario } from './presets';
import { attempt, Refusal } from './refusal';

test.each([
  [{ nt: 10, rf: 3, rate: 8 }, '130 symbols carry at most 7.02 bits', { rate: 7.02 }],
  [{ nt: 10, rf: 2, rate: 5 }, '10 symbols carry at most 3.32 bits', { code: 'best' }],
  [
    { nt: 10, rf: 3, rate: 7.02, mapping: 'guaranteed' },
    'at most 7.01 bits with a prefix code',
    { rate: 7.01 },
  ],
  [{ nt: 3, dmin: 4, rate: 1 }, 'only one word', { nt: 4 }],
  [{ scheme: 'gssk', nt: 5, rate: 4 }, 'GSSK on 5 antennas carries at most 3 bits', { nt: 6 }],
  [{ scheme: 'sm', nt: 7 }, 'power of 2', { nt: 8 }],
  [
    { nt: 40, dmin: 5, rate: 12 },
    'too many to simulate with this scheme and code; the limit is 65,536',
    { dmin: 4 },
  ],
  [{ fec: 'conv', depth: 3, frame: 33 }, 'is 99 and must be even', { depth: 4 }],
  [{ fec: 'conv', depth: 2, frame: 6 }, 'must exceed 12', { depth: 4 }],
  [{ csi: 0.1, rice: 1, method: 'rare' }, 'method rare does not hold with csi', { method: 'auto' }],
])('%j is refused with its cause, and every fix on offer works', (change, cause, fix) => {
  const refusal = attempt(() => curveSpecOf(scenario(change)));
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message).toContain(cause);
  expect(refusal.fixes).toContainEqual(expect.objectContaining(fix));
  for (const each of refusal.fixes) expect(() => curveSpecOf(scenario({ ...change, ...each }))).not.toThrow();
});

test.each([
  [3.2, 'qam', '16-QAM', 4],
  [12, 'qam', '2-stream 64-QAM', 12],
  [6, 'sm', 'SM with QPSK', 6],
  [4.1, 'gssk', 'GSSK', 5],
])('at a target of %d on 16 antennas, %s is compared as %s', (rate, scheme, name, bits) => {
  const compared = comparisonOf(scenario({ nt: 16, rate }), scheme);
  expect([schemeName(compared), designOf(compared).rate]).toEqual([name, bits]);
});
