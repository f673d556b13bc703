import { expect, test } from 'vitest';
import { svgPaint } from './svgPaint';

test.each([
  ['rgba(0, 0, 0, 0)', 'none', 0.5],
  ['transparent', 'none', 0.5],
  ['none', 'none', 0.5],
  ['rgb(0, 114, 178)', '#0072b2', 0.5],
  ['rgba(0, 114, 178, 0.5)', '#0072b2', 0.25],
  ['url("#hatch")', 'url(#hatch)', 0.5],
])('%s at half opacity is written as %s at %d', (given, paint, opacity) => {
  expect(svgPaint(given, 0.5)).toEqual({ paint, opacity });
});

test('a grey has the luminance of its colour', () => {
  // Pure red has a luminance of about 0.22, which sRGB writes as just over a half.
  expect(svgPaint('rgb(255, 0, 0)', 1, true).paint).toMatch(/^#(7f|8[0-2])\1\1$/);
});
