import { expect, test } from 'vitest';
import { pgfplotsPicture } from './pgfplots';

const estimate = { x: -2, value: 0.01, low: 0.008, high: 0.013 };
const bound = { x: 4, value: null, low: 0, high: 3e-6 };

function picture(points, comments = []) {
  const curve = { name: '50%, a]', colour: '#0072b2', marker: 'square', dashed: true, points };
  return pgfplotsPicture({
    xLabel: 'x_1',
    yLabel: 'SER',
    xRange: [-4, 8],
    floor: 1e-7,
    curves: [curve],
    comments,
  });
}

test('draws a curve in its style, with bars measured from the value', () => {
  const tex = picture([estimate]);
  expect(tex).toContain('\\definecolor{curve1}{HTML}{0072B2}');
  expect(tex).toContain('xmin=-4, xmax=8, ymin=1e-7, ymax=1');
  expect(tex).toContain('\\addplot[curve1, thick, dashed, mark=square*');
  expect(tex).toContain('(-2,0.01) += (0,0.003) -= (0,0.002)');
});

test('escapes labels and names', () => {
  expect(picture([estimate])).toContain('xlabel={x\\_1}');
  expect(picture([estimate])).toContain('\\addlegendentry{50\\%{,} a{]}}');
});

test('an upper bound stands apart from the line and the legend', () => {
  expect(picture([estimate, bound])).toContain('upper bound, forget plot] coordinates {\n  (4,0.000003)\n};');
});

test.each([[[bound]], [[]]])('a curve without estimates keeps its place in the legend', (points) => {
  expect(picture(points)).toMatch(/\\addlegendimage\{.*\}\n\\addlegendentry/);
});

test('an interval that reaches zero is drawn down to the floor', () => {
  expect(picture([{ ...estimate, low: 0 }])).toContain('(axis cs:-2,0.01) -- (axis cs:-2,1e-7);');
});

test('leaves out points that TeX cannot place', () => {
  const points = [{ value: 0 }, { value: NaN }, { value: 1e-300 }, { x: 1e6 }];
  expect(picture(points.map((point) => ({ ...estimate, ...point })))).not.toContain('coordinates');
});

test('no line break leads out of a comment', () => {
  const [head] = picture([], ['a\nb\rc\r\nd\0']).split('\\begin{tikzpicture}');
  expect(head).toMatch(/^% a\n% b\n% c\n% d\n% Needs \\usepackage\{pgfplots\}.*\n$/);
});
