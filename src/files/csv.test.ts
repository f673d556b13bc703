import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { read } from '../../fixtures/readText';
import { curvesCsv } from './curvesCsv';

const NAMES = ['run;=1+1;', 'a; +1', 'a;"=1"', "a;'=1", 'a\t@SUM(1)', 'a\n-1', '=1;=2', 'plain; text'];
const LINK = 'https://example.org/#v=2&overlay=ser;paper;-4:0.1;run;-A1';
const points = [{ x: 0, y: 0.1 }];
const csv = curvesCsv(
  NAMES.map((name) => ({ name, points })),
  { metric: 'ser', settings: { noise: 'paper' }, link: LINK },
);

test.each([',', ';', '\t'])('no cell is a formula to a spreadsheet that splits at %j', (delimiter) => {
  const cells = csv.split(/\r?\n/).flatMap((line) => line.split(delimiter));
  expect(cells.filter((cell) => /^[" ]*[-=+@]/.test(cell))).toEqual([]);
});

test('the names and the link come back as they were', async () => {
  expect((await read(csv)).curves.map(({ name }) => name)).toEqual(NAMES);
  const [{ link }] = Papa.parse<{ link: string }>(csv, { header: true }).data;
  expect(decodeURIComponent(link)).toBe(LINK);
});
