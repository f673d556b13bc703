import { expect, test } from 'vitest';
import { plotCsv } from './plotCsv';

const linesOf = (series) =>
  plotCsv({ x: { label: '$N_T$' }, y: { label: 'Power' }, series }, { link: 'here' })
    .trimEnd()
    .split('\r\n');

test('writes each point under the axes’ labels, and the link once', () => {
  expect(
    linesOf([
      { name: '$M$ = 3', points: [{ x: 1, y: 0.1 + 0.2 }] },
      { name: '=$A$1', isUserText: true, points: [{ x: 2, y: null, low: 0, high: 0.5 }] },
    ]),
  ).toEqual(['curve,N_T,Power,low,high,link', 'M = 3,1,0.30000000000000004,,,here', "'=$A$1,2,,0,0.5,"]);
});

test('a box has columns for its ends and its text', () => {
  expect(
    linesOf([{ name: 'SM', kind: 'boxes', points: [{ x: 1, y: 2, box: { x: [0.5, 1.5], text: '−3' } }] }]),
  ).toEqual(['curve,N_T,Power,from,to,label,link', 'SM,1,2,0.5,1.5,-3,here']);
});
