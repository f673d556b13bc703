import fc from 'fast-check';
import { expect, test } from 'vitest';
import { advance } from '../model/pausable';
import { scenario } from './presets';
import { bestReachable, outOfReach } from './reach';

test.each([
  // Ten words of weight 1 carry log2 10 bits, and five words log2 5.
  [{ nt: 10, rf: 2, rate: 5 }, { rate: 3.32 }],
  [
    { rf: 3, dmin: 8 },
    { dmin: 4, rate: 2.32 },
  ],
  [{ rf: 1, dmin: 3, rate: 2 }, { dmin: 2 }],
  [{ scheme: 'gssk', nt: 5, rate: 6 }, { rate: 3 }],
  [{ scheme: 'sm', nt: 7 }, { nt: 4 }],
  [
    { dmin: 3, power: 1 },
    { rate: 1, power: null },
  ],
])('%j makes do with %j', (change, shown) => {
  const { settings, design, refusal } = bestReachable(scenario(change));
  expect(settings).toEqual(scenario({ ...change, ...shown }));
  expect([design, refusal]).not.toContain(null);
});

test('every position of the sliders has a design', () => {
  const positions = fc.record({
    scheme: fc.constantFrom('ssk', 'gssk', 'hssk', 'ee-hssk', 'sm'),
    nt: fc.integer({ min: 2, max: 64 }),
    rf: fc.integer({ min: 1, max: 8 }),
    dmin: fc.integer({ min: 1, max: 8 }),
    rate: fc.integer({ min: 1, max: 64 }),
    power: fc.constantFrom(null, null, 1, 2.5),
  });
  fc.assert(
    fc.property(positions, (change) => bestReachable(scenario(change)).design !== null),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  // Five antennas have 5 + 10 words of weight 1 or 3, and four bits take 16.
  ['nt', 9, [2, 3, 4, 5]],
  ['rf', 7, [1, 2]],
  ['dmin', 8, [3, 4, 5, 6, 7, 8]],
])(
  'on the opening page, the track of %s is out of reach where the words run short',
  (name, most, expected) => {
    expect(advance(outOfReach(scenario({ rf: 3 }), name, most), () => false).value).toEqual(expected);
  },
);
