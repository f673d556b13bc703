import { describe, expect, test } from 'vitest';
import { preview, read, summary } from '../../../../fixtures/readText';
import { changeRole } from './changeRole';

const rolesOf = ({ tables }) =>
  tables.flatMap(({ columns }) => columns.map(({ role }) => role ?? '-')).join(' ');
const beside = (name, values) =>
  `snr,ber,${name}\n${['0,.1', '2,.01', '4,.001'].map((row, at) => `${row},${values[at]}`).join('\n')}`;

describe('a column is an error rate on evidence', () => {
  test.each([
    ['theory', [0.2, 0.03, 0.002]],
    ['FER', [1, 1, 1]],
    ['BLER', [0.2, 0.3, 0.25]],
    ['slow', [0.45, 0.44, 0.42]],
    ['Space-time code', [0.2, 0.03, 0.002]],
    ['GSSK (4 bits)', [0.2, 0.03, 0.002]],
    ['BER high mobility', [0.2, 0.03, 0.002]],
    ['SD', [0.2, 0.03, 0.002]],
    ['SM (b)', [0.2, 0.03, 0.002]],
    ['sigma = 0.1', [0.2, 0.03, 0.002]],
    ['BER (H)', [0.2, 0.03, 0.002]],
    ['BER high variance', [0.2, 0.03, 0.002]],
    ['FER low', [0.2, 0.03, 0.002]],
    ['BER at SNR 3 dB (s)', [0.2, 0.03, 0.002]],
    ['SER theory', [1.3, 0.03, 0.002]],
    ['FER', [0.5, '<1e-3', 0.01]],
    ['floor', [0.2, 0.001, 0.0012]],
  ])('%s %j is one', async (name, values) => {
    expect(rolesOf(await preview(beside(name, values)))).toBe('x y y');
  });

  test.each([
    ['MI', [0.7, 0.8, 0.9]],
    ['bit errors', [1, 0, 0]],
    ['R', [0.5, 0.5, 0.5]],
    ['jitter', [0.5, 0.7, 0.45]],
    ['speed (Mb/s)', [0.9, 0.3, 0.1]],
    ['decodeTime', [0.9, 0.3, 0.1]],
    ['time_per_frame', [0.9, 0.3, 0.1]],
    ['ber_low', [0.09, 0.009, 0.0009]],
    ['std_ber', [0.01, 0.001, 0.0001]],
    ['sd', [0.01, 0.001, 0.0001]],
    ['ber SD', [0.01, 0.001, 0.0001]],
    ['goodput (b/s)', [0.9, 0.3, 0.1]],
    ['noise_var', [0.9, 0.3, 0.1]],
    ['Es/N0', [0.9, 0.3, 0.1]],
    ['load', [1.4, 0.3, 0.1]],
    ['other', [0.5, 'oops', 0.01]],
    ['ber 95% CI', [0.01, 0.001, 0.0001]],
    ['ber count', [100, 100, 40]],
    ['ber samples', [100, 10, 1]],
    ['ber spread', [0.01, 0.001, 0.0001]],
    ['ber ±', [0.01, 0.001, 0.0001]],
  ])('%s %j is unused, with a note, and the rest is read', async (name, values) => {
    const file = await preview(beside(name, values));
    expect(rolesOf(file)).toBe('x y -');
    expect(file.curves).toHaveLength(1);
    expect(file.notes.join()).toContain(`“${name}”`);
  });
});

test.each([
  ['after a setting and row numbers', ',nt,Pegel,A\n0,4,5,.1\n1,4,7,.01', '- - x y'],
  ['named in passing', 'run,Average SNR,A\n1,5,.1\n2,7,.01', '- x y'],
  ['named in other words', 'Signal/noise,A\n0,.1\n2,.01', 'x y'],
  ['beside its estimate', 'snr,snr_est,A\n0,0.2,.1\n2,2.3,.01', 'x - y'],
  ['beside its linear twin', 'snr,snr_db,A\n1,0,.1\n10,10,.01', '- x y'],
  ['falling under one dB, by its unit', 'Power (dB),A\n.9,.001\n.5,.01\n.4,.1', 'x y'],
  ['falling under one dB, by its name', 'SINR,A\n.1,.07\n0,.1', 'x y'],
  ['falling under one dB, by the rate beside it', 'gamma,ber\n.9,.001\n.5,.01\n.4,.1', 'x y'],
  ['beside a curve that is named by a level', 'Pegel,SNR gap 3 dB\n0,.3\n2,.2\n4,.1', 'x y'],
  ['under one dB, without a name', '.2 .1\n.5 .01\n.8 .001', 'x y'],
])('x is found %s', async (_, text, roles) => {
  expect(rolesOf(await preview(text))).toBe(roles);
});

