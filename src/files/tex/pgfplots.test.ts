import { expect, test } from 'vitest';
import { pgfplotsPicture } from './pgfplots';

const estimate = { x: -2, y: 0.01, low: 0.008, high: 0.013 };
const bound = { x: 4, y: null, low: 0, high: 3e-6 };
const look = { colour: '#0072b2', shape: 'square', dash: '7 3' };
const linear = { label: 'y', domain: [-5, 5] };

function picture(points, change = {}, own = {}) {
  return pgfplotsPicture({
    x: { label: '$E_b/N_0$ at $d_min$, 5% $β$', domain: [-4, 8] },
    y: { label: 'SER', domain: [1e-7, 1], kind: 'log' },
    series: [{ name: '50%, $a]$', isUserText: true, look, points, ...own }],
    width: 3.5,
    height: 2,
    caption: '',
    comments: [],
    ...change,
  });
}

test('draws a curve in its style, with bars measured from the value', () => {
  const tex = picture([estimate]);
  expect(tex).toContain('\\definecolor{curve1}{HTML}{0072B2}');
  expect(tex).toMatch(/semilogyaxis[^]*xmin=-4, xmax=8[^]*ymin=1e-7, ymax=1/);
  expect(tex).toContain('dash pattern=on 3.5pt off 1.5pt, mark=square*');
  expect(tex).toContain('(-2,0.01) += (0,0.003) -= (0,0.002)');
});

test('typesets our labels, and escapes a user’s names', () => {
  expect(picture([estimate])).toContain(
    String.raw`xlabel={$E_{b}/N_{0}$ at $d_{\mathrm{min}}${'$'}{,} 5\% $\ensuremath{\beta}$}`,
  );
  expect(picture([estimate])).toContain('\\addlegendentry{50\\%{,} \\$a{]}\\$}');
});

test('the caption can be left out', () => {
  expect(picture([estimate], { caption: '$M$ = 3' })).toContain('{$M$~=~3};');
  expect(picture([estimate])).not.toContain('\\node');
});

test('a name wider than the picture wraps', () => {
  expect(picture([estimate], {}, { name: 'long '.repeat(15) })).toContain('nodes={text width=2.63in');
  expect(picture([estimate])).not.toContain('nodes={text width');
});

test('a mark that TikZ lacks is declared before its use', () => {
  const tex = picture([estimate], {}, { look: { ...look, shape: 'star' } });
  expect(tex).toMatch(/pgfdeclareplotmark\{five star\*\}[^]*mark=five star\*,/);
  expect(picture([estimate])).not.toContain('pgfdeclareplotmark');
});

test('a log axis with ticks of its own writes them as they are', () => {
  const x = { label: 'Frame', domain: [20, 500], kind: 'log', ticks: [20, 100, 500] };
  expect(picture([], { x })).toMatch(/loglogaxis[^]*xtick=\{20,100,500\}, xticklabels=\{20,100,500\}/);
});

test('an upper bound stands apart from the line and the legend', () => {
  expect(picture([estimate, bound])).toContain('upper bound, forget plot] coordinates {\n  (4,0.000003)\n};');
});

test.each([[[bound]], [[]]])('a curve without estimates keeps its place in the legend', (points) => {
  expect(picture(points)).toMatch(/\\addlegendimage\{.*\}\n\\addlegendentry/);
});

test('an unlisted curve takes no place in the legend', () => {
  const tex = picture([estimate], {}, { isUnlisted: true });
  expect(tex).toContain('\\addplot[forget plot');
  expect(tex).not.toContain('\\addlegend');
});

test('hollow points are marked apart from filled ones', () => {
  const tex = picture([estimate, { x: 0, y: 0.001, isHollow: true }]);
  expect(tex).toContain('mark indices={1}');
  expect(tex).toMatch(/mark=square, .* coordinates \{\(axis cs:0,0.001\)\};/);
});

test('a line breaks at a gap, and a linear axis takes negative values', () => {
  const points = [
    { x: 0, y: -1, low: -1.5, high: -0.5 },
    { x: 1, y: null },
    { x: 2, y: 0 },
  ];
  expect(picture(points, { y: linear })).toMatch(
    /begin\{axis\}[^]*unbounded coords=jump[^]*\(0,-1\) \+= \(0,0.5\) -= \(0,0.5\)\n {2}\(1,nan\)\n {2}\(2,0\)/,
  );
});

test('a gap is a cross at the top', () => {
  expect(picture([{ x: 1, y: null }], { y: linear })).toMatch(/at \(axis cs:1,5\) \{\$\\times\$\}/);
});

test('two series of bars stand side by side', () => {
  const bars = { name: 'a', kind: 'bars', look, points: [1, 2].map((x) => ({ x, y: 0.5 })) };
  const tex = picture([], { y: linear, series: [bars, { ...bars }] });
  expect(tex.match(/bar width=0.4, bar shift=[^,]+/g)).toEqual([
    'bar width=0.4, bar shift=-0.2',
    'bar width=0.4, bar shift=0.2',
  ]);
});

test('a box carries its mark and its text where it has room', () => {
  const boxes = [
    { x: 1, y: 1, box: { x: [0, 2], y: [0, 2], text: 'wide' } },
    { x: 3, y: 1, box: { x: [3, 3.1], y: [0, 2], text: 'narrow' } },
  ];
  const tex = picture(boxes, { y: linear, width: 7 }, { kind: 'boxes' });
  expect(tex).toContain('(axis cs:3,0) rectangle (axis cs:3.1,2)');
  expect(tex.match(/\\node.*/g)).toEqual(['\\node[font=\\footnotesize] at (axis cs:1,0.6) {wide};']);
  expect(tex.match(/\\draw.*/g)).toEqual([expect.stringMatching(/mark=square.*\(axis cs:1,1\.4\)/)]);
});

test('an interval that reaches zero is drawn down to the floor', () => {
  expect(picture([{ ...estimate, low: 0 }])).toContain('(axis cs:-2,0.01) -- (axis cs:-2,1e-7);');
});

test('leaves out points that TeX cannot place', () => {
  const points = [{ y: 0 }, { y: NaN }, { y: 1e-300 }, { x: 1e6 }];
  expect(picture(points.map((point) => ({ ...estimate, ...point })))).not.toContain('coordinates');
});

test('no line break leads out of a comment', () => {
  const [head] = picture([], { comments: ['a\nb\rc\r\nd\0'] }).split('\\begin{tikzpicture}');
  expect(head).toMatch(/^% a\n% b\n% c\n% d\n% Needs \\usepackage\{pgfplots\}.*\n$/);
});

test('intervals along x, rough points, rings and labels are all in the picture', () => {
  const points = [
    { x: 1, y: 1, xLow: 0.5, xHigh: 1.25, isRinged: true },
    { x: 2, y: 2, xLow: 2, xHigh: 2, isRough: true, label: { text: '≈ 5%', side: 'right' } },
  ];
  const axis = { label: '', domain: [0, 3] };
  const series = [{ name: 'A', look: { colour: '#000000', shape: 'circle', dash: '' }, points }];
  const tex = pgfplotsPicture({ x: axis, y: axis, series, width: 3, height: 2, caption: '', comments: [] });
  expect(tex).toContain('x dir=both');
  expect(tex).toContain('(1,1) += (0.25,0) -= (0.5,0)');
  expect(tex).toContain('mark indices={1}');
  expect(tex).toMatch(/opacity=0.4.*\(axis cs:2,2\)/);
  expect(tex).toMatch(/circle, draw.*\(axis cs:1,1\)/);
  expect(tex).toMatch(/node\[right.*approx.* 5\\%/);
});
