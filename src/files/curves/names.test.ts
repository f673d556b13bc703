import { expect, test } from 'vitest';
import { preview, read, summary } from '../../../fixtures/readText';

test.each([
  ['ber', ['ABEP', 'BEP', 'Pb', 'P_b', '$P_{b}$ theory', 'PS BER']],
  ['fer', ['PER', 'GSSK PER', 'WER', 'BLER', 'word error rate']],
  ['ser', ['SEP', 'ASER', 'Ps']],
  [null, ['Pe', 'per symbol']],
])('these go on the plot of %s: %j', async (metric, names) => {
  const rows = ['0,.1', '2,.01'].join('\n');
  for (const name of names) expect((await preview(`snr,${name}\n${rows}`)).curves[0].metric).toBe(metric);
});

test.each([
  'BER (×10⁻³)',
  'BER [x1e-3]',
  'BER (10^-3)',
  'BER × 10^3',
  'BER (x1000)',
  'BER（×10⁻³）',
  '(×10⁻³) BER',
])('the numbers under %s are thousandths', async (name) =>
  expect(await summary(`snr,${name}\n0,20\n2,0.4`)).toEqual(['BER: 0,0.02 2,0.0004']),
);

test.each(['Adam (1e-3)', 'BER (1e6)', 'BER 10x10', 'BER (2x10^5)', 'BER eps=1e-3'])(
  '%s has no scale',
  async (name) => {
    expect(await summary(`snr,${name}\n0,0.2\n2,0.04`)).toEqual([`${name}: 0,0.2 2,0.04`]);
  },
);

test.each([
  ['BER p95', [0.2, 0.03, 0.002]],
  ['BER ratio', [0.9, 0.5, 0.1]],
  ['BER a/b', [0.5, 3, 24]],
  ['s', [1, 0.7943, 0.631]],
])('%s %j is no curve, and a note names it', async (name, [a, b, c]) => {
  const { curves, notes } = await read(`snr,BER,${name}\n0,.1,${a}\n2,.01,${b}\n4,.001,${c}`);
  expect(curves.map((curve) => curve.name)).toEqual(['BER']);
  expect(notes.join()).toContain(`“${name}”`);
});

test('every column that is left out is named', async () => {
  const names = Array.from({ length: 20 }, (_, at) => `count ${at}`);
  const counts = (value) => names.map(() => value).join();
  const { notes } = await read(`snr,BER,${names.join()}\n0,.1,${counts(10)}\n2,.01,${counts(90)}`);
  for (const name of names) expect(notes.join()).toContain(`“${name}”`);
});

test.each([
  'Eb/N0,A BER\n0,.1\n2,.01\n\nSNR,B BER\n5,.2\n7,.02',
  'Eb/N0,A BER,SNR,B BER\n0,.1,5,.2\n2,.01,7,.02',
  'Eb/N0 = 0, A BER = .1\nEb/N0 = 2, A BER = .01\nSNR = 5, B BER = .2\nSNR = 7, B BER = .02',
])('the two axes of %j are read one at a time', async (text) => {
  await expect(read(text)).rejects.toThrow(/“Eb\/N0” and some against “SNR”.*\n.*--y/);
  expect((await preview(text)).curves).toEqual([]);
  expect(await summary(text, { y: 'B BER' })).toEqual(['B BER: 5,0.2 7,0.02']);
});
