import { expect, test } from 'vitest';
import { clipLine } from './clipLine';

const clipped = (...points) =>
  clipLine(points, { x: 0, y: 0, width: 10, height: 10 }).map((stretch) =>
    stretch.map((point) => point.map((part) => Math.round(part) + 0).join()).join(' '),
  );

test('a line is cut where it leaves the box, and starts again where it returns', () => {
  expect(clipped([-5, 5], [5, 5], [5, 15], [8, 15], [8, 5])).toEqual(['0,5 5,5 5,10', '8,10 8,5']);
});

test('a line along an edge stays, and one that passes a corner goes', () => {
  expect(clipped([0, 0], [0, 10])).toEqual(['0,0 0,10']);
  expect(clipped([-5, 2], [2, -5])).toEqual([]);
});
