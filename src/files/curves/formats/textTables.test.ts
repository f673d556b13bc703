import { describe, expect, test } from 'vitest';
import { preview, read, summary } from '../../../../fixtures/readText';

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
    ['a title that names the curve', 'Scheme: A\n-4 0.25\n0 0.003\n2.5 1e-5'],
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
  ])('%s', async (_, text) => {
    expect((await read(text)).curves).toEqual([{ name: 'A', points: POINTS }]);
  });

  test.each([
    ['no header', '-4,0.25\n0,0.003\n2.5,1e-5'],
    ['a title and no header', 'Results;\n-4;0.25\n0;0.003\n2.5;1e-5'],
    ['a wordy title and no header', 'BER vs SNR\n-4 0.25\n0 0.003\n2.5 1e-5'],
    ['settings as wide as the table, and no header', 'Nt = 4, Nr = 4\n-4,0.25\n0,0.003\n2.5,1e-5'],
    ['bare rows under a title of as many words', 'My first run\n-4 0 2.5\n0.25 0.003 1e-5'],
    ['named rows and a closing remark', 'snr -4 0 2.5\nA 0.25 0.003 1e-5\nTotal time: 3 s'],
    ['bare rows under a caption of as many words', 'Figure 3: x\n-4 0 2.5\n0.25 0.003 1e-5'],
    ['bare rows', '-4,0,2.5\n0.25,0.003,1e-5'],
    ['percentages under a row of units', 'SNR,SER\ndB,%\n-4,25\n0,0.3\n2.5,0.001'],
    ['a linear x beside the one in dB', 'snr_lin,snr_db,A\n0.4,-4,0.25\n1,0,0.003\n1.8,2.5,1e-5'],
  ])('%s', async (_, text) => {
    expect((await read(text)).curves.map((curve) => curve.points)).toEqual([POINTS]);
  });
});

