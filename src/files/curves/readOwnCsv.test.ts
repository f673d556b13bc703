import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readCurves } from './readCurves';

const SAMPLE = readFileSync(new URL('../../../fixtures/curves/own-v1.csv', import.meta.url), 'utf8');
const read = (text, metric) => readCurves(new TextEncoder().encode(text), metric);
const write = (rows) => Papa.unparse(rows, { escapeFormulae: true });
const point = { ebn0: 0, method: 'count', ser: 0.1, settings_scheme: 'ee-hssk', settings_noise: 'textbook' };

test.each([
  [undefined, 'ser', [0.0203, 0.00348], [0.00622, 0.000889]],
  ['fer', 'fer', [0.401, 0.0835], [0.158, 0.0243]],
  ['ferArq', 'ferArq', [0.395, 0.0812], [0.071, 0.0105]],
  ['ber', 'ber', [0.0104, 0.00177], [0.0412, 0.00633]],
])('asked for %s, reads the column %s', (asked, metric, first, second) => {
  const { curves, notes, guess } = read(SAMPLE, asked);
  const points = (rates) => [-4, -2].map((x, at) => [x, rates[at]]);
  expect(curves).toEqual([
    { name: 'GSSK, 4 bits', points: points(first) },
    { name: '=1+1', points: points(second) },
  ]);
  expect(guess).toEqual({ x: 'ebn0', noise: 'paper', metric });
  expect(notes.join(' ')).toMatch(
    new RegExp(`column “${metric}”.*1 row.*empty.*line 4.*1 row.*empty.*line 7`),
  );
});

test.each([';', '\t'])('reads the same once a spreadsheet has saved it with %j', (delimiter) => {
  const [header, ...rows] = Papa.parse(SAMPLE.trim()).data;
  const localised = rows.map((row) =>
    row.map((cell) => (Number(cell) ? cell.replace('.', ',').toUpperCase() : cell)),
  );
  const saved = Papa.unparse([header.map((name) => name.toUpperCase()), ...localised], { delimiter });
  expect(read(saved, 'ferArq')).toEqual(read(SAMPLE, 'ferArq'));
});

test("the command's one curve takes the name of its scheme", () => {
  expect(read(write([{ ...point, seconds: 0.01 }]))).toMatchObject({
    curves: [{ name: 'EE-HSSK', points: [[0, 0.1]] }],
    guess: { noise: 'textbook' },
  });
});

test('names come back as they were given', () => {
  const names = [
    '=1+1',
    '+a',
    '-3 dB',
    '@a',
    '\ta',
    '\ra',
    "'a",
    '#1',
    '% b',
    '__proto__',
    '4',
    'a, "b"\nc',
    'Total',
    '\\addplot table',
  ];
  const { curves } = read(write(names.map((curve) => ({ curve, ...point }))));
  expect(curves.map((curve) => curve.name)).toEqual(names);
});

test('curves under two noise conventions give no guess', () => {
  const { guess, notes } = read(write([point, { ...point, ebn0: 2, settings_noise: 'paper' }]));
  expect(guess.noise).toBeNull();
  expect(notes.join()).toContain('noise convention');
});

test('a row of totals is no curve', () => {
  const { curves, notes } = read(
    write([
      { curve: 'A', ...point },
      { curve: 'Total', ebn0: 0, ser: 0.1 },
    ]),
  );
  expect(curves).toHaveLength(1);
  expect(notes.join()).toContain('1 row of totals (line 3)');
});

test('a missing column, a cut row and a run without errors are refused', () => {
  expect(() => read(write([point]), 'ber')).toThrow(/^Line 1: .*no column “ber”/);
  expect(() => read(`${SAMPLE}A,4,count,errors,10,250,0.00`)).toThrow(/^Line 8: .*cut short/);
  expect(() => read(write([{ ...point, ser: null }]))).toThrow(/^Line 2: no row has a value/);
});
