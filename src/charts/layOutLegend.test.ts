import { expect, test } from 'vitest';
import { layOutLegend } from './layOutLegend';
import { schemeLooks } from './looks';

const pin = {
  name: 'EE-HSSK, $N_T$ = 5, $d_min$ = 3, mapping = guaranteed',
  look: schemeLooks.gssk,
  detail: '3 bits',
  figure: '+1.2',
};
const linesOf = (count) =>
  layOutLegend(Array(count).fill(pin), { width: 540, height: 280 }).entries[0].nameLines;

test('a long name wraps where there is room', () => {
  expect(linesOf(2)).toEqual(['EE-HSSK, $N_T$ = 5,', '$d_min$ = 3,', 'mapping = guaranteed']);
});

test('in a crowd it keeps what differs, and leaves room for its figure', () => {
  expect(linesOf(14)).toEqual(['$N_T$ = 5, $d_min$ = 3, …']);
});

test('a long name with no comma breaks between its words', () => {
  const entry = { ...pin, name: 'GSM 2×4-QAM (shaped)' };
  expect(layOutLegend([entry], { width: 410, height: 380 }).entries[0].nameLines).toEqual([
    'GSM 2×4-QAM',
    '(shaped)',
  ]);
});
