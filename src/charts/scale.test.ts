import { scaleLinear, scaleLog } from 'd3';
import { expect, test } from 'vitest';
import { scaleOf } from './scale';

test.each([
  ['linear', [-4, 12], scaleLinear],
  ['log', [1e-6, 1], scaleLog],
  ['linear', [3, 3], scaleLinear],
])('a %s scale over %j agrees with d3’s', (kind, domain, d3Scale) => {
  const [ours, theirs] = [scaleOf({ kind, domain }, 300, 20), d3Scale(domain, [300, 20])];
  for (const value of [1e-7, 0.002, 1, 15]) expect(ours(value)).toBeCloseTo(theirs(value), 9);
  for (const place of [0, 20, 111]) expect(ours.invert(place) / theirs.invert(place)).toBeCloseTo(1, 9);
});
