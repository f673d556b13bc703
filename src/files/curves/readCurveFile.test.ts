import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { read } from '../../../fixtures/readText';
import { Refusal } from '../../settings/refusal';
import { checkSize, MOST_BYTES } from './limits';

describe('refusals give the line and the cause', () => {
  test.each([
    ['an empty file', ' \n', /empty/],
    ['a header alone', 'x,A\n', /^Line 1: .*not a pair of numbers/],
    ['comments alone', '# 0,0.1', /^Line 1: .*only comments/],
    ['one column', 'A\n0.1\n0.01', /no x/],
    ['one vector', '0.1 0.01 0.001', /no x/],
    ['a mistyped rate', 'x,A\n0,0.1\n\n2,O.01\n4,0.001', /^Line 4: “O.01” is not a number/],
    ['a mistyped first x', 'x,A,B\n(4),0.1,0.2\n2,0.01,0.1\n4,0.001,0.1', /^Line 2: “\(4\)”/],
    ['a mistyped first x and no header', '4x,0.1\n6,0.01\n8,0.001', /^Line 1: “4x”/],
    ['a mistyped last x', 'x,A\n0,0.1\n2,0.01\n4o,0.001', /^Line 4: “4o”/],
    ['an x column of text', 'snr,frames,A\n(4),100,0.1\n(2),900,0.01', /^Line 2: “\(4\)”/],
    ['a mistyped x in a row', 'snr,(4),(2),0\nA,0.1,0.01,0.001\nB,0.2,0.02,0.002', /^Line 1: “\([24]\)”/],
    ['a line after a two-line name', 'x,"A\nB"\n0,0.1\n2,bad', /^Line 4: “bad”/],
    ['commas in both roles', 'x,A\n0,0,1\n2,0,01', /^Line 2: .*3 cells.*decimal commas/],
    ['commas in both roles and no header', '-4,2,03E-02\n-2,3,48E-03', /^Line 1: .*commas are decimal/],
    ['unmarked percentages', 'x,A\n0,12\n2,0.5', /^Line 2: “12” is above 1/],
    ['logarithms', 'x,ser\n0,-1\n2,-2.5', /logarithms[^]*lines 2, 3/],
    ['an x that is not in dB', 'SNR (linear),A\n1,0.1\n10,0.01', /not in dB/],
    ['an open quote', 'x,A\n0,0.1\n2,"0.01\n4,0.001', /^Line 3: a quotation mark/],
    ['two sweeps in one column', '0 0.1\n2 0.01\n0 0.2\n2 0.02', /^Line 3: x starts again/],
    ['a gap that spaces hide', 'x A B\n0  0.1  0.2\n2 0.010000000', /^Line 3: a cell is missing/],
    ['a short row of a spaced curve', 'snr 0 2 4\nA 0.1 0.01', /^Line 2: the row is shorter/],
    ["MATLAB's scale factor", '  1.0e-03 *\n  0 0.5\n  2 0.1', /^Line 1: MATLAB has scaled/],
    ['a zip archive that is no workbook', 'PK\x03\x04', /no whole xlsx workbook/],
    ['a MAT file in HDF5', 'MATLAB 7.3 MAT-file', /save -v7/],
    ['JSON that is cut short', '{ "points": [[0, 0.1]', /JSON is cut short/],
    ['binary data', 'x,A and more text\n0,0.1\x01', /^Line 2: .*binary/],
  ])('%s', async (_, text, message) => {
    await expect(read(text)).rejects.toThrow(Refusal);
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe('limits', () => {
  const table = (rows, rates) => Array.from({ length: rows }, (_, x) => `${x},${rates}`).join('\n');

  test('5 MB is the most', async () => {
    expect(() => checkSize(5_000_000)).not.toThrow();
    expect(() => checkSize(5_000_001)).toThrow(/5 MB/);
    await expect(read(new Uint8Array(MOST_BYTES + 1))).rejects.toThrow(/5 MB/);
  });

  test('100,000 points are the most, over all curves', { timeout: 30_000 }, async () => {
    expect((await read(table(100_000, '0.1'))).curves[0].points).toHaveLength(100_000);
    await expect(read(table(100_001, '0.1'))).rejects.toThrow(/100,000 points/);
    await expect(read(`x,ser,ber\n${table(50_001, '0.1,0.2')}`)).rejects.toThrow(/100,000 points/);
  });
});

describe('properties', () => {
  const rate = fc.double({ min: 1e-15, max: 0.999, noNaN: true });
  const x = fc.integer({ min: -3000, max: 8000 }).map((hundredths) => hundredths / 100);
  const style = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|', ' '),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    quotes: fc.boolean(),
    decimalMark: fc.constantFrom('.', ','),
    title: fc.constantFrom('', 'Run 2 of 3', '# seed 1, 4 antennas'),
    turned: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
  });

  test('a table reads back the same in every style', async () => {
    const rows = fc.uniqueArray(fc.tuple(x, rate, rate), { selector: ([x]) => x, minLength: 2 });
    const property = fc.asyncProperty(
      rows,
      style,
      async (rows, { decimalMark, title, turned, encoding, ...csv }) => {
        const cells = [
          ['Eb/N0', 'BER β', '<b>SER'],
          ...rows.map((row) => row.map((n) => String(n).replace('.', decimalMark))),
        ];
        const table = turned ? cells[0].map((_, column) => cells.map((row) => row[column])) : cells;
        const sorted = rows.toSorted(([a], [b]) => a - b);
        expect(
          (await read(Buffer.from(`\ufeff${title}${csv.newline}${Papa.unparse(table, csv)}`, encoding)))
            .curves,
        ).toEqual([
          { name: 'BER β', points: sorted.map(([x, y]) => [x, y]) },
          { name: '<b>SER', points: sorted.map(([x, , y]) => [x, y]) },
        ]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('any jumble gives points that a log axis can show, or a refusal', async () => {
    const pieces = [
      '0',
      '2',
      '-4',
      '0.1',
      '1e-3',
      'x',
      'snr',
      'A',
      'NaN',
      '(dB)',
      'ber = ',
      '...',
      '\\addplot table',
      ...',,;\t  \n\n\n"#%|{}[]():='.split(''),
    ];
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }),
      async (parts) => {
        let curves;
        try {
          ({ curves } = await read(parts.join('')));
        } catch (error) {
          if (error instanceof Refusal) return true;
          throw error;
        }
        const points = curves.flatMap((curve) => curve.points);
        return points.length > 0 && points.every(([x, y]) => Number.isFinite(x) && y > 0 && y <= 1);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
