import { expect, it } from 'vitest';
import { closestPairs } from './closestPairs';
import { parseSymbols } from './parseSymbols';

function of(symbols) {
  const { signals, txAntennas } = parseSymbols(symbols);
  return closestPairs(signals, txAntennas);
}

it('finds the 12 edges of a cube, three at each corner', () => {
  const { distance, count, partners } = of('000,001,010,011,100,101,110,111');
  expect([distance, count]).toEqual([1, 12]);
  expect(partners[5]).toEqual({ count: 3, first: [1, 4, 7] });
});

it('forgets pairs once a closer one turns up', () => {
  const { distance, partners } = of('1100,0011,0111');
  expect(distance).toBe(1);
  expect(partners.map(({ first }) => first)).toEqual([[], [2], [1]]);
});

it('counts the 8 neighbours of 8-PSK typed to four places, at 2 − √2', () => {
  const { distance, count } = of('1,0.7071+0.7071j,j,-0.7071+0.7071j,-1,-0.7071-0.7071j,-j,0.7072-0.7071j');
  expect(distance).toBeCloseTo(2 - Math.SQRT2, 3);
  expect(count).toBe(8);
});
