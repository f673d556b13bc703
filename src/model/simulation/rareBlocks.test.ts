import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  curveSpec,
  expectAgreement,
  localCache,
  never,
  sigmaOf,
  simulate,
  titled,
} from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { ebN0At } from '../statistics/samples';

test.each(titled(reference.codedDeep))(
  'coded blocks fail as the reference’s do at %s',
  async (_, { settings, expect: rates }) => {
    const [point] = await simulate({ ...settings, errors: 70 });
    expect(point).toMatchObject({ method: 'rare', stopped: 'errors', ferArq: null });
    expectAgreement(point.fer, rates.fer, 'fer');
    expectAgreement(point.ber, rates.ber, 'ber');
  },
);

const designs = fc.constantFrom(
  { rf: 3 },
  { scheme: 'gssk' },
  { scheme: 'sm', nt: 2, order: 4 },
  { scheme: 'qam' },
);
const channels = fc.constantFrom({}, { fading: 'frame' }, { coherence: 40 }, { coherence: 40, rice: 2 });

test.each([
  [1, 40],
  [2, 24],
  [30, 4],
  [200, 1],
])('at depth %i, rare blocks agree with counted ones', async (depth, frame) => {
  await fc.assert(
    fc.asyncProperty(designs, channels, async (design, channel) => {
      const [change, cache] = [
        { ...design, ...channel, nr: 3, fec: 'conv', depth, frame, errors: 100 },
        localCache(),
      ];
      const ebn0 = ebN0At((await cache.estimate(curveSpec(change), never)).decoded.fer, 0.06);
      const [[rare], [counted]] = await Promise.all(
        ['rare', 'count'].map((method) => simulate({ ...change, ebn0, method }, cache)),
      );
      for (const metric of ['fer', 'ser'])
        expectAgreement(
          rare[metric],
          { value: counted[metric].value, sigma: sigmaOf(counted[metric]) },
          metric,
        );
    }),
    { seed: depth, numRuns: 2 },
  );
});

test('a point has the same digits on any number of workers', async () => {
  const change = { scheme: 'gssk', fec: 'conv', depth: 8, frame: 12, ebn0: 3, 'max-frames': 2000 };
  const [one, three] = await Promise.all([1, 3].map((workers) => simulate(change, localCache(workers))));
  expect(one[0]).toMatchObject({ method: 'rare', frames: 2000 });
  expect(three).toEqual(one);
});
