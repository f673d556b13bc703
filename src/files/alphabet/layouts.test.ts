import { describe, expect, it } from 'vitest';
import { holdsResults } from './holdsResults';
import { readAlphabet } from './readAlphabet';
import { rowsFile } from './writeRows';

describe('columns that are named I and Q are complex points', () => {
  it.each([
    'I,Q\n1,2\n-3,0.5',
    'Q;I;\n2;1;\n0,5;-3;',
    '# I Q\n1 2\n-3 0.5',
    '# 16-APSK, Re(x) Im(x)\n1 2\n-3 0.5',
    '% 16-APSK, real and imaginary parts\nX = [1 2; -3 0.5];',
    'Ring one\nIn-phase Quadrature\n1 2\n-3 0.5',
    'index,bits,Re(x),Im(x),remark\n0,00,1,2,inner ring\n1,01,-3,0.5,outer',
    '```\n| real | imag |\n|---|---|\n| 1 | 2 |\n| -3 | 0.5 |\n```',
  ])('%j', (text) => {
    const summary = '2 symbols on 1 antenna, from I and Q columns';
    expect(readAlphabet(text)).toMatchObject({ symbols: '1+2j,-3+0.5j', summary });
  });

  it('on as many antennas as there are pairs', () => {
    expect(readAlphabet('re1,re0,im1,im0\n1,2,3,4\n0,1,0,0').symbols).toBe('1+3j:2+4j,0:1');
  });

  it('unless the user chooses rows', () => {
    expect(readAlphabet('I,Q\n1,2\n-3,0.5', 'rows').symbols).toBe('1:2,-3:0.5');
  });
});

const offered = (text) => readAlphabet(text).offers.map(({ layout }) => layout);

it.each([
  ['1 2\n-3 0.5', ['rows', 'iq']],
  ['# I think Q is 4\n1 2\n-3 0.5', ['rows', 'iq']],
  ['x,y\n1,1\n-1,1', ['rows', 'iq']],
  ['1. 0. 3. 1.\n-1. 2. 0.5 2.', ['rows', 'iq']],
  ['np.array([[1, 1], [1, -1], [-1, 0]]) / 2', ['rows', 'iq']],
  ['0 3\n1 2\n2 4', ['rows', 'iq', 'indices']],
  ['1 2 4\n1 3 5', ['rows', 'indices']],
  ['tx_a,tx_b\n1,2\n1,3', ['rows', 'indices']],
  ['0 0 0\n1 2i 3\n0 0 0', ['columns']],
  ['1\n2\n1 2', ['indices']],
])('%j is not used until its reading is chosen', (text, layouts) => {
  expect(readAlphabet(text).symbols).toBeNull();
  expect(offered(text)).toEqual(layouts);
  for (const { layout, symbols } of readAlphabet(text).offers)
    expect(readAlphabet(text, layout).symbols).toBe(symbols);
});

it.each([
  ['1 0\n0 1', '10,01'],
  ['[1 1; 0 1] / 2', '0.5:0.5,0:0.5'],
  ['[[1+0j, 0], [-1+0j, 0]]', '1:0,-1:0'],
  ['1 2 -1\n3 0.5 0', '1:2:-1,3:0.5:0'],
  ['tx1,tx0\n1,0\n-1,0', '1:0,-1:0'],
  ['1:0,-1:2', '1:0,-1:2'],
  [rowsFile('1:2,3:4'), '1:2,3:4'],
])('%j needs no question', (text, symbols) => expect(readAlphabet(text).symbols).toBe(symbols));

