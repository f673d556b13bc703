import { expect, test } from 'vitest';
import { pointsIn } from './overlays';

test('a textbook curve lies 3.01 dB further left on the paper’s axis, and the other way round', () => {
  const overlay = (noise) => ({ name: '', metric: 'ser', noise, points: [[10, 0.04]] });
  expect(pointsIn(overlay('textbook'), { noise: 'paper' })).toEqual([[expect.closeTo(6.9897, 4), 0.04]]);
  expect(pointsIn(overlay('paper'), { noise: 'textbook' })).toEqual([[expect.closeTo(13.0103, 4), 0.04]]);
  expect(pointsIn(overlay('paper'), { noise: 'paper' })).toEqual([[10, 0.04]]);
});
