import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read } from '../../../fixtures/readText';

const fixture = (name) => readFileSync(new URL(`../../../fixtures/curves/${name}`, import.meta.url));
const notesOn = async (name) => (await read(fixture(name))).notes;

describe.each(['.', 'more'])('in %s', (folder) => {
  const expected = JSON.parse(fixture(`${folder}/expected.json`).toString());
  const names = Object.keys(expected);

  test.each(names.filter((name) => expected[name].curves))('%s reads as expected.json says', async (name) => {
    expect((await read(fixture(`${folder}/${name}`))).curves).toMatchObject(expected[name].curves);
  });
});

test.each([
  ['no-x-two-lists.txt', /^There is no x.*\n.*--x.*1 “set1”, 2 “set2”/],
  ['x-is-noise-variance.csv', /^“variance” is not in dB.*\n.*--x/],
])('%s is refused', async (name, message) => {
  await expect(read(fixture(`more/${name}`))).rejects.toThrow(message);
});

test('rows with no place on a log axis are counted, each with its reason and line', async () => {
  expect(await notesOn('zero-errors.csv')).toEqual([
    expect.stringMatching(/2 rows.*zero.*line 5.*NaN.*line 6/),
  ]);
});

test('a curve that is only shorter than its neighbour needs no note', async () => {
  expect(await notesOn('plain.csv')).toEqual([]);
});

test('the counts and timings of a trace are named as left out', async () => {
  expect((await notesOn('aff3ct-trace.txt')).join()).toMatch(/6 columns.*FRA.*SIM_THR.*x is “Eb\/N0/);
});

test('a code page is announced', async () => {
  expect((await notesOn('excel-german.csv')).join()).toContain('Windows-1252');
});