it.each([
  ['0,1,2,3\n0,0,1,1\n0,1,0,1\n1,1,0,0', 'rows', '0011,0101,1100'],
  [',0,1,2\n0,0,1,1\n1,1,0,1', 'rows', '011,101'],
  ['   0  1  2\n0  0  1  1\n1  1  0  1', 'rows', '011,101'],
  ['0,1\n0.5,0.5\n-0.5,0.5\n1.0,0.0', 'iq', '0.5+0.5j,-0.5+0.5j,1'],
  ['0,1\n1,1\n-1,1\n1,-1\n-1,-1', 'iq', '1+1j,-1+1j,1-1j,-1-1j'],
  ['0\n(1+1j)\n(1-1j)', 'rows', '1+1j,1-1j'],
  ['0,1\n0,1\n0,2', 'indices', '011,101'],
  ['0,1\n1,0\n1,1', 'rows', '01,10,11'],
  ['0,1\n1,0\n-1,0\n0,-1', 'iq', '1j,1,-1,-1j'],
  ['0,1,2\n0,1,3\n1,2,3', 'indices', '0111,1011,1110'],
] as const)('pandas’ numbers for rows and columns are no symbol in %j', (text, layout, symbols) => {
  expect(readAlphabet(text, layout).symbols).toBe(symbols);
});

it.each([
  ['columns', '[1 2 3; 0 1i 0]', '1:0,2:1j,3:0', '3 symbols on 2 antennas, from columns'],
  ['columns', '0011\n0101', '00,01,10,11', '4 symbols on 2 antennas, from columns'],
  ['iq', '1 2 0 0\n0 0 3 -4', '1+2j:0,0:3-4j', '2 symbols on 2 antennas, from I and Q columns'],
  ['indices', '0 1\n0 3', '0011,1001', '2 symbols on 4 antennas, from antenna numbers'],
  ['indices', '1 2\n3', '011,100', '2 symbols on 3 antennas, from antenna numbers'],
  [null, 'np.array([2, 1j, -2])', '2,1j,-2', '3 symbols on 1 antenna, from a flat list'],
  [null, 'x = -3:2:3;', '-3,-1,1,3', '4 symbols on 1 antenna, from a flat list'],
  [null, '0011,0101', '0011,0101', '2 symbols on 4 antennas, from rows'],
] as const)('as %s, reads %j', (layout, text, symbols, summary) => {
  expect(readAlphabet(text, layout)).toMatchObject({ symbols, summary });
});

it.each([
  ['iq', '1 2 3\n4 5 6', 'row 1 is no pair of real numbers'],
  ['indices', '1 2\n2 2', 'row 2 is no list of antennas'],
  ['indices', '1 2\n2 65', 'past the limit of 64'],
  ['columns', '1 2 1\n0 1 0', 'column 3 is the same symbol as column 1'],
] as const)('as %s, refuses %j', (layout, text, cause) => {
  expect(readAlphabet(text, layout).problem).toContain(cause);
});

it.each([
  ["X = [1 2i; 0 3]'; % it's turned", '1:0,-2j:3'],
  ["[1 2i; 0 3].'", '1:0,2j:3'],
  ['import numpy as np\nX = np.array([[1, 2j], [0, 3]], dtype=complex).T\nprint(X)', '1:0,2j:3'],
  ["X = [1 2i; 0 3];\nX = X.';", '1:0,2j:3'],
  ['X = 1/sqrt(4) * [1 2i; 0 3]', '0.5:1j,0:1.5'],
  ['X = array([\n  [1, 2j],\n  [0, 3],\n]) / 4**0.5', '0.5:1j,0:1.5'],
  ['Nt = 4; a = 3;\nX = [1 2i; 0 a] ./ sqrt(Nt);', '0.5:1j,0:1.5'],
  ['x = exp(1j*pi/2 * (0:3));', '1,1j,-1,-1j'],
])('does what %j says to its matrix', (text, symbols) => expect(readAlphabet(text).symbols).toBe(symbols));

it.each([
  ['EbN0,SER\n0,0.1\n2,0.01', true],
  ['Eb/N0 (dB)\tGSSK\n0\t0.1', true],
  ['# snr A\n0 0.1', true],
  ['ber = [0.1, 0.01]', true],
  ['% The lowest BER at a high SNR\n1 0\n0 1', false],
  ['x = [1 -1]', false],
  ['Ps = [1 0; 0 1]', false],
  ['Ps = [0.7 0.7; -0.7 0.7]', false],
  ['Ps = [0.1 0.01]', true],
  ['sep=,\n0.5,0\n0,0.5', false],
  ['bits,symbol,probability,settings_ebn0\n0,01,0.5,', false],
])('%j holds results: %s', (text, expected) => expect(holdsResults(text)).toBe(expected));
