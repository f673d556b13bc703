import { expect, test } from 'vitest';
import { layOutLegend } from './layOutLegend';
import { schemeLooks } from './looks';

const look = schemeLooks.gssk;
const read = (name) => ({ name, look, detail: '3 bits', figure: '+1.2' });
const pins = (count) => Array.from({ length: count }, (_, i) => `EE-HSSK 7×7, $M$ = 3, $K$ = ${i + 1}`);
const namesIn = ({ entries }) => entries.map(({ nameLines }) => nameLines.join(' '));

test('a long name wraps where there is room, between words if it has no comma', () => {
  const { entries } = layOutLegend(['EE-HSSK, $N_T$ = 5, $d_min$ = 3', 'GSM with 2-stream QPSK'].map(read), {
    width: 410,
    height: 380,
  });
  expect(entries.map(({ nameLines }) => nameLines)).toEqual([
    ['EE-HSSK, $N_T$ = 5,', '$d_min$ = 3'],
    ['GSM with 2-stream', 'QPSK'],
  ]);
});

test('in a crowd an entry keeps its scheme, and what tells it from the others', () => {
  const layout = layOutLegend(pins(14).map(read), { width: 620, height: 280 });
  expect(namesIn(layout)[2]).toBe('EE-HSSK, $K$ = 3');
});

test.each([
  ['names alone', (name) => ({ name, look }), { width: 370, height: 285 }, 0.25],
  ['readings on a phone', read, { width: 340, height: 380 }, 0.4],
])('a legend of %s leaves the plot its height, and names every scheme', (_, entryOf, size, share) => {
  const layout = layOutLegend(['HSSK, distance 2', ...pins(20), 'QSM with QPSK, 4×7'].map(entryOf), size);
  expect(layout.bottom).toBeLessThanOrEqual(share * size.height);
  expect(namesIn(layout).join()).toMatch(/^HSSK.*EE-HSSK.*QSM.*and \d+ more$/);
});

test('entries beside a plot never print over each other', () => {
  const overlays = Array.from({ length: 30 }, (_, i) => ({ ...read(`run ${i}`), isUserText: true }));
  const { entries } = layOutLegend([read('GSSK'), ...overlays], { width: 620, height: 280 });
  expect(Math.min(...entries.slice(1).map(({ y }, i) => y - entries[i].y))).toBeGreaterThanOrEqual(14);
  expect(entries.at(-1).y).toBeLessThan(280);
});
