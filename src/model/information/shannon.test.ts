import { expect, test } from 'vitest';
import { design } from '../../../fixtures/helpers';
import reference from '../../../fixtures/reference.json';
import { ergodicCapacity, leastSnrDb } from './shannon';

test.each(reference.idealCode.filter(({ shannon }) => shannon !== null))(
  'the limit is $shannon dB',
  ({ settings, shannon }) => {
    const { throughput, nr, noise } = settings;
    const snrDb = leastSnrDb(design(settings).txAntennas, nr, throughput);
    expect(snrDb - 10 * Math.log10(throughput * (noise === 'textbook' ? 1 : 2))).toBeCloseTo(shannon, 3);
  },
);

test('one antenna at each end gives e·E1(1) nats at 0 dB, and 64 give their count at a low SNR', () => {
  expect(ergodicCapacity(1, 1, 1) * Math.LN2).toBeCloseTo(0.596347, 5);
  expect((ergodicCapacity(64, 64, 1e-9) * Math.LN2) / 1e-9).toBeCloseTo(64, 3);
});
