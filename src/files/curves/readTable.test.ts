import { describe, expect, test } from 'vitest';
import { readCurves } from './readCurves';

const read = (text) => readCurves(new TextEncoder().encode(text));
// prettier-ignore
const POINTS = [[-4, 0.25], [0, 0.003], [2.5, 0.00001]];

describe('one curve, however it is written', () => {
  test.each([
    ['commas', 'x,A\n-4,0.25\n0,0.003\n2.5,1e-5'],
    ['semicolons and decimal commas', 'x;A\n-4;0,25\n0;0,003\n2,5;1,0E-05\n'],
    ['tabs and decimal commas', 'x\tA\n-4\t0,25\n0\t0,003\n2,5\t0,00001\n'],
    ['spaces and decimal commas', 'x A\n-4,0 0,25\n0,0 0,003\n2,5 0,00001\n'],
    ['commas followed by tabs', 'x,\tA\n-4,\t0.25\n0,\t0.003\n2.5,\t1e-5'],
    ['a Markdown table', '| x | A |\n|---|--:|\n| -4 | .25 |\n| 0 | .003 |\n| 2.5 | 1e-5 |'],
    ['a declared separator', 'sep=;\r\nx;A\r\n-4;0,25\r\n0;0,003\r\n2,5;0,00001'],
    ['CR line ends', 'x,A\r-4,0.25\r0,0.003\r2.5,1e-5\r'],
    ['titles with numbers', 'Run 3, 4 x 4\nNt,4\n"Fig. 3" again\n\nx,A\n-4,0.25\n0,0.003\n2.5,1e-5'],
    ['a title with numbers, in spaces', 'Nt = 4 rho = 0.5\nx A\n-4 0.25\n0 0.003\n2.5 1e-5'],
    ['a title that names x', 'SNR sweep, run two\nPegel,A\n-4,0.25\n0,0.003\n2.5,1e-5'],
    ['comments', '% a "run\nx,A\n# 1,0.5\n-4,0.25 # first\n// more\n0,0.003\n2.5,1e-5'],
    ['a header in a comment', '# by me\n# snr A\n# seed 1\n-4 0.25\n0 0.003\n2.5 1e-5'],
    ['empty rows and columns', ';;;\n;x;;A;\n\n;-4;;0.25;\n;;;;\n;0;;0.003;\n;2.5;;1e-5;'],
    ['quoted and padded cells', '"x", "A"\n "-4" , "0,25"\n"0","0,003"\n"2,5", "1e-5" '],
    ['Unicode signs and spaces', 'x\u00a0A\n−4\u00a00.25\n0\u202f3e−3\n+2.5\u00a01e–5'],
    ['powers of ten and units', 'x;A\n-4 dB;25%\n0 dB;3×10⁻³\n2.5dB;10^-5'],
    ['Fortran exponents', 'x A\n-4. 2.5D-01\n0. 3.0D-03\n2.5 1.0d-05'],
    ['unsorted rows', 'x,A\n2.5,1e-5\n-4,0.25\n0,0.003'],
    ['x in a later column', 'A,EBN0_DB\n0.25,-4\n0.003,0\n1e-5,2.5'],
    ['an index column', ',ebn0,A\n0,-4,0.25\n1,0,0.003\n2,2.5,1e-5'],
    ['counts and timings', 'snr,errors,A,time (s)\n-4,300,0.25,0.1\n0,300,0.003,0.7\n2.5,12,1e-5,9.5'],
    ['a unit in a spaced header', 'Eb/N0 (dB) A\n-4 0.25\n0 0.003\n2.5 1e-5'],
    ['named rows', 'Title\nEb/N0;-4;0;2,5\nA;0,25;0,003;0,00001'],
    ['rows under other names', 'Pegel,-4,0,2.5\nA,0.25,0.003,1e-5'],
    ['MATLAB vectors', 'EbN0 = [-4 0 2.5];\nA = [0.25, 0.003, 1e-5]; % run 2'],
    ['terminal colours', '\x1b[1mx A\x1b[0m\n-4 0.25\n0 0.003\n2.5 1e-5'],
  ])('%s', (_, text) => {
    expect(read(text).curves).toEqual([{ name: 'A', points: POINTS }]);
  });

  test.each([
    ['no header', '-4,0.25\n0,0.003\n2.5,1e-5'],
    ['a title and no header', 'Results;\n-4;0.25\n0;0.003\n2.5;1e-5'],
    ['a wordy title and no header', 'BER vs SNR\n-4 0.25\n0 0.003\n2.5 1e-5'],
    ['bare rows', '-4,0,2.5\n0.25,0.003,1e-5'],
    ['percentages under a row of units', 'SNR,SER\ndB,%\n-4,25\n0,0.3\n2.5,0.001'],
    ['a linear x beside the one in dB', 'snr_lin,snr_db,A\n0.4,-4,0.25\n1,0,0.003\n1.8,2.5,1e-5'],
  ])('%s', (_, text) => {
    expect(read(text).curves.map((curve) => curve.points)).toEqual([POINTS]);
  });
});

