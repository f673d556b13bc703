import { describe, expect, test } from 'vitest';
import { read, summary } from '../../../../fixtures/readText';

const BER = 'ber: 0,0.1 2,0.01 4,0.001';

describe('one curve, however a program writes it', () => {
  test.each([
    ['a range and a transposed column', "snr = (0:2:4)';\nber = [0.1; 0.01; 0.001]'; % it's done"],
    ['a range in brackets, on one line with the list', 'snr = [0:2:2, 4]; ber = [1e-1 1e-2 1e-3];'],
    ['a falling range', 'snr = 4:-2:0;\nber = [0.001 0.01 0.1];'],
    ['a continued line', 'snr = linspace(0, 4, 3);\nber = [0.1, ...\n 0.01 ...\n 0.001];'],
    [
      'a script that plots',
      "clear; Nt = 4; Nr = 4;\nsnr = 0:2:5;\nber = [.1 .01 .001];\nfor k = 1:3\nsemilogy(snr, ber, 'LineWidth', 2);\nend\naxis([0 4 1e-3 1]);",
    ],
    [
      "Python's range, which stops short",
      'snr = list(range(0, 6, 2))\nber = [\n  0.1,  # first\n  0.01,\n  0.001,\n]',
    ],
    ['arange and a tuple', 'import numpy as np\nsnr = np.arange(0, 4.5, 2.)\nber = (0.1, 0.01, 0.001)'],
    ['arrays with a type', 'snr: array([0., 2., 4.], dtype=float32)\nber: tensor([0.1, 0.01, 0.001])'],
    [
      'NumPy scalars',
      'snr = [0, 2, 4, 6]\nber = [np.float64(0.1), np.float64(0.01), np.float64(0.001), np.nan]',
    ],
    ['statements between commas', 'snr = 0:2:4, ber = [.1 .01 .001]'],
    ['a remark after a continuation', 'snr = [0 2 ... coarse\n 4];\nber = [.1 .01 .001];'],
    ['a block comment', 'snr = 0:2:4;\n%{\nber = [.3 .2 .1];\n%}\nber = [.1 .01 .001];'],
    ['a docstring', 'snr = [0, 2, 4]\nold = """\nber = [.3, .2, .1]\n"""\nber = [.1, .01, .001]'],
    ["MATLAB's prompt", '>> snr = 0:2:4;\n>> ber = [.1 .01 .001];'],
    ["Python's prompts", '>>> snr = [0, 2, 4]\nIn [2]: ber = [.1, .01, .001]'],
    ['types', 'snr: np.ndarray = np.arange(0, 6, 2, dtype=float)\nber: list[float] = [.1, .01, .001]'],
    ['names with no sign', 'snr [0 2 4]\nber [0.1   0.01  0.001]\ntime [0.9 0.3 0.1]'],
    ['names on the line above', 'snr:\n[0 2 4]\nber:\n[0.1   0.01  0.001]\ntime:\n[0.9 0.3 0.1]'],
    ['TensorFlow', 'snr = tf.Tensor([0. 2. 4.], shape=(3,))\nber = tf.Tensor([0.1 0.01 0.001], shape=(3,))'],
    ['a counter before an unnamed x', 'idx = 1:3;\nPt = 0:2:4;\nber = [.1 .01 .001];'],
    ['a printed dictionary', "{'snr': [0, 2, 4], 'ber': array([0.1, 0.01, 0.001])}"],
    [
      "MATLAB's display",
      'snr =\n\n     0     2     4\n\n>> ber\n\nber =\n\n    0.1000    0.0100    0.0010\n',
    ],
    ["MATLAB's Live Editor", 'snr = 1×3\n     0     2     4\n\nber = 1×3\n10^-3 ×\n  100.0   10.0    1.0\n'],
    [
      'a scaled and wrapped display',
      'snr =\n\n   0   2   4\n\nber =\n\n   1.0e-03 *\n\n  Columns 1 through 2\n\n  100.0   10.0\n\n  Column 3\n\n    1.0\n',
    ],
    [
      "Octave's older range",
      '# name: n\n# type: scalar\n4\n\n# name: snr\n# type: range\n# base, limit, increment\n0 4 2\n\n# name: ber\n# type: matrix\n# rows: 3\n# columns: 1\n 0.1\n 0.01\n 0.001\n',
    ],
    [
      'log lines with stamps and units',
      '[12:00:01] INFO snr=0dB ber=1e-1 time=0.9 s\n[12:00:09] INFO snr=2dB ber=1e-2 time=0.3 s\n[12:01:00] INFO snr=4dB ber=1e-3 time=0.1 s',
    ],
    [
      'log lines with colons',
      'Nt = 4, Nr = 4\nEb/N0 (dB): 0 | bit errors: 90 | ber: 0.1\nEb/N0 (dB): 2 | bit errors: 80 | ber: 0.01\nEb/N0 (dB): 4 | bit errors: 70 | ber: 0.001',
    ],
    [
      'a log with one pair on each line',
      'seed = 1\nsnr = 0\nber = 0.1\n\nsnr = 2\nber = 0.01\n\nsnr = 4\nber = 0.001',
    ],
    [
      'JSON records',
      '[{"snr": 0, "ber": 0.1}, {"ber": 0.01, "snr": 2}, {"snr": 4, "ber": 0.001}, {"snr": 6, "ber": NaN}]',
    ],
    ['log lines without signs', 'SNR 0 dB: ber 0.1\nSNR 2 dB: ber 0.01\nSNR 4 dB: ber 0.001'],
    [
      'log lines with decimal commas and full stops',
      'SNR = 0,0 dB; ber = 0,1.\nSNR = 2,0 dB; ber = 0,01.\nSNR = 4,0 dB; ber = 0,001.',
    ],
    [
      'a workspace with other things in it',
      'snr = [0 2 4]\nber = [.1 .01 .001]\nk = [1 2 3 4]\nprior = [.5 .25 .125 .125]',
    ],
    ['JSON Lines', '{"snr": 0, "ber": 0.1}\n{"snr": 2, "ber": 0.01}\n{"snr": 4, "ber": 0.001}\n'],
    ['JSON keyed by index', '{"snr": {"0": 0, "1": 2, "2": 4}, "ber": {"0": 0.1, "1": 0.01, "2": 0.001}}'],
    [
      'JSON records keyed by index',
      '{"0": {"snr": 0, "ber": 0.1}, "1": {"snr": 2, "ber": 0.01}, "2": {"snr": 4, "ber": 0.001}}',
    ],
    ['JSON keyed by x', '{"ber": {"0": 0.1, "2": 0.01, "4": 0.001}}'],
    ['JSON with names apart', '{"columns": ["snr", "ber"], "data": [[0, 0.1], [2, 0.01], [4, 0.001]]}'],
    ['JSON rows under a header', '[["snr", "ber"], [0, 0.1], [2, 0.01], [4, 0.001]]'],
    [
      'JSON with intervals',
      JSON.stringify({
        points: [0.1, 0.01, 0.001].map((value, at) => ({
          ebn0: 2 * at,
          ber: { value, low: value / 2, high: value * 2 },
        })),
      }),
    ],
  ])('%s', async (_, text) => {
    expect(await summary(text)).toEqual([BER]);
  });
});

