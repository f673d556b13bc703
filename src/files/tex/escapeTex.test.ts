import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeTex } from './escapeTex';

test.each([
  ['=1+1', '=1+1'],
  ['<b>', '\\textless{}b\\textgreater{}'],
  ['50%_a', '50\\%\\_a'],
  ['\\end{x}', '\\textbackslash{}end\\{x\\}'],
  ['#$&~', '\\#\\$\\&\\textasciitilde{}'],
  ['[a, b]', '{[}a{,} b{]}'],
  ['a\n\nb\0c', 'a b c'],
  ['^^M', '\\textasciicircum{}\\textasciicircum{}M'],
  ['a---b', 'a-{}-{}-b'],
  ['βρ', '\\ensuremath{\\beta}\\ensuremath{\\rho}'],
  ['×−·≥', '\\ensuremath{\\times}\\ensuremath{-}\\ensuremath{\\cdot}\\ensuremath{\\geq}'],
  ['’é e\u0301 ç', "\\textquoteright{}\\'{e} \\'{e} \\c{c}"],
  ['N₀ 10⁻³', 'N\\textsubscript{0} 10\\textsuperscript{\\ensuremath{-}3}'],
  ['％中😀', '\\%??'],
])('%j becomes %s', (text, tex) => {
  expect(escapeTex(text)).toBe(tex);
});

test('any text becomes printable ASCII with no special character left bare', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));
  const property = fc.property(text, (text) => {
    const tex = escapeTex(text);
    const bare = tex.replaceAll('{^\\circ}', '').replace(/\\./g, '');
    expect(tex).toMatch(/^[ -~]*$/);
    expect(bare).not.toMatch(/[#$%&_^~\\]/);
    expect(bare.split('{').length).toBe(bare.split('}').length);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
