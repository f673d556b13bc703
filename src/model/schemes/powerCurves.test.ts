import { expect, test } from 'vitest';
import { paperCode } from '../codes/lexicode';
import { achievedPoints, leastPowerUpTo, powerCurves } from './powerCurves';

const TEN = { txAntennas: 10, rfChains: 3, minDistance: 2, code: 'paper' };

test('with 3 of 10 antennas on, the optimum ends at all 130 words equally likely', () => {
  const { limited, unlimited, capacity } = powerCurves(TEN, paperCode(10, 2));
  expect(capacity).toBeCloseTo(7.0224, 4);
  expect(limited.at(-1).power).toBeCloseTo((10 + 3 * 120) / 130, 9);
  expect(unlimited.map(({ minDistance }) => minDistance)).toEqual([2, 3, 4]);
  expect(unlimited[0].points.at(-1)).toMatchObject({ rate: expect.closeTo(9), power: expect.closeTo(5) });
  expect(leastPowerUpTo(paperCode(10, 2), 20)).toBeCloseTo(5);
});

test('GSSK on 10 antennas climbs in whole antennas, and stops at 7 bits', () => {
  expect(achievedPoints('gssk', TEN, 10).map(({ power }) => power)).toEqual([1, 1, 1, 2, 2, 3, 4]);
});
