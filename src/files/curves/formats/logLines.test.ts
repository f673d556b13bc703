import { expect, test } from 'vitest';
import { read, summary } from '../../../../fixtures/readText';

// prettier-ignore
const POINTS = [[0, 0.1, 0.2], [2, 0.01, 0.02], [4, 0.001, 0.002]];
const [A, B] = ['0,0.1 2,0.01 4,0.001', '0,0.2 2,0.02 4,0.002'];
/** Writes the pattern for each point, with X, A and B for its numbers, and N for its turn. */
const log = (pattern) =>
  POINTS.map(([X, A, B], at) =>
    pattern.replaceAll(/\$([XABN])/g, (_, key) => ({ X, A, B, N: at + 1 })[key]),
  ).join('\n');

test.each([
  'BER at SNR = $X dB: $A',
  'BER at $X dB is $A',
  'BER($X dB) = $A',
  'BER = $A at SNR = $X dB',
  'BER = $A\nSNR = $X',
  'SNR =\n\n     $X\n\n\nBER =\n\n    $A\n',
  '[SNR = $X dB] BER = $A',
  'SNR = $X [dB] BER = $A',
  '### SNR = $X ###\nBER = $A',
  'SNR($N) = $X, BER($N) = $A',
  '[$N/3] SNR = $X dB (sigma = 0.$N): BER = $A ($N/1000)',
  'SNR point $N: SNR = $X dB, $N00 errors, BER = $N/1000 = $A',
  'SNR = $X\n frame $N00: BER = $A',
  'SNR = $X, BER = $A ± $B',
  'SNR = $X, BER = $A [$A, $B]',
  'SNR = $X, loss = $B, BER = $A',
  'Starting SNR = $X\nFinished SNR = $X: BER = $A',
  'SNR = $X dB\n measured SNR = $X.1 dB\n BER = $A',
  'Eb/N0 = $X dB\n SNR = 1$X dB\n BER = $A',
  'SNR $X errors $N00 bits $N000 BER $A',
  'INFO:root:SNR=$X\nINFO:root:BER=$A',
  "{'snr': np.int64($X), 'scheme': 'GSSK', 'BER': np.float64($A)}",
])('%j gives one curve', async (pattern) => expect(await summary(log(pattern))).toEqual([`BER: ${A}`]));

test.each([
  ['SNR=$X\n nt=4 ber=$A\n nt=8 ber=$B', 'nt = 4', 'nt = 8'],
  ['SNR=$X\n BER=$A\n BER=$B', 'repeat = 1', 'repeat = 2'],
  ['SNR=$X, BER = [$A, $B]', 'repeat = 1', 'repeat = 2'],
  ['SNR=$X\nGSSK\n BER=$A\nSM\n BER=$B', 'GSSK', 'SM'],
  ['scheme = GSSK\nsnr = $X\nber = $A\nscheme = SM\nsnr = $X\nber = $B', 'GSSK', 'SM'],
  ['[GSSK] SNR = $X SER = $A\n[SM] SNR = $X SER = $B', 'GSSK', 'SM'],
  ['SNR = $X [GSSK] SER = $A [SM] SER = $B', 'GSSK SER', 'SM SER'],
  ['SNR=$X, GSSK BER=$A\nSNR=$X, SM BER=$B', 'GSSK BER', 'SM BER'],
  ['SNR=$X, ML BER=$A, SER=$B', 'ML BER', 'ML SER'],
  ['SNR=$X | BER: GSSK = $A, SM = $B', 'BER GSSK', 'BER SM'],
  ['SNR=$X: BER (Nt=4) = $A, BER (Nt=8) = $B', 'BER (Nt=4)', 'BER (Nt=8)'],
  ['SNR=$X: User 1 BER = $A, User 2 BER = $B', 'User 1 BER', 'User 2 BER'],
])('%j gives %s and %s', async (pattern, first, second) => {
  expect(await summary(log(pattern))).toEqual([`${first}: ${A}`, `${second}: ${B}`]);
});

test('a setting between sweeps is the title of the next, and not a value of the last point', async () => {
  const sweep = (nt, rate) => `Nt = ${nt}\n${log(`SNR=$X\n BER=${rate}\nElapsed time is $N.5 seconds.`)}\n`;
  expect(await summary(sweep(4, '$A') + sweep(8, '$B'))).toEqual([`Nt = 4: ${A}`, `Nt = 8: ${B}`]);
});

test('a curve may skip points', async () => {
  const text = 'SNR=0\nA BER=.1\nB BER=.2\nSNR=2\nB BER=.02\nSNR=4\nA BER=.001\nB BER=.002';
  expect(await summary(text)).toEqual(['A BER: 0,0.1 4,0.001', `B BER: ${B}`]);
});

test('a second sweep is another curve, and points out of order are not', async () => {
  const twice = `${log('SNR=$X BER=$A')}\n${log('SNR=$X BER=$B')}`;
  expect(await summary(twice)).toEqual([`Curve 1: ${A}`, `Curve 2: ${B}`]);
  expect(await summary('SNR=2 BER=.01\nSNR=4 BER=.001\nSNR=0 BER=.1')).toEqual([`BER: ${A}`]);
});

test('a target above the points and a mean below them are noted, and join no curve', async () => {
  const text = `rho = 0.5, SNR = 0 to 4 dB\ntarget BER = 1e-5\n${log('SNR = $X, BER = $A')}\nMean BER = 0.037`;
  expect(await summary(text)).toEqual([`BER: ${A}`]);
  expect((await read(text)).notes).toEqual(['Left out 2 error rates with no curve (lines 2, 6).']);
});

test.each(['0.8 x 10^-3', '8×10⁻⁴', '8*10**-4', '8.0D-04', '8 e-4', '0,0008', '0.08 %'])(
  '%s is spelt as in a table',
  async (number) => {
    expect(await summary(`SNR = 0; BER = 0.1\nSNR = 2; BER = ${number}`)).toEqual(['BER: 0,0.1 2,0.0008']);
    expect(await summary(`SNR;BER\n0;0.1\n2;${number}`)).toEqual(['BER: 0,0.1 2,0.0008']);
  },
);

test.each(['= 0.8 x 10-3', '< 1e-5', '= 20/1000'])('BER %s is not read in part', async (value) => {
  const { curves, notes } = await read(`${log('SNR = $X, BER = $A')}\nSNR = 6, BER ${value}`);
  expect(curves[0].points).toHaveLength(3);
  expect(notes.join()).toMatch(/1 row.*not a number \(line 4\)/);
});

test.each(['SNR = 4 dB, BER = 0.012', 'Eb/N0 = 4 dB\nBER = 0.012'])(
  'reads the one point of %j',
  async (text) => {
    expect((await read(text)).curves).toMatchObject([{ name: 'BER', points: [[4, 0.012]] }]);
  },
);

test('a word that heads every point is no column', async () => {
  expect((await read(log('Simulating SNR = $X dB\nBER: $A'))).notes).toEqual([]);
});