describe('several curves', () => {
  const summary = (text) => read(text).curves.map(({ name, points }) => `${name}: ${points.join(' ')}`);

  test.each([
    ['stacked under labels', 'scheme,snr,ser\nA,0,0.1\nA,2,0.01\nB,2,0.2', ['A: 0,0.1 2,0.01', 'B: 2,0.2']],
    [
      'stacked under numbers',
      'nt,snr,ser\n4,0,.1\n4,2,.01\n8,0,.3\n8,2,.2',
      ['nt = 4: 0,0.1 2,0.01', 'nt = 8: 0,0.3 2,0.2'],
    ],
    ['each with its own x', 'snr_a,A,snr_b,B\n0,0.1,5,0.2\n2,0.01,,', ['A: 0,0.1 2,0.01', 'B: 5,0.2']],
    ['named by numbers', 'SNR,2,4\n0,0.1,0.2\n2,0.01,0.02', ['2: 0,0.1 2,0.01', '4: 0,0.2 2,0.02']],
    ['named like an x axis', 'SNR,SNR-adaptive\n0,0.1\n2,0.01', ['SNR-adaptive: 0,0.1 2,0.01']],
    [
      'aligned, with a gap',
      'x  run 1  run 2\n0  0.1    0.2\n2         0.02',
      ['run 1: 0,0.1', 'run 2: 0,0.2 2,0.02'],
    ],
    [
      'single-spaced, with a gap',
      'x A B\n0 0.1 0.2\n2  0.02\n4 0.01',
      ['A: 0,0.1 4,0.01', 'B: 0,0.2 2,0.02'],
    ],
    ['two points near zero, in columns', '0 0.1\n1 0.01', ['Curve 1: 0,0.1 1,0.01']],
    ['two points near zero, in rows', '0 1\n0.1 0.01', ['Curve 1: 0,0.1 1,0.01']],
  ])('%s', (_, text, curves) => {
    expect(summary(text)).toEqual(curves);
  });

  test.each(['=1+1', '<b>', '50%_a', '__proto__', 'constructor', "'=x", '#1'])(
    'the name %s stays text',
    (name) => {
      expect(summary(`x,${name}\n0,0.1\n2,0.01`)).toEqual([`${name}: 0,0.1 2,0.01`]);
    },
  );
});

test.each([
  ['x,A\n0,0.1\n2,\n4,-1e-9\n6,#DIV/0!', /3 rows of “A”.*empty.*line 3.*zero or less.*line 4.*NaN.*line 5/],
  ['x,A\n,0.2\n0,0.1\n2,0.01', /1 row of “A”.*no x value \(line 2\)/],
  ['x,A\n0,0.1\nx,A\n2,0.01\nMean,0.055', /2 rows of text.*lines 3, 5/],
  ['scheme,x,ser\nA,0,0.1\nB,2,0.01\nTotal,2,0.11', /1 row.*totals.*line 4/],
  ['x,A,B\n0,0.1,0\n2,0.01,0', /“B” has no point/],
  ['x,union bound\n0,1.7\n2,0.2', /1 with a bound above 1/],
  ['x,A\n0,0.1\n0,0.09\n2,0.01', /more than one point at x = 0/],
  ['-2;0.3\n0,0.1\n2,0.01\n4,0.001', /1 row.*line 1/],
])('the notes on %j say what was left out', (text, note) => {
  expect(read(text).notes.join(' ')).toMatch(note);
});

test.each([
  ['$E_b/N_0$ [dB],Bit error rate', { x: 'ebn0', noise: null, metric: 'ber' }],
  ['Es/No,FER with ARQ', { x: 'snr', noise: null, metric: 'ferArq' }],
  ['SER against SNR; noise: textbook\nx,A', { x: 'snr', noise: 'textbook', metric: 'ser' }],
  ['# noise=paper\nebn0,fer', { x: 'ebn0', noise: 'paper', metric: 'fer' }],
  ['From the paper, by a user in September\nx,number', { x: null, noise: null, metric: null }],
])('the guess from %j', (head, guess) => {
  expect(read(`${head}\n0,0.1\n2,0.01`).guess).toEqual(guess);
});
