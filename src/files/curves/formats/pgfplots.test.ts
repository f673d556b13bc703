import { expect, test } from 'vitest';
import { preview, read, summary } from '../../../../fixtures/readText';
import { pgfplotsPicture } from '../../tex/pgfplots';

test('reads a figure with options, comments, error bars and a legend list', async () => {
  const figure = String.raw`\begin{semilogyaxis}[xlabel={$E_b/N_0$ (dB)}, ylabel=BER]
    % \addplot coordinates {(9,0.9)};
    \addplot+[mark=*, mark options={fill=red}] plot coordinates {
      (0, 0.1) +- (0,0.01) % first
      (2,1e-2) += (0,0.01) -= (0,0.001)
    };
    \addplot[forget plot] coordinates {(0,0.5)};
    \addplot[domain=0:2] {exp(-x)};
    \addplot table[x=snr, y=b, col sep=comma] {
      a,snr,b
      0.3,4,0.2
    };
    \legend{{A, 50\%}, theory, \textbf{B}}`;
  expect(await summary(figure)).toEqual(['A, 50%: 0,0.1 2,0.01', 'Curve 2: 0,0.5', 'B: 4,0.2']);
  expect((await preview(figure)).hints).toEqual({ x: 'ebn0', noise: null, metric: 'ber' });
  expect((await read(figure)).notes.join()).toMatch(/1 plot.*line 8/);
});

test('upper bounds are not points', async () => {
  const figure = String.raw`\addplot coordinates {(0,0.1)}; \addplot[upper bound] coordinates {(9,1e-6)};`;
  expect(await summary(figure)).toEqual(['Curve 1: 0,0.1']);
});

test.each([
  ['\\addplot coordinates {\n(0,0.1)\n(2,0,01)};', /^Line 3: “\(2,0,01\)” is not a point/],
  ['\n\\addplot table {ber.dat};', /^Line 2: .*“ber.dat”/],
  ['\\addplot coordinates {(0,0.1)', /^Line 1: “\{” is never closed/],
  ['\\addplot table[y expr=2] {\n0 0.1\n};', /^Line 1: .*expression/],
  ['\\addplot {exp(-x)};', /^Line 1: no plot lists its points/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  ['N_0/2', 'paper'],
  ['N_0', 'textbook'],
])('an exported figure with noise variance %s reads back under that convention', async (variance, noise) => {
  const points = [0.1, 0.01].map((y, x) => ({ x, y, low: y / 2, high: y * 2, isHollow: x > 0 }));
  const figure = pgfplotsPicture({
    x: { label: `$E_b/N_0$ (dB), noise variance $${variance}$`, domain: [0, 1] },
    y: { label: 'Symbol error rate', domain: [1e-6, 1], kind: 'log' },
    series: [{ name: 'GSSK', look: { colour: '#d55e00', shape: 'square', dash: '' }, points }],
    width: 3.5,
    height: 2,
    caption: 'Error rate. $M$ = 3.',
    comments: [],
  });
  expect(await summary(figure)).toEqual(['GSSK: 0,0.1 1,0.01']);
  expect((await preview(figure)).hints).toEqual({ x: 'ebn0', noise, metric: 'ser' });
});
