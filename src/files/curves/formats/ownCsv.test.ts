import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { preview, read } from '../../../../fixtures/readText';

const SAMPLE = readFileSync(new URL('../../../../fixtures/curves/own-v1.csv', import.meta.url), 'utf8');
const write = (rows) => Papa.unparse(rows, { escapeFormulae: true });
const point = { ebn0: 0, method: 'count', ser: 0.1, settings_scheme: 'ee-hssk', settings_noise: 'textbook' };

test.each([
  [undefined, 'ser', [0.0203, 0.00348], [0.00622, 0.000889]],
  ['fer', 'fer', [0.401, 0.0835], [0.158, 0.0243]],
  ['ferArq', 'ferArq', [0.395, 0.0812], [0.071, 0.0105]],
  ['ber', 'ber', [0.0104, 0.00177], [0.0412, 0.00633]],
])('asked for %s, reads the column %s', async (asked, metric, first, second) => {
  const { curves, notes, hints } = await preview(SAMPLE, { y: asked });
  const points = (rates) => [-4, -2].map((x, at) => [x, rates[at]]);
  expect(curves).toEqual([
    { name: 'GSSK, 4 bits', points: points(first), metric },
    { name: '=1+1', points: points(second), metric },
  ]);
  expect(hints).toEqual({ x: 'ebn0', noise: 'paper', metric });
  expect(notes.join(' ')).toMatch(new RegExp(`Read “${metric}”.*1 row.*empty.*line 4.*1 row.*empty.*line 7`));
});

test.each([';', '\t'])('reads the same once a spreadsheet has saved it with %j', async (delimiter) => {
  const [header, ...rows] = Papa.parse(SAMPLE.trim()).data;
  const localised = rows.map((row) =>
    row.map((cell) => (Number(cell) ? cell.replace('.', ',').toUpperCase() : cell)),
  );
  const saved = Papa.unparse([header.map((name) => name.toUpperCase()), ...localised], { delimiter });
  for (const y of [undefined, 'ferArq'])
    expect((await read(saved, { y })).curves).toEqual((await read(SAMPLE, { y })).curves);
});

test("the command's one curve takes the name of its scheme", async () => {
  expect(await preview(write([{ ...point, seconds: 0.01 }]))).toMatchObject({
    curves: [{ name: 'EE-HSSK', points: [[0, 0.1]] }],
    hints: { noise: 'textbook' },
  });
});

test('names come back as they were given', async () => {
  const names = [
    '=1+1',
    '+a',
    '-3 dB',
    '@a',
    '\ta',
    "'a",
    '#1',
    '% b',
    '__proto__',
    '4',
    'a, "b"\nc',
    'Total',
    '\\addplot table',
  ];
  const { curves } = await read(write(names.map((curve) => ({ curve, ...point }))));
  expect(curves.map((curve) => curve.name)).toEqual(names);
});

test('curves under two noise conventions give no hints', async () => {
  const { hints, notes } = await preview(write([point, { ...point, ebn0: 2, settings_noise: 'paper' }]));
  expect(hints.noise).toBeNull();
  expect(notes.join()).toContain('noise convention');
});

test('a row of totals is no curve', async () => {
  const { curves, notes } = await read(
    write([
      { curve: 'A', ...point },
      { curve: 'Total', ebn0: 0, ser: 0.1 },
    ]),
  );
  expect(curves).toHaveLength(1);
  expect(notes.join()).toContain('1 row of totals (line 3)');
});

test('a missing column, a cut row and a run without errors are refused', async () => {
  await expect(read(write([point]), { y: 'ber' })).rejects.toThrow(/^--y “ber” is not a column/);
  await expect(read(`${SAMPLE}A,4,count,errors,10,250,0.00`)).rejects.toThrow(/^Line 8: .*cut short/);
  await expect(read(write([{ ...point, ser: null }]))).rejects.toThrow(/^No row of “ser”/);
});

test('a row against the SNR per symbol reads back by its own rate', async () => {
  const row = {
    ...point,
    ebn0: 10,
    rate: 4,
    settings_energy: 'symbol',
    settings_frame: 100,
    settings_depth: 10,
  };
  const { curves } = await read(
    write([
      { curve: 'A', ...row, settings_fec: 'none' },
      { curve: 'B', ...row, settings_fec: 'conv' },
      { curve: 'C', ...row, settings_fec: 'none', settings_energy: 'frame' },
    ]),
  );
  // A block of 1,000 bits holds 494 of the message, beside a tail of 6.
  expect(curves.map(({ points }) => points[0][0].toFixed(2))).toEqual(['3.98', '7.04', '10.00']);
  await expect(read(write([{ ...row, rate: '' }]))).rejects.toThrow('lacks its rate');
});