test.each([
  'antennas,ber\n2,.1\n4,.01',
  'range (km),ber\n2,.01\n4,.1',
  'sigma,ber\n.8,.1\n.4,.01',
  'EP,FRA,FE,BER\n.6,100,100,.2\n.5,340,101,.03\n.3,9000,100,.001',
  'snr,ber\n1,.2\n10,.02\n100,.002\n1000,.0002',
])('the x of %j is refused until it is named', async (text) => {
  await expect(read(text)).rejects.toThrow(/is not in dB.*\n.*--x/);
  expect((await read(text, { x: 1 })).curves).toHaveLength(1);
});

test.each([
  [
    'fractions',
    'rho,snr,A\n.9,0,.3\n.9,2,.2\n.1,0,.1\n.1,2,.01',
    ['rho = .9: 0,0.3 2,0.2', 'rho = .1: 0,0.1 2,0.01'],
  ],
  [
    'numbers after x, interleaved',
    'snr,k,A\n0,1,.3\n0,2,.1\n2,1,.2\n2,2,.01',
    ['k = 1: 0,0.3 2,0.2', 'k = 2: 0,0.1 2,0.01'],
  ],
  [
    'numbers over different sweeps',
    'k,snr,A\n1,0,.3\n1,2,.2\n2,1,.1\n2,3,.01',
    ['k = 1: 0,0.3 2,0.2', 'k = 2: 1,0.1 3,0.01'],
  ],
  [
    'text written once',
    'code,snr,A\nrs,0,.3\n,2,.2\nbch,0,.1\n,2,.01',
    ['rs: 0,0.3 2,0.2', 'bch: 0,0.1 2,0.01'],
  ],
  [
    'two numbers, but no count',
    'm,n,snr,frames,ber\n1,1,0,10,.4\n1,1,2,20,.3\n1,2,0,10,.2\n1,2,2,30,.1\n2,1,0,20,.04\n2,1,2,30,.03',
    ['m = 1 n = 1: 0,0.4 2,0.3', 'm = 1 n = 2: 0,0.2 2,0.1', 'm = 2 n = 1: 0,0.04 2,0.03'],
  ],
  [
    'nothing, where a count or a status only changes',
    'snr,frames,status,A\n0,10,ok,.4\n1,10,ok,.3\n2,90,cut,.2\n3,90,cut,.1',
    ['A: 0,0.4 1,0.3 2,0.2 3,0.1'],
  ],
])('curves are split by %s', async (_, text, curves) => {
  expect(await summary(text)).toEqual(curves);
});

describe('a choice overrules the guess', () => {
  const TEXT = 'Es/N0 (dB),Eb/N0 (dB),k,BER,"MI, mean"\n3,0,1,.1,.5\n5,2,2,.01,1.5';

  test.each([
    [{ x: 'es/n0' }, ['BER: 3,0.1 5,0.01']],
    [{ x: '1', y: 4 }, ['BER: 3,0.1 5,0.01']],
    [{ y: 'MI, mean' }, ['MI, mean: 0,0.5']],
    [{ y: 'BER,5' }, ['BER: 0,0.1 2,0.01', 'MI, mean: 0,0.5']],
    [{ y: ['BER'], by: 'k' }, ['k = 1: 0,0.1', 'k = 2: 2,0.01']],
  ])('%j', async (choice, curves) => {
    expect(await summary(TEXT, choice)).toEqual(curves);
  });

  test.each([
    [{ y: 'SER' }, /^--y “SER” is not a column\. The columns are 1 “Es\/N0 \(dB\)”, 2/],
    [{ by: 6 }, /^--by “6” is not a column/],
    [{ x: '' }, /^--x “” is not a column/],
    [{ x: 4, y: 'BER' }, /^--x and --y both name “BER”/],
    [{ y: 1 }, /^No row of “Es\/N0 \(dB\)”.*\n.*--y/],
  ])('%j is refused', async (choice, message) => {
    await expect(read(TEXT, choice)).rejects.toThrow(message);
  });

  test('the preview changes one column at a time', async () => {
    let [choice, file] = [{}, await preview(TEXT)];
    for (const [column, role, roles] of [
      [1, 'x', 'x - - y -'],
      [5, 'y', 'x - - y y'],
      [4, null, 'x - - - y'],
      [1, 'by', 'by - - - y'],
      [5, 'x', 'by - - - x'],
    ] as const) {
      choice = changeRole(choice, file.tables, column, role);
      file = await preview(TEXT, choice);
      expect(rolesOf(file)).toBe(roles);
    }
  });
});