describe('several curves', () => {
  test.each([
    ['stacked under labels', 'scheme,snr,ser\nA,0,0.1\nA,2,0.01\nB,2,0.2', ['A: 0,0.1 2,0.01', 'B: 2,0.2']],
    [
      'stacked under numbers',
      'nt,snr,ser\n4,0,.1\n4,2,.01\n8,0,.3\n8,2,.2',
      ['nt = 4: 0,0.1 2,0.01', 'nt = 8: 0,0.3 2,0.2'],
    ],
    ['each with its own x', 'snr_a,A,snr_b,B\n0,0.1,5,0.2\n2,0.01,,', ['A: 0,0.1 2,0.01', 'B: 5,0.2']],
    [
      'two for each label',
      'c,snr,ber,fer\nA,0,.1,.5\nA,2,.01,.2\nB,0,.2,.9',
      ['A ber: 0,0.1 2,0.01', 'A fer: 0,0.5 2,0.2', 'B ber: 0,0.2', 'B fer: 0,0.9'],
    ],
    [
      'each before its own x',
      ',A,,B\nY,X,Y,X\n.1,0,.2,5\n.01,2,.02,7',
      ['A: 0,0.1 2,0.01', 'B: 5,0.2 7,0.02'],
    ],
    ['named by numbers', 'SNR,2,4\n0,0.1,0.2\n2,0.01,0.02', ['2: 0,0.1 2,0.01', '4: 0,0.2 2,0.02']],
    ['named by numbers in a comment', '# Pt 2 4\n0 .1 .2\n2 .01 .02', ['2: 0,0.1 2,0.01', '4: 0,0.2 2,0.02']],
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
    ['in two tables', 'x,A\n0,0.1\n2,0.01\nx,B\n4,0.2', ['A: 0,0.1 2,0.01', 'B: 4,0.2']],
    ['in two blocks', '0 0.1\n2 0.01\n\n0 0.2\n2 0.02', ['Curve 1: 0,0.1 2,0.01', 'Curve 2: 0,0.2 2,0.02']],
    [
      'in blocks with titles as wide as the table',
      '# GSSK coded\n0 .1\n2 .01\n\n# HSSK coded\n0 .2\n2 .02',
      ['GSSK coded: 0,0.1 2,0.01', 'HSSK coded: 0,0.2 2,0.02'],
    ],
    [
      'in blocks under numeric titles',
      'Nt = 4\nsnr ber\n0 .1\n2 .01\nNt = 8\nsnr ber\n4 .2\n6 .02',
      ['Nt = 4: 0,0.1 2,0.01', 'Nt = 8: 4,0.2 6,0.02'],
    ],
    [
      'in a log with a stray warning',
      'Code: A\nsnr|ber\n0|.1\n\nCode: B\n<slow path>\nsnr|ber\n0|.2',
      ['A: 0,0.1', 'B: 0,0.2'],
    ],
    [
      'in tables of different shapes',
      'snr,A\n0,.1\n2,.01\n4,.001\n\ncode,snr,B\nrs,0,.2\nrs,2,.02',
      ['A: 0,0.1 2,0.01 4,0.001', 'B: 0,0.2 2,0.02'],
    ],
    [
      'but one that a remark only interrupts',
      '# first\n0 .1\n2 .01\n\n# resumed\n4 .002\n6 .0001',
      ['Curve 1: 0,0.1 2,0.01 4,0.002 6,0.0001'],
    ],
    [
      'but one with an empty line after each row',
      'x,A\n\n0,.1\n\n2,.01\n\n4,.001',
      ['A: 0,0.1 2,0.01 4,0.001'],
    ],
    [
      'in bare rows with remarks between',
      '# snr\n0 2 4\n# ber\n.1 .01 .001',
      ['Curve 1: 0,0.1 2,0.01 4,0.001'],
    ],
    [
      'in bare rows with a row of counts',
      '0 2 4\n100 900 5000\n.1 .01 .001',
      ['Curve 1: 0,0.1 2,0.01 4,0.001'],
    ],
    [
      'in a DataFrame whose words match its width',
      '   snr  BER one\n0    5     0.10\n1   10     0.01',
      ['BER one: 5,0.1 10,0.01'],
    ],
    ['in a DataFrame indexed by x', '      ber\nsnr      \n0    0.10\n5    0.01', ['ber: 0,0.1 5,0.01']],
    [
      'in a DataFrame with labels',
      '  scheme  snr   ber\n0      A    0  0.10\n1      A    5  0.01\n2      B    0  0.20\n3      B    5  0.02',
      ['A: 0,0.1 5,0.01', 'B: 0,0.2 5,0.02'],
    ],
    ['under a header without the row numbers', 'snr\tber\n1\t0\t0.1\n2\t5\t0.01', ['ber: 0,0.1 5,0.01']],
    ['with a remark beside a row', 'x,A\n0,0.1\n2,0.01,few errors', ['A: 0,0.1 2,0.01']],
    ['under a title that is a list', 'snr = [0 2];\nx,A\n0,0.1\n2,0.01', ['A: 0,0.1 2,0.01']],
    [
      'labelled by settings',
      'run,x,A\nK=1 M=2,0,.1\nK=1 M=2,2,.01\nK=2 M=2,0,.2\nK=2 M=2,2,.02',
      ['K=1 M=2: 0,0.1 2,0.01', 'K=2 M=2: 0,0.2 2,0.02'],
    ],
    [
      'in bare rows with a gap',
      '0 2\n.1 .01\n\n.2 .02\n.3 .03',
      ['Curve 1: 0,0.1 2,0.01', 'Curve 2: 0,0.2 2,0.02', 'Curve 3: 0,0.3 2,0.03'],
    ],
    ['against a falling sweep under 1 dB', '.2 .001\n.1 .02\n0 .3', ['Curve 1: 0,0.3 0.1,0.02 0.2,0.001']],
    ['in rows, with x in the second', 'A,.1,.01\nsnr,0,2\nB,.2,.02', ['A: 0,0.1 2,0.01', 'B: 0,0.2 2,0.02']],
    [
      'in a DataFrame that has lost its alignment',
      'Pegel  run 1  run 2\n0 5 .1 .2\n1 7 .01 .02',
      ['run 1: 5,0.1 7,0.01', 'run 2: 5,0.2 7,0.02'],
    ],
    [
      'in a DataFrame that has lost its header',
      '0 5 .1\n1 7 .01\n2 9 .001',
      ['Curve 1: 5,0.1 7,0.01 9,0.001'],
    ],
    [
      'in traces of different widths',
      '# snr|BER\n0|.1\n2|.01\n# ROP (dB)|MI|FER\n-9|.7|.5\n-8|.8|.05',
      ['BER: 0,0.1 2,0.01', 'FER: -9,0.5 -8,0.05'],
    ],
    [
      'in titled traces of different widths',
      'title=A\n# snr|BER\n0|.1\n2|.01\ntitle=B\n# snr|MI|BER\n0|.7|.5\n2|.8|.05',
      ['A BER: 0,0.1 2,0.01', 'B BER: 0,0.5 2,0.05'],
    ],
    ['under a comment that names a rate over x', '# BER GSSK\n0 .1\n2 .01', ['GSSK: 0,0.1 2,0.01']],
    [
      'in bare rows under 1 dB',
      '0 .1 .2 .3\n.5 .05 .004 .0003',
      ['Curve 1: 0,0.5 0.1,0.05 0.2,0.004 0.3,0.0003'],
    ],
    [
      'in a DataFrame with spaces in its labels',
      '    scheme  snr   ber\n0  EE HSSK    0  0.10\n1  EE HSSK    5  0.01\n2     GSSK    0  0.20\n3     GSSK    5  0.02',
      ['EE HSSK: 0,0.1 5,0.01', 'GSSK: 0,0.2 5,0.02'],
    ],
    ['in a log that starts each line with x', '0 dB: BER 0.1\n2 dB: BER 0.01', ['BER: 0,0.1 2,0.01']],
    [
      'in a log whose labels hold numbers',
      'QAM 16 x=0 A=.1\nQAM 16 x=2 A=.01\nPSK 8 x=0 A=.2\nPSK 8 x=2 A=.02',
      ['QAM 16: 0,0.1 2,0.01', 'PSK 8: 0,0.2 2,0.02'],
    ],
    ['named after the SNR, and above 1', 'EbN0,bound at high SNR\n0,1.4\n2,.1', ['bound at high SNR: 2,0.1']],
    ['two points near zero, in columns', '0 0.1\n1 0.01', ['Curve 1: 0,0.1 1,0.01']],
    ['two points near zero, in rows', '0 1\n0.1 0.01', ['Curve 1: 0,0.1 1,0.01']],
  ])('%s', async (_, text, curves) => {
    expect(await summary(text)).toEqual(curves);
  });

  test.each(['=1+1', '<b>', '50%_a', '__proto__', 'constructor', "'=x", '#1'])(
    'the name %s stays text',
    async (name) => {
      expect(await summary(`x,${name}\n0,0.1\n2,0.01`)).toEqual([`${name}: 0,0.1 2,0.01`]);
    },
  );
});

