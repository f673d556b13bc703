import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { read, summary } from '../../../../fixtures/readText';
import { Refusal } from '../../../settings/refusal';

const fixture = (name) => readFileSync(new URL(`../../../../fixtures/curves/${name}`, import.meta.url));

describe('a MAT file', () => {
  // Written by SciPy's savemat, without compression.
  const STRUCT = fixture('struct.mat');
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const compressed = (element) => {
    const packed = deflateSync(element);
    return Buffer.concat([words(15, packed.length), packed]);
  };
  const file = (...elements) => Buffer.concat([STRUCT.subarray(0, 128), ...elements]);
  /** A row of zeros called `x`, stored in one byte each. */
  const zeros = (length) =>
    Buffer.concat([
      words(14, 48 + length, 6, 8, 6, 0, 5, 8, 1, length, 0x10001, 120, 2, length),
      Buffer.alloc(length),
    ]);

  test('gives the integers and singles of a struct, and names what it leaves out', async () => {
    expect(await summary(STRUCT)).toEqual(['ber 1: -2,0.1 0,0.01 2,0.001', 'ber 2: -2,0.2 0,0.02 2,0.002']);
    expect((await read(STRUCT)).notes).toEqual([expect.stringContaining('“H”, “cube”')]);
  });

  test('passes over a variable that would unpack to more than the limit', async () => {
    const bytes = Buffer.concat([STRUCT, compressed(zeros(6_000_000))]);
    expect(await summary(bytes)).toEqual(await summary(STRUCT));
  });

  test.each([
    ['cut short', STRUCT.subarray(0, -20), /cut short or damaged/],
    [
      'cut short in a compressed variable',
      fixture('more/workspace.mat').subarray(0, 200),
      /cut short or damaged/,
    ],
    ['too large once unpacked', file(compressed(zeros(6_000_000))), /unpacks to more than 5 MB/],
    // As SciPy's savemat writes it with format='4'.
    [
      'of version 4',
      Buffer.concat([words(0, 1, 1, 0, 4), Buffer.from('snr\0'), words(0, 0)]),
      /version 4.*save -v7/,
    ],
    ['too long', file(compressed(zeros(100_008))), /100,000 points/],
  ])('is refused when %s', async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });
});

// Saved by Octave 7.3, with short text and a sparse logical matrix before a struct of cell arrays.
test.each(['octave-irregular.txt', 'octave-irregular-v6.mat', 'octave-irregular-v7.mat'])(
  '%s gives its curves alone',
  async (name) => {
    expect(await summary(fixture(name))).toEqual([
      'ber{1}: 0,0.1 2,0.01 4,0.001',
      'ber{2}: 5,0.2 7,0.02 9,0.002',
    ]);
  },
);

test.each(['more/workspace.mat', 'more/workbook.xlsx'])(
  'no flipped bit changes a point of %s',
  async (name) => {
    const bytes = fixture(name);
    const right = await summary(bytes);
    const start = name.endsWith('mat') ? 128 : bytes.indexOf('xl/worksheets/sheet1.xml');
    let refused = 0;
    for (let at = start; at < Math.min(bytes.length, start + 500); at += 2) {
      const flipped = Buffer.from(bytes);
      flipped[at] ^= 1 << (at % 7);
      const outcome = await summary(flipped).catch((error) => error);
      if (outcome instanceof Refusal) refused++;
      else expect(outcome).toEqual(right);
    }
    expect(refused).toBeGreaterThan(100);
  },
);

describe('a workbook', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const PARTS = unzipSync(fixture('more/workbook.xlsx'));
  const edit = (name, from, to) => strToU8(strFromU8(PARTS[name]).replace(from, to));
  const withSheet = (from, to) => Buffer.from(zipSync({ ...PARTS, [SHEET]: edit(SHEET, from, to) }));

  test('gives the saved value of a formula, which is not evaluated', async () => {
    const [first] = await summary(withSheet('<v>0.2</v>', '<f>1/2</f><v>0.3</v>'));
    expect(first).toBe('GSSK: 0,0.3 2,0.06 4,0.009 6,0.0007');
  });

  test.each([
    ['0.000%', 0.1],
    ['0.0&quot;%&quot;', 0.001],
    [String.raw`0.0\%`, 0.001],
  ])('reads 0.1 in the format %s under “SER (%)”', async (format, rate) => {
    const parts = unzipSync(fixture('misread/percent-twice.xlsx'));
    const styles = strFromU8(parts['xl/styles.xml'])
      .replace(
        /<numFmts.*?(<\/numFmts>|count="0" ?\/>)/,
        `<numFmts><numFmt numFmtId="170" formatCode="${format}"/></numFmts>`,
      )
      .replaceAll(/<xf numFmtId="[1-9]\d*"/g, '<xf numFmtId="170"');
    const { curves } = await read(zipSync({ ...parts, 'xl/styles.xml': strToU8(styles) }));
    expect(curves[0].points[0]).toEqual([0, rate]);
  });

  const withSecondSheet = (sheet) => {
    const relations = 'xl/_rels/workbook.xml.rels';
    return zipSync({
      ...PARTS,
      'xl/worksheets/sheet2.xml': sheet,
      'xl/workbook.xml': edit(
        'xl/workbook.xml',
        /<sheet .*?>/,
        (first) => first + first.replace('"Sheet"', '"Coded"').replace('rId1', 'rId9'),
      ),
      [relations]: edit(
        relations,
        /<Relationship .*?>/,
        (first) => first + first.replace('sheet1', 'sheet2').replace('rId1', 'rId9'),
      ),
    });
  };

  test('reads cells and rows that have no address', async () => {
    const bytes = withSheet(/(?<=<(c|row)) r="\w+"/g, '');
    expect(await summary(bytes)).toEqual(await summary(fixture('more/workbook.xlsx')));
  });

  test('does not put a sheet of Eb/N0 and a sheet of SNR on one axis', async () => {
    const bytes = withSecondSheet(edit(SHEET, /<c r="B3".*?<\/c>/, '<c r="B3" t="str"><v>SNR</v></c>'));
    await expect(read(bytes)).rejects.toThrow(/some against “SNR”, which are different axes/);
  });

  test('names the curves of like sheets after the sheets', async () => {
    const bytes = withSecondSheet(PARTS[SHEET]);
    expect((await read(bytes)).curves.map(({ name }) => name)).toEqual([
      'Sheet GSSK',
      'Sheet HSSK',
      'Coded GSSK',
      'Coded HSSK',
    ]);
  });

  test('is refused when it unpacks to too much, whatever size it declares', async () => {
    const bytes = withSheet('<sheetData>', `<sheetData>${' '.repeat(6_000_000)}`);
    await expect(read(bytes)).rejects.toThrow(/unpacks to more than 5 MB/);
    // The size stands 8 bytes before the name in a file's own header, and 22 before it in the directory.
    bytes.writeUInt32LE(1000, bytes.indexOf(SHEET) - 8);
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(SHEET) - 22);
    await expect(read(bytes)).rejects.toThrow(/damaged/);
  });

  test('is refused when one far cell makes the sheet vast', async () => {
    const far = '<row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData>';
    await expect(read(withSheet('</sheetData>', far))).rejects.toThrow(/100,000 points/);
  });
});
