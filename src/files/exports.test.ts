import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { design, simulate } from '../../fixtures/helpers';
import { read as readCurves } from '../../fixtures/readText';
import { scenario } from '../settings/presets';
import { alphabetCsv } from './alphabetFiles';
import { readCurveFile } from './curves/readCurveFile';
import { curvesCsv } from './curvesCsv';

test('exported curves read back whole, under names that a spreadsheet leaves as text', async () => {
  const change = { rf: 3 };
  const points = await simulate({ ...change, ebn0: [-4, 0] });
  const names = ['=1+1', '<b>', '50%_a, "b"', '<b>'];
  const csv = curvesCsv(
    names.map((name) => ({
      name,
      settings: scenario(change),
      design: design(change),
      simulated: points,
      formulas: [],
    })),
    { metric: 'ser', settings: { noise: 'paper' }, link: 'https://example.org/#v=1&rf=3' },
  );
  expect(Papa.parse(csv, { header: true }).data[0]).toMatchObject({
    curve: "'=1+1",
    ebn0: '-4',
    ser_low: String(points[0].ser.low),
    settings_rf: '3',
    link: 'https://example.org/#v=1&rf=3',
  });
  expect((await readCurves(new TextEncoder().encode(csv), { y: 'ber' })).curves).toEqual(
    ['=1+1', '<b>', '50%_a, "b"', '<b> (2)'].map((name) => ({
      name,
      points: points.map(({ ebn0, ber }) => [ebn0, ber.value]),
    })),
  );
});

test('the file has its overlays, and reads back as it was drawn', async () => {
  const simulated = await simulate({ ebn0: [-4, 0] });
  const own = { name: 'EE-HSSK', settings: scenario({}), design: design({}), simulated, formulas: [] };
  const overlay = {
    name: 'SER by theory',
    points: [
      { x: 1, y: 0.02 },
      { x: 3, y: 0.004 },
    ],
  };
  const plot = { metric: 'ber', settings: { noise: 'paper' }, link: 'link' };
  const read = (curves) => readCurveFile(new TextEncoder().encode(curvesCsv(curves, plot)));
  const back = {
    name: 'SER by theory',
    metric: 'ber',
    points: [
      [1, 0.02],
      [3, 0.004],
    ],
  };
  expect(await read([own, overlay])).toMatchObject({
    curves: [
      { name: 'EE-HSSK', metric: 'ber', points: simulated.map(({ ebn0, ber }) => [ebn0, ber.value]) },
      back,
    ],
    hints: { noise: 'paper' },
  });
  expect(await read([overlay])).toMatchObject({ curves: [back], hints: { noise: 'paper' } });
  const [released] = String(readFileSync('fixtures/exported-v1.csv')).slice(1).split('\r\n');
  expect(curvesCsv([own], plot).split('\r\n')[0].split(',')).toEqual(
    expect.arrayContaining(released.split(',')),
  );
  expect(() => curvesCsv([], plot)).toThrow('no results');
});

test('a file that the page of version 1 exported still opens whole', async () => {
  const bytes = readFileSync('fixtures/exported-v1.csv');
  const rows = Papa.parse(String(bytes), { header: true, skipEmptyLines: true }).data;
  const read = (await readCurves(bytes, { y: 'fer' })).curves.flatMap(({ name, points }) =>
    points.map((point) => [name, ...point]),
  );
  expect(read).toHaveLength(12);
  expect(read).toEqual(rows.map(({ curve, ebn0, fer }) => [curve, Number(ebn0), Number(fer)]));
});

test('an alphabet keeps its leading zeros in a spreadsheet', () => {
  const change = { nt: 5, rf: 3, rate: 3 };
  const { data } = Papa.parse(alphabetCsv(scenario(change), design(change), 'link'), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data).toHaveLength(15);
  expect(data[0]).toMatchObject({
    bits: '="00"',
    symbol: '="00001"',
    probability: '0.25',
    settings_nt: '5',
    link: 'link',
  });
});
