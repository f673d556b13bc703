import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read } from '../../../fixtures/readText';

const fixture = (name) => readFileSync(new URL(`../../../fixtures/curves/${name}`, import.meta.url));
const notesOn = async (name) => (await read(fixture(name))).notes;

describe.each(['.', 'more', 'misread', 'logs', 'names'])('in %s', (folder) => {
  const expected = JSON.parse(fixture(`${folder}/expected.json`).toString());
  const names = Object.keys(expected);

  test.each(names.filter((name) => expected[name].curves))('%s reads as expected.json says', async (name) => {
    const { curves } = await read(fixture(`${folder}/${name}`));
    // A name may say more than the expected one, such as its unit.
    const named = (curve) => ({ ...curve, name: expect.stringContaining(curve.name ?? '') });
    expect(curves).toEqual(expected[name].curves.map(named));
  });
});

test.each([
  ['misread/bad-checksum.mat', /damaged/],
  ['misread/matlab-figure.fig', /^This is a MATLAB figure.*XData/],
  ['misread/one-row-no-x.xlsx', /^There is no x/],
  ['misread/rates-without-x.mat', /^There is no x.*4 values.*\n.*--x 0:2:10/],
  ['names/list-size-as-db.csv', /^Column 2 is not in dB.*\n.*--x/],
  ['more/no-x-two-lists.txt', /^There is no x.*\n.*--x.*1 “set1”, 2 “set2”/],
  ['more/x-is-noise-variance.csv', /^“variance” is not in dB.*\n.*--x/],
])('%s is refused', async (name, message) => {
  await expect(read(fixture(name))).rejects.toThrow(message);
});

test('rows with no place on a log axis are counted, each with its reason and line', async () => {
  expect(await notesOn('zero-errors.csv')).toEqual([
    expect.stringMatching(/2 rows.*zero.*line 5.*NaN.*line 6/),
  ]);
});

test('a curve that is only shorter than its neighbour loses no row', async () => {
  expect(await notesOn('plain.csv')).toEqual(['Guessed to be error rates: “GSSK”, “EE-HSSK”.']);
});

test('the counts and timings of a trace are named as left out', async () => {
  expect((await notesOn('aff3ct-trace.txt')).join()).toMatch(/6 columns.*FRA.*SIM_THR.*x is “Eb\/N0/);
});

test('lost letters are announced', async () => {
  expect((await notesOn('excel-german.csv')).join()).toContain('Save the file as UTF-8');
});
