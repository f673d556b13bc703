import { expect, test } from 'vitest';
import { progressLine } from './progressLine';

test.each([
  [0.5, { seconds: 900, setting: 'errors' }, 'Simulating: 80%'],
  [6, { seconds: 2, setting: 'errors' }, 'Simulating: 75%, about 2s left'],
  [
    600,
    { seconds: 5400, setting: 'max-frames' },
    'Simulating: 10%, about 1h 30m left. Lower --max-frames, or Ctrl-C for results',
  ],
  [
    60,
    { seconds: 10_800, setting: 'errors' },
    'Simulating: 0%, about 3h left. Lower --errors, or Ctrl-C for results',
  ],
])('after %d s with %j left, the line is “%s”', (seconds, timeLeft, line) => {
  expect(progressLine(0.8, seconds, timeLeft)).toBe(line);
});
