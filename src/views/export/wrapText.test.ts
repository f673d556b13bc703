import { expect, test } from 'vitest';
import { wrapText } from './wrapText';

const within = (most) => (line) => line.length <= most;

test('breaks between words, and keeps a value with its name', () => {
  expect(wrapText('uncoded, $M$ = 3, at 2 dB', true, within(13))).toEqual([
    'uncoded,',
    '$M$ = 3, at',
    '2 dB',
  ]);
});

test('breaks a word that is too long, but never a symbol', () => {
  expect(wrapText('ab$N_T$cd', true, within(5))).toEqual(['ab', '$N_T$', 'cd']);
  expect(wrapText('ab$N_T$cd', false, within(5))).toEqual(['ab$N_', 'T$cd']);
});