test.each([
  [
    'a matrix with a curve in each row',
    'snr = 0:2:4; ber = [.1 .01 .001\n.2 .02 .002];',
    ['ber 1: 0,0.1 2,0.01 4,0.001', 'ber 2: 0,0.2 2,0.02 4,0.002'],
  ],
  [
    'a matrix with a curve in each column',
    'snr = [0 2 4]\nber = [[.1 .2]\n [.01 .02]\n [.001 .002]]',
    ['ber 1: 0,0.1 2,0.01 4,0.001', 'ber 2: 0,0.2 2,0.02 4,0.002'],
  ],
  [
    'the outputs of a notebook',
    'Out[3]: array([0, 2])\nOut[4]: array([0.1 , 0.01])',
    ['Curve 1: 0,0.1 2,0.01'],
  ],
  [
    'the last rows of a printed matrix',
    ' [0. 0.1]\n [2. 0.01]\n [4. 0.001]]',
    ['Curve 1: 0,0.1 2,0.01 4,0.001'],
  ],
  [
    'lists under an index',
    "snr = [0 2]\na(:,1) = [.1 .01]\nb{1} = [.2 .02]\nc['A'] = [.3, .03]",
    ['a(:,1): 0,0.1 2,0.01', 'b{1}: 0,0.2 2,0.02', "c['A']: 0,0.3 2,0.03"],
  ],
  ['a list of pairs', '[(0, 0.1), (2, 0.01), (4, 0.001)]', ['Curve 1: 0,0.1 2,0.01 4,0.001']],
  ['two rows of a matrix', 'run = [0 2 4; .1 .01 .001]', ['Curve 1: 0,0.1 2,0.01 4,0.001']],
  ['steps of a tenth', 'snr = 0:0.1:0.3\nber = [.4 .3 .2 .1]', ['ber: 0,0.4 0.1,0.3 0.2,0.2 0.3,0.1']],
  [
    'an x for each curve, apart from it',
    'snr1 = [0 2]\nsnr2 = [5 7]\nber1 = [.1 .01]\nber2 = [.2 .02]',
    ['ber1: 0,0.1 2,0.01', 'ber2: 5,0.2 7,0.02'],
  ],
  [
    'sweeps of two lengths',
    'snr = 0:2:4\na = [.1 .01 .001]\nsnr = [5 7]\nb = [.2 .02]',
    ['a: 0,0.1 2,0.01 4,0.001', 'b: 5,0.2 7,0.02'],
  ],
  [
    'log lines under titles',
    'Scheme: A\nsnr=0 ber=.1\nsnr=2 ber=.01\nScheme: B\nsnr=0 ber=.2\nsnr=2 ber=.02',
    ['A: 0,0.1 2,0.01', 'B: 0,0.2 2,0.02'],
  ],
  [
    'log lines that start with a name',
    'A: SNR = 0, BER = .1\nB: SNR = 0, BER = .2\nA: SNR = 2, BER = .01\nB: SNR = 2, BER = .02',
    ['A: 0,0.1 2,0.01', 'B: 0,0.2 2,0.02'],
  ],
  [
    'log lines with a setting',
    'nt=4 mod=qpsk snr=0 ber=.1\nnt=4 mod=qpsk snr=2 ber=.01\nnt=8 mod=qpsk snr=0 ber=.2\nnt=8 mod=qpsk snr=2 ber=.02',
    ['nt = 4: 0,0.1 2,0.01', 'nt = 8: 0,0.2 2,0.02'],
  ],
  [
    'JSON with an x for each curve',
    '{"A": {"ber": [0.1, 0.01], "snr": [0, 2]}, "B": {"ber": [0.2, 0.02], "snr": [5, 7]}}',
    ['A ber: 0,0.1 2,0.01', 'B ber: 5,0.2 7,0.02'],
  ],
  [
    'JSON whose curves are named by number',
    '{"1": {"0": 0.1, "2": 0.01}, "2": {"0": 0.2, "2": 0.02}}',
    ['1: 0,0.1 2,0.01', '2: 0,0.2 2,0.02'],
  ],
  [
    'JSON with timings under the same keys',
    '{"snr": [0, 2], "ber": {"A": [0.1, 0.01]}, "time": {"A": [0.9, 0.1]}}',
    ['A: 0,0.1 2,0.01'],
  ],
  [
    'what curves --json prints',
    '{"curves": [{"name": "A", "points": [[0, 0.1], [2, 0.01]]}, {"name": "B", "points": [[5, 0.2], [7, 0.02]]}], "notes": []}',
    ['A: 0,0.1 2,0.01', 'B: 5,0.2 7,0.02'],
  ],
])('%s', async (_, text, curves) => {
  expect(await summary(text)).toEqual(curves);
});

