import { expect, test } from 'vitest';
import { conditionsFor, design, expectAgreement, sigmaOf, simulate } from '../../../fixtures/helpers';
import { payloadBits } from '../conditions';
import { Random } from '../random/random';
import { streamsOf } from '../random/seed';
import { errorRates } from '../statistics/estimate';
import { chunkRunner } from './chunk';
import { System } from './system';

function ratesOf({ ebn0, ...change }, form, method, trials) {
  const system = new System(design(change), conditionsFor(change));
  const { conditions } = system;
  const run = chunkRunner(system, form, method, ebn0, 0.01);
  const sums = run(new Random(streamsOf(form)(0)), trials);
  return errorRates(sums, method, { bits: payloadBits(conditions), hasArq: conditions.codedFrames === null });
}

test.each([
  // Here the lengths within one weight differ most from the proposal's.
  [{ rf: 3, rate: 3, ebn0: -3 }, 'rare', 6000],
  [{ nt: 12, dmin: 3, rate: 5.5, mapping: 'guaranteed', ebn0: -6 }, 'rare', 8000],
  [{ nt: 16, dmin: 4, rate: 7, scheme: 'hssk', nr: 5, ebn0: 0 }, 'rare', 12_000],
  [{ nt: 9, rate: 5, scheme: 'gssk', nr: 1, ebn0: 22 }, 'rare', 8000],
  [{ rf: 3, ebn0: -4, txcorr: 0.5, fading: 'frame' }, 'count', 6000],
  [{ nt: 9, rate: 5, ebn0: -1, coherence: 12 }, 'rare', 6000],
  [{ scheme: 'qam', order: 16, streams: 2, nr: 6, ebn0: 7, coherence: 4 }, 'rare', 8000],
  [{ rf: 3, ebn0: -2, fec: 'conv', depth: 4 }, 'count', 2000],
])('with no table, %j by %s gives what counting on the table gives', (change, method, trials) => {
  const counted = ratesOf(change, 'listed', 'count', method === 'rare' ? 40_000 : trials);
  const implicit = ratesOf(change, 'implicit', method, trials);
  for (const [metric, rate] of Object.entries(counted))
    if (rate) expectAgreement(implicit[metric], { value: rate.value, sigma: sigmaOf(rate) }, metric);
});

test('a search that would not end makes its point hard, with its bound and no rates', async () => {
  const unknown = { value: null, low: 0, high: 1 };
  const [point] = await simulate({ nt: 64, nr: 2, rate: 40, ebn0: 10 });
  expect(point).toMatchObject({ stopped: 'hard', ser: unknown, fer: unknown, ferArq: unknown, ber: unknown });
  expect(point.unionBound).toBeGreaterThan(1);
});

test('no point of a listable design is hard, however blind its search', async () => {
  const [point] = await simulate({ scheme: 'hssk', nt: 64, nr: 1, dmin: 4, rate: 16, ebn0: -30, errors: 10 });
  expect([point.stopped, point.ser.value]).toEqual(['errors', expect.closeTo(1, 1)]);
});
