import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCurves } from './readCurves';

const fixture = (name) => readFileSync(new URL(`../../../fixtures/curves/${name}`, import.meta.url));
const expected = JSON.parse(fixture('expected.json').toString());

test.each(Object.keys(expected))('%s reads as expected.json says', (name) => {
  expect(readCurves(fixture(name)).curves).toMatchObject(expected[name].curves);
});

test('rows with no place on a log axis are counted, each with its reason and line', () => {
  expect(readCurves(fixture('zero-errors.csv')).notes).toEqual([
    expect.stringMatching(/2 rows.*zero.*line 5.*NaN.*line 6/),
  ]);
});

test('a curve that is only shorter than its neighbour needs no note', () => {
  expect(readCurves(fixture('plain.csv')).notes).toEqual([]);
});

test('the counts and timings of a trace are named as left out', () => {
  expect(readCurves(fixture('aff3ct-trace.txt')).notes.join()).toMatch(
    /6 columns.*FRA.*SIM_THR.*x is “Eb\/N0/,
  );
});

test('a code page and a table of rows are both announced', () => {
  expect(readCurves(fixture('excel-german.csv')).notes.join()).toContain('Windows-1252');
  expect(readCurves(fixture('matlab-rows.txt')).notes.join()).toContain('each row as a curve');
});

test('the metric asked for means nothing to a file from another program', () => {
  const bytes = fixture('aff3ct-trace.txt');
  expect(readCurves(bytes, 'ber')).toEqual(readCurves(bytes));
});