test('a long array that NumPy wraps evenly stays one list', async () => {
  const wrapped = (values) => `[${values.slice(0, 8).join(' ')}\n ${values.slice(8).join(' ')}]`;
  const points = Array.from({ length: 16 }, (_, x) => [x, Number((0.5 / (x + 1)).toFixed(6))]);
  const text = [0, 1].map((axis) => wrapped(points.map((point) => point[axis].toFixed(6)))).join('\n');
  expect((await read(text)).curves).toEqual([{ name: 'Curve 1', points }]);
});

test('a list in an expression is left out, not read without its factor', async () => {
  const { curves, notes } = await read('snr = [0 2]\na = [.1 .01]\nb = [.5 .2] * 1e-3\nc = 1e-3 * [.5 .2]');
  expect(curves.map(({ name }) => name)).toEqual(['a']);
  expect(notes.join()).toMatch(/2 lists in an expression.*lines 3, 4/);
});

test.each([
  ['snr = [0 2]\nber = [.5 .2] / 100', /^Line 2: .*nothing is evaluated/],
  ['snr = [0 2]\nber = [.5 .2', /^Line 2: the list is never closed/],
  ['[0 1 2 ... 7 8 9]\n[.5 .4 .3 ... .03 .02 .01]', /^Line 1: “a gap/],
  ['snr = 0:2:10\nber = [.1 .01 .001]', /no x.*3 values/],
  ['snr = 0:1e-9:10\nber = [.1 .01]', /100,000 points/],
  ['{"snr": 3}', /no list or table/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ['snr = snr + 3;', [expect.stringMatching(/1 change to a list.*line 3/)]],
  ['ber /= 100', [expect.stringMatching(/1 change to a list.*line 3/)]],
  ['gain = snr + 3;', []],
  ["more = {'fer': [.5, .2]}", []],
])('the notes on a later %j', async (line, notes) => {
  expect((await read(`snr = [0 2]\nber = [.1 .01]\n${line}`)).notes).toEqual(notes);
});
