import { describe, expect, it } from 'vitest';
import { writeSymbols } from '../../model/schemes/parseSymbols';
import { designOf } from '../../settings/feasibility';
import { defaultSettings } from '../../settings/settings';
import { alphabetCsv } from '../alphabetFiles';
import { readAlphabet as read } from './readAlphabet';
import { alphabetText } from './readMatrix';
import { writeRows } from './writeRows';

function readAlphabet(text, layout?) {
  const { symbols, problem } = read(text, layout);
  if (problem !== null) throw new Error(problem);
  return symbols;
}
const readAlphabetFile = (bytes) => readAlphabet(alphabetText(bytes));

describe('rows of 0 and 1', () => {
  it.each([
    ['words', '001\r\n010\r\n110\r\n'],
    ['a link’s list', '001,010,110'],
    ['Python strings', "['001', '010', '110']"],
    ['cells', '0\t0\t1\n0\t1\t0\n1\t1\t0'],
    ['CSV with a header', 'tx2,tx1,tx0\n0,0,1\n0,1,0\n1,1,0'],
    ['CSV with semicolons', '0;0;1\n0;1;0\n1;1;0'],
    ['a MATLAB literal', 'X = [0 0 1; 0 1 ...\n 0\n 1, 1, 0]; % mine'],
    ['MATLAB’s logicals', '>> X\n\nX =\n\n  3×3 logical array\n\n   0   0   1\n   0   1   0\n   1   1   0\n'],
    ['NumPy’s floats, wrapped', '[[0. 0.\n  1.]\n [0. 1.\n  0.]\n [1. 1.\n  0.]]'],
    ['NumPy’s booleans', 'array([[False, False,  True],\n [False,  True, False],\n [ True,  True, False]])'],
    ['MATLAB’s Live Editor', 'X = 3×3\n     0     0     1\n     0     1     0\n     1     1     0'],
    ['CSV under Excel’s hint', 'sep=,\r\n0,0,1\r\n0,1,0\r\n1,1,0'],
    ['tuples', '[(0, 0, 1), (0, 1, 0), (1, 1, 0)]'],
  ])('reads %s', (_, text) => expect(readAlphabet(text)).toBe('001,010,110'));
});

describe('complex rows', () => {
  const expected = '1:0,0.5-0.25j:-1j,0:-0.125+1j';
  it.each([
    ['a link’s list', expected],
    ['its own rows', writeRows(expected)],
    [
      'NumPy’s print',
      '[[ 1.   +0.j    0.   +0.j  ]\n [ 0.5  -0.25j -0.   -1.j  ]\n [ 0.   +0.j   -0.125+1.j  ]]',
    ],
    [
      'NumPy’s repr',
      'array([[ 1.   +0.j  ,  0.   +0.j  ],\n [ 0.5  -0.25j, -0.   -1.j  ],\n [ 0.   +0.j  , -0.125+1.j  ]], dtype=complex64)',
    ],
    ['Python lists', '[[(1+0j), 0j], [(0.5-0.25j), (-0-1j)], [0j, np.complex128(-0.125+1j)]]'],
    [
      'savetxt',
      ' (1.0e+00+0.0e+00j)  (0.0e+00+0.0e+00j)\n (5.0e-01+-2.5e-01j)  (-0.0e+00-1.0e+00j)\n (0+0j) (-1.25e-01+1.0e+00j)',
    ],
    ['a MATLAB literal', '[1 0; 0.5-0.25i -1i; 0 -0.125 + i]'],
    [
      'MATLAB’s blocks and common factor',
      'ans =\n\n   1.0e-01 *\n\n  Column 1\n\n  10.0000 + 0.0000i\n   5.0000 - 2.5000i\n   0.0000 + 0.0000i\n\n  Column 2\n\n   0.0000 + 0.0000i\n   0.0000 -10.0000i\n  -1.2500 +10.0000i\n',
    ],
    [
      'Octave’s print',
      'X =\n\n   1.0000 +      0i        0 +      0i\n   0.5000 - 0.2500i  -0 - 1.0000i\n   0 + 0i  -0.1250 + 1.0000i',
    ],
    [
      'Octave’s save',
      '# name: X\n# type: complex matrix\n (1,0) (0,0)\n (0.5,-0.25) (-0,-1)\n (0,0) (-0.125,1)',
    ],
    ['savetxt with commas', ' (1+0j), (0+0j)\n (0.5-0.25j), (0-1j)\n (0+0j), (-0.125+1j)'],
    ['products with j', 'CB(:,:,1) = [1 0; 0.5-1j*0.25 -1*i;...\n 0 complex(-1/8, 1)];'],
    ['decimal commas', '1;0\n0,5-0,25i;-i\n0;-0,125+i'],
  ])('reads %s', (_, text) => expect(readAlphabet(text)).toBe(expected));

  it('keeps a real entry apart from an imaginary one after it', () => {
    expect(readAlphabet('0.5 -0.5j\n1.5 -1.5j')).toBe('0.5:-0.5j,1.5:-1.5j');
    expect(readAlphabet('[[0.5 -0.5j] [1 0]]')).toBe('0.5:-0.5j,1:0');
  });

  it('reads a column as the points of one antenna', () => {
    expect(readAlphabet('  0.7071 + 0.7071i\n -0.7071 - 0.7071i')).toBe('0.7071+0.7071j,-0.7071-0.7071j');
  });
});

