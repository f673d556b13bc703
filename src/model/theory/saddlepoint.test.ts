import { expect, test } from 'vitest';
import { conditionsFor, simulate } from '../../../fixtures/helpers';
import { buildChannel } from '../channels/buildChannel';
import { knownChannel } from '../operatingPoint';
import { flipGeometry } from './pairGeometry';
import { saddlepointError } from './saddlepoint';

function errorOf(settings, geometry, logPriorRatio, snr) {
  const { channel, rxAntennas } = conditionsFor(settings);
  return saddlepointError(geometry, logPriorRatio, buildChannel(channel, rxAntennas).statistics, {
    ...knownChannel(snr),
    estimationError: channel.fixedError,
  });
}

test.each([
  [3, 0, 2, 0.0791512117],
  [3, 2.1, 4, 0.00440276754],
  [3, -2.1, 4, 0.0627131712],
  [50, -5, 7, 1.50292352e-8],
])(
  'at s = %d, L = %d and %d receivers it is within a tenth of the exact value',
  (s, logPriorRatio, nr, exact) => {
    expect(Math.abs(errorOf({ nr }, flipGeometry(1, 1, 0), logPriorRatio, s) / exact - 1)).toBeLessThan(0.1);
  },
);

test.each([
  { rice: 3, csi: 0.1 },
  { rice: 5, rxcorr: 0.8 },
])('on %j it gives the counted error rate of BPSK', async (channel) => {
  const settings = { scheme: 'qam', order: 2, nr: 3, noise: 'textbook', ...channel };
  const [{ ser }] = await simulate({ ...settings, ebn0: -2, method: 'count', frame: 1, errors: 3000 });
  const antipodal = { distanceSquared: 4, sumSquared: 4, energy: 1, crossReal: 2, crossImag: 0 };
  expect(Math.abs(errorOf(settings, antipodal, 0, 10 ** -0.2) / ser.value - 1)).toBeLessThan(0.12);
});