describe("a DataFrame's index is not x", () => {
  const ROWS = '\n7    0    0.100\n3    5    0.010\n4   10    0.001';

  test.each([
    ['has lost its indent', 'snr  BER sim'],
    ['follows a caption', 'SNR sweep:    snr  BER sim'],
    ['is followed by a remark', '   snr  BER sim  (second run)'],
    ['is flush left', '  snr  BER sim '],
  ])('where the header %s', async (_, header) => {
    expect(await summary(header + ROWS)).toEqual(['BER sim: 0,0.1 5,0.01 10,0.001']);
  });

  test('where the spaces have collapsed', async () => {
    const rows = '\n0 5 0.1\n1 7 0.01\n2 9 0.001';
    expect(await summary(`SNR value BER sim${rows}`)).toEqual(['Curve 1: 5,0.1 7,0.01 9,0.001']);
    await expect(read(`SNR BER sim${rows}`)).rejects.toThrow(/“SNR” only counts the rows.*\n.*--x/);
  });
});

test('the header of a second table is not said to be left out', async () => {
  const { notes } = await read('epoch,loss\n1,.9\n2,.5\n\nSNR,BER\n0,.1\n2,.01');
  expect(notes.join()).not.toContain('line 5');
});

test.each([
  ['x,A\n0,0.1\n2,\n4,-1e-9\n6,#DIV/0!', /3 rows of “A”.*empty.*line 3.*zero or less.*line 4.*NaN.*line 5/],
  ['x,A\n,0.2\n0,0.1\n2,0.01', /1 row of “A”.*no x value \(line 2\)/],
  ['x,A\n0,0.1\nx,A\n2,0.01\nMean,0.055', /2 rows of text.*lines 3, 5/],
  ['scheme,x,ser\nA,0,0.1\nB,2,0.01\nTotal,2,0.11', /1 row.*totals.*line 4/],
  ['x,A,B\n0,0.1,0\n2,0.01,0', /“B” has no point/],
  ['x,union bound\n0,1.7\n2,0.2', /1 with a value above 1/],
  ['x,A\n0,0.1\n0,0.09\n2,0.01', /more than one point at x = 0/],
  ['-2;0.3\n0,0.1\n2,0.01\n4,0.001', /1 row.*line 1/],
])('the notes on %j say what was left out', async (text, note) => {
  expect((await read(text)).notes.join(' ')).toMatch(note);
});

test.each([
  ['$E_b/N_0$ [dB],Bit error rate', { x: 'ebn0', noise: null, metric: 'ber' }],
  ['Es/No,FER with ARQ', { x: 'snr', noise: null, metric: 'ferArq' }],
  ['SER against SNR; noise: textbook\nx,A', { x: 'snr', noise: 'textbook', metric: 'ser' }],
  ['# noise=paper\nebn0,fer', { x: 'ebn0', noise: 'paper', metric: 'fer' }],
  ['From the paper, by a user in September\nx,number', { x: null, noise: null, metric: null }],
])('the hints from %j', async (head, hints) => {
  expect((await preview(`${head}\n0,0.1\n2,0.01`)).hints).toEqual(hints);
});

test.each([',K=1,K=2', 'K=0,K=1,K=2'])('the header %s names curves, and is no title', async (header) => {
  expect(await summary(`${header}\n0,0.1,0.2\n2,0.01,0.02`)).toEqual([
    'K=1: 0,0.1 2,0.01',
    'K=2: 0,0.2 2,0.02',
  ]);
});
