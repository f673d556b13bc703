import { expect, test } from 'vitest';
import { preview } from '../../../fixtures/readText';
import { noiseShiftDb, pointsIn } from '../../settings/overlays';
import { scenario } from '../../settings/presets';
import { likelyAxis, shiftOnPlotDb, toOverlay } from './toOverlay';

const CURVE = { name: 'A', points: [[10, 0.01]], metric: null };

// The paper's noise has half the variance, so the same error rate lies 3.01 dB further left.
test.each([
  ['textbook', 'paper', 6.99],
  ['paper', 'textbook', 13.01],
  ['paper', 'paper', 10],
  ['textbook', 'textbook', 10],
  ['snr', 'textbook', 3.98],
  ['snr', 'paper', 0.97],
])('10 dB of %s, at 4 bits, lies on a %s plot at %d dB', (meaning, plotNoise, expected) => {
  const axis = { meaning, bitsPerSymbol: 4 };
  const { noise, points } = toOverlay(CURVE, 'ser', axis);
  expect(points[0][0] + noiseShiftDb(noise, plotNoise)).toBeCloseTo(expected, 2);
  expect(10 + shiftOnPlotDb(axis, scenario({ noise: plotNoise }))).toBeCloseTo(expected, 2);
});

test.each([
  ['Eb/N0,BER', 'textbook'],
  ['x,A', 'textbook'],
  ['# noise: paper\nEb/N0,BER', 'paper'],
  ['SNR,BER', 'snr'],
])('under %j, x is taken for %s', async (head, meaning) => {
  const { hints } = await preview(`${head}\n0,0.1\n2,0.01`);
  expect(likelyAxis(hints, scenario({ noise: 'paper' })).meaning).toBe(meaning);
});

test('an SNR curve under 64-QAM is offered the 6 bits that it carries, not the target', () => {
  const settings = scenario({ scheme: 'qam', order: 64, rate: 4 });
  expect(likelyAxis({ x: 'snr', noise: null, metric: null }, settings).bitsPerSymbol).toBe(6);
});

test('against the SNR per symbol, an overlay moves by the rate of the design on the screen', () => {
  const plot = scenario({ scheme: 'qam', order: 16, energy: 'symbol', noise: 'textbook' });
  const onPlot = (x) => pointsIn(toOverlay(CURVE, 'ser', likelyAxis({ x, noise: null }, plot)), plot)[0][0];
  expect(onPlot('ebn0')).toBeCloseTo(16.02, 2);
  expect(onPlot('snr')).toBeCloseTo(10, 3);
});