describe('each curve takes its own x', () => {
  const OWN = [
    [
      [0, 0.1],
      [2, 0.01],
      [4, 0.001],
    ],
    [
      [10, 0.2],
      [14, 0.02],
      [18, 0.002],
    ],
  ];
  const pointsIn = async (text) => (await read(text)).curves.map(({ points }) => points);

  test.each([
    'SSK SNR,SSK SER,QAM SNR,QAM SER',
    'sskEbN0,SSK,qamEbN0,QAM',
    'SNR,M=1,SNR.1,M=2',
    'SNR1,Nr 2,SNR2,Nr 1',
    'snr_ber,ber,snr_fer,fer',
    'P_ssk,SER_ssk,P_qam,SER_qam',
    'snr,ber,gamma2,ber2',
    '',
  ])('beside it under %j', async (header) => {
    expect(await pointsIn(`${header}\n0,.1,10,.2\n2,.01,14,.02\n4,.001,18,.002`)).toEqual(OWN);
  });

  test.each([
    'QAM SNR,SSK SNR,SSK SER,QAM SER',
    'snr_th,snr,ber,ber_th',
    'snr_ssk_coded,snr_ssk,ber_ssk,ber_ssk_coded',
    'snr64,snr16,ber_16qam,ber_64qam',
    'pt_b,pt_a,ber_a,ber_b',
  ])('by its name under %j', async (header) => {
    expect(await pointsIn(`${header}\n10,0,.1,.2\n14,2,.01,.02\n18,4,.001,.002`)).toEqual(OWN);
  });

  test.each([
    { snr: { b: [10, 14, 18], a: [0, 2, 4] }, ber: { a: [0.1, 0.01, 0.001], b: [0.2, 0.02, 0.002] } },
    {
      a: { snr: [0, 2, 4], ssk: { ber: [0.1, 0.01, 0.001] } },
      b: { ssk: { ber: [0.2, 0.02, 0.002] }, snr: [10, 14, 18] },
    },
  ])('by the keys of %j', async (value) => {
    expect(await pointsIn(JSON.stringify(value))).toEqual(OWN);
  });
});

test.each([
  ['pilots,BER\n2,.1\n4,.01', ['pilots'], ['Guessed to be x in dB: “pilots”.']],
  ['snr,BER,power\n0,.1,.9\n2,.01,.3', ['power'], ['Guessed to be error rates: “power”.']],
  ['k,snr,BER\n1,0,.3\n1,2,.2\n2,0,.1\n2,2,.01', ['k'], ['Guessed to be labels of curves: “k”.']],
  [
    'snr_a,BER,snr_b,b BER\n0,.1,5,.1\n2,.01,7,.01',
    [],
    ['Guessed by its place that “snr_a” is the x of “BER”.'],
  ],
  ['Eb/N0,BER\n0,.1\n2,.01', [], []],
])('what is guessed in %j is marked and said', async (text, names, notes) => {
  const file = await preview(text);
  expect(file.tables[0].columns.filter(({ isGuessed }) => isGuessed).map(({ name }) => name)).toEqual(names);
  expect(file.notes).toEqual(notes);
});

test.each([
  ['snr,BER,BER\n0,.1,.2', ['BER (1)', 'BER (2)']],
  [
    JSON.stringify([64, 128].map((n) => ({ name: 'polar', n, snr: [0, 2], ber: [0.1, 0.01] }))),
    ['polar n = 64 ber', 'polar n = 128 ber'],
  ],
  [
    String.raw`\addplot coordinates {(0,.1)};\legend{\ac{SSK} $\hat{H}$ $R=\frac{1}{2}$ \cite{a}}`,
    [String.raw`SSK \hat H R=1/2 [a]`],
  ],
])('the curves of %j get names that can be told apart', async (text, names) => {
  expect((await read(text)).curves.map(({ name }) => name)).toEqual(names);
});

test.each([
  ['GSSK,0.1,0.02,0.003\nSM,0.08,0.01,0.001\n,0,2,4', 'GSSK', 'SM'],
  ['0.1 0.02 0.003\n0.08 0.01 0.001\n0 2 4', 'Curve 1', 'Curve 2'],
])('x may be the last row of %j', async (text, first, second) => {
  const { curves } = await read(text);
  expect(curves.map(({ name, points }) => [name, points.join(' ')])).toEqual([
    [first, '0,0.1 2,0.02 4,0.003'],
    [second, '0,0.08 2,0.01 4,0.001'],
  ]);
});