describe('what Octave packs when it saves', () => {
  const saved = (type, body) => `# Created by Octave 7.3.0\n# name: X\n# type: ${type}\n${body}\n\n\n`;
  it.each([
    ['diagonal matrix', '# rows: 3\n# columns: 3\n1\n1\n1', '100,010,001'],
    ['complex diagonal matrix', '# rows: 2\n# columns: 2\n(0,1)\n(2,-1)', '1j:0,0:2-1j'],
    ['sparse matrix', '# nnz: 3\n# rows: 2\n# columns: 3\n2 1 1\n2 2 1\n1 3 1', '001,110'],
    ['int8 matrix', '# ndims: 2\n 2 3\n 0\n 1\n 0\n 1\n 1\n 0', '001,110'],
  ])('reads a %s', (type, body, symbols) => expect(readAlphabet(saved(type, body))).toBe(symbols));

  it('reads a header that is marked with percent signs', () => {
    const text = saved('sparse matrix', '# nnz: 3\n# rows: 2\n# columns: 3\n2 1 1\n2 2 1\n1 3 1');
    expect(readAlphabet(text.replaceAll('#', '%'))).toBe('001,110');
  });

  it.each([
    [saved('matrix', ' 0 1\n 1 0') + saved('matrix', ' 1 1'), 'several variables'],
    [saved('permutation matrix', '# size: 2\n# orient: c\n2\n1'), 'Save full(X)'],
    [saved('matrix', '# ndims: 3\n 1 1 2\n 0\n 1'), '3 dimensions'],
    [saved('int8 matrix', '# ndims: 2\n 2 2\n 0\n 1\n 1'), 'a part may be missing'],
    [saved('sparse matrix', '# nnz: 1\n# rows: 2\n# columns: 2\n3 1 1'), 'do not fit its size'],
    [
      saved('sparse matrix', '# nnz: 1\n# rows: 99999\n# columns: 99999\n1 1 1'),
      'the limit is 4096 symbols on 64',
    ],
    ['Compressed Column Sparse (rows = 2, cols = 2, nnz = 1 [25%])\n\n  (2, 1) -> 1', 'Print full(X)'],
  ])('refuses %j', (text, cause) => expect(() => readAlphabet(text)).toThrow(cause));
});

it.each(['gssk', 'qsm'] as const)('reads the exported table of %s back, also in UTF-16', (scheme) => {
  const settings = { ...defaultSettings, scheme, nt: 8, order: 4 };
  const design = designOf(settings);
  const csv = Buffer.from(`\ufeff${alphabetCsv(settings, design, '#v=1')}`, 'utf16le');
  const read = designOf({ ...settings, scheme: 'custom', symbols: readAlphabetFile(csv) });
  expect(writeSymbols(read)).toBe(writeSymbols(design));
});

it.each([
  ['01\n10\n01', 'row 3 is the same symbol as row 1'],
  ['0 1\n1 0 0', 'row 2 is 3 long, but row 1 is 2 long'],
  ['1', 'entry 1 is the only symbol'],
  ['0 1 1', 'entry 3 is the same symbol as entry 2'],
  ['', 'there is no symbol'],
  ['0 0\n0 0', 'no row has any energy'],
  ['1 0\nNaN 1', 'row 2 has “NaN”'],
  ['1 0\n1e999 1', 'row 2 has “1e999”'],
  ['011\n012', 'row 2 has “012”'],
  ['1,0,1\n1,,0', 'row 2 has an empty entry'],
  ['[[1 0]\n ...\n [0 1]]', 'entries were left out'],
  ['[[1 0],\n [1 1],\n ...,\n [0 1]]', 'entries were left out'],
  ['[[1 0]\n [0 1]\n [1 1', 'never closed'],
  ['[[[1],[0]],[[0],[1]]]', 'three dimensions'],
  ['X = [1 0; 0 1] / norm(Y);', '“/ norm(Y)” stands outside'],
  ['X = [1 0; 0 2]^2', '“^2” stands outside'],
  ["X = [1 0; 0 2];\nY = X';", "“Y = X'” stands outside"],
  ['X = [1 0; 0 2];\nX(1) = 3;', '“X(1) = 3” stands outside'],
  ['CB(:,:,1) = [1 0; 0 1];\nCB(:,:,2) = [1 1; 0 1];', 'several matrices'],
  ['[1 0; 0 process.exit(1)]', 'row 2 has “process.exit(1)”'],
  ['[1 0; 0 1] / 0', 'no finite number'],
  ['X = [1 0 1\n0 1]', 'row 2 is 2 long'],
  ['I,Q\nabout 1,1\n0,1\n1,0', 'row 1 has “about 1”'],
  ['I,Q\n#DIV/0!,1\n0,1\n1,0', '“#DIV/0!”'],
  ['Column 1\n1\n0\nColumn 2\n1', 'has 2 rows, and another has 1'],
])('refuses %j', (text, cause) => expect(() => readAlphabet(text)).toThrow(cause));

it('refuses too many rows, and too many bytes', () => {
  const rows = Array.from({ length: 4097 }, (_, i) => i.toString(2).padStart(13, '0'));
  expect(() => readAlphabet(rows.join('\n'))).toThrow('row 4,097 is past the limit');
  expect(() => readAlphabetFile(new Uint8Array(16_000_001))).toThrow('16 MB');
  for (const gap of ['\n', ',', ' '])
    expect(() => readAlphabet(`1${gap}`.repeat(1_100_000))).toThrow('more numbers than 4096 symbols on 64');
});
