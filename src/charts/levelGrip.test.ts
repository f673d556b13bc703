import { expect, test } from 'vitest';
import { levelGrip } from './levelGrip';

const PLOT = { left: 100, right: 500, bottom: 300 };

test.each([
  ['stays at the left while that is clear', [250, 400], 104],
  ['passes the crossings that it would hide, in any order', [440, 200, 150], 212],
  ['goes back to the left where nothing is clear', [130, 200, 270, 340, 410, 480], 104],
])('the grip %s', (_, crossings, x) => {
  expect(levelGrip(200, crossings, PLOT)).toMatchObject({ x, y: 191 });
});

test('at the floor, the grip rests on the axis and leaves its labels clear', () => {
  const { y, height } = levelGrip(300, [], PLOT);
  expect(y + height).toBe(300);
});
