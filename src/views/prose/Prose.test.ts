import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Prose } from './Prose';
import { formulaOf, formulasIn } from './readMarkdown';
import { formulaProblem } from './typeset';

/** A formula is an empty span here, since only a browser fills it. */
const html = (text) =>
  renderToStaticMarkup(createElement(Prose, null, text))
    .replaceAll(/<\/?div[^>]*>| style="[^"]*"/g, '')
    .replaceAll(/(?<=<li[^>]*>)<p>|<\/p>(?=<\/li>)/g, '')
    .replaceAll('<span></span>', '[maths]');
const escaped = (text) => renderToStaticMarkup(text);

test.each([
  ['*a* and **b**, `c`', '<p><em>a</em> and <strong>b</strong>, <code>c</code></p>'],
  ['a\nb\n\nc', '<p>a\nb</p><p>c</p>'],
  ['## Then\n- a\n- $x$', '<h3>Then</h3><ul><li>a</li><li>[maths]</li></ul>'],
  ['2. a\n5. b', '<ol><li value="2">a</li><li value="5">b</li></ol>'],
  ['$P(x) \\propto \\beta^{w(x)}$ holds', '<p>[maths] holds</p>'],
  ['*both $h^*$ and $x_1 * x_2$*', '<p><em>both [maths] and [maths]</em></p>'],
  ['So\n$$\na\n- b\n$$\nfollows', '<p>So\n[maths]follows</p>'],
  ['- Then\n$$\na\n- b\n$$\n- c', '<ul><li>Then\n[maths]</li><li>c</li></ul>'],
  ['1. a\n1. b\n1. c', '<ol><li value="1">a</li><li value="2">b</li><li value="3">c</li></ol>'],
  ['这是**重点**之一', '<p>这是<strong>重点</strong>之一</p>'],
  ['`$$` or `\\(a\\)`, $$b$$.', '<p><code>$$</code> or <code>\\(a\\)</code>, [maths].</p>'],
  ['From \\$1 to 2\\$, or $5, and $x$', '<p>From $1 to 2$, or $5, and [maths]</p>'],
  [
    '[a](https://example.org/)',
    '<p><a href="https://example.org/" title="https://example.org/" target="_blank" rel="noreferrer">a</a></p>',
  ],
])('%j is set', (text, expected) => expect(html(text)).toBe(expected));

test.each([
  '$5 or $6',
  '$5-$6',
  '5 $ or 6 $',
  'h*x and g*y, or 2**3 and 3**2',
  '$\\frac{1}{$',
  '$\\nosuchcommand$',
  '<img src=x onerror=alert(1)> <script>alert(1)</script>',
  '![a](https://example.org/a.png)',
  '[a](javascript:alert(1))',
  '[a](data:text/html,b)',
  '<javascript:alert(1)>',
  '$\\href{javascript:alert(1)}{a}$',
  '$\\includegraphics{https://example.org/a.png}$',
  '$\\htmlStyle{position:fixed}{a}$',
])('%j stays as typed', (text) => expect(html(text)).toBe(`<p>${escaped(text)}</p>`));

test.each([
  ['a 4$\\times$4 array ($m$ bits)', ['\\times', 'm']],
  ['the $k$th, at $5 ($c$ each)', ['k', 'c']],
  ['so $a =\nb$ and $ \\beta $', ['a =\nb', ' \\beta ']],
  ['\\(h_{1} h_{2}\\)\\(g\\), $c = \\$5$', ['h_{1} h_{2} g', 'c = \\$5']],
  ['$10$$^3$, and $$y$$', ['10 ^3', 'shown: y']],
  ['$$1 \\text{ if $w$ is even}$$', ['shown: 1 \\text{ if $w$ is even}']],
  [
    'Here $$y = a\n+ b\n\n1. c$$ and \\[u \\\\[2pt]\n- v\\]',
    ['shown: y = a\n+ b\n\n1. c', 'shown: u \\\\[2pt]\n- v'],
  ],
])('%j has these formulas', (text, expected) => {
  const found = formulasIn(text).map(formulaOf);
  expect(found.map(({ tex, isDisplay }) => (isDisplay ? `shown: ${tex}` : tex))).toEqual(expected);
});

// The release that had only plain notes wrote this file.
test('an old note keeps its lines and all its signs', () => {
  const { slides } = JSON.parse(readFileSync('fixtures/lecture-v1-plain-notes.json', 'utf8'));
  for (const { note } of slides.slice(0, 2))
    expect(html(note).replaceAll('</p><p>', '\n').replaceAll(/\n +/g, '\n')).toBe(
      `<p>${escaped(note).replaceAll(/\n +/g, '\n')}</p>`,
    );
});

test.each([
  ['\\def\\a{\\a}\\a', '\\def is not allowed'],
  ['\\newcommand{\\a}[1]{#1#1}\\a{x}', '\\newcommand is not allowed'],
  ['\\tag{a}\\df@tag\\df@tag', '\\df@tag is not allowed'],
  ['\\begin{alignedat}{99}a\\end{alignedat}', 'alignat is not allowed'],
  [`${'x^{'.repeat(300)}x${'}'.repeat(300)}`, 'too large'],
  ['\\rule[-90000em]{1em}{1em}', 'too large'],
  ['a\\kern-90000em b', 'too large'],
  [`\\begin{matrix}${'\\rule{1em}{9em}\\\\'.repeat(20)}\\end{matrix}`, 'too large'],
  [`\\begin{matrix}${'&'.repeat(3000)}\\end{matrix}`, 'too large'],
  ['\\betta', 'Undefined control sequence: \\betta'],
])('%.40s is refused, with the reason', (tex, reason) => expect(formulaProblem(tex, true)).toContain(reason));

test.each([
  '\\begin{aligned} a &= \\frac{1}{1+\\frac{1}{\\sqrt{x^{2}}}} \\\\ &\\le \\left(b\\right) \\end{aligned}',
  '\\begin{CD} a @>>> b \\\\@VVV @VVV \\\\ c @= d \\end{CD}',
  '\\underbrace{\\vec h \\xrightarrow{H} \\widehat{y}}_{\\text{500em}} \\tag{3}',
])('%.40s is typeset', (tex) => expect(formulaProblem(tex, true)).toBeNull());

test('lists inside a thousand lists make only a few elements', () => {
  expect(html(`${'- '.repeat(1000)}a`).match(/<ul>/g)).toHaveLength(4);
});

test('every formula of the example lecture is typeset', () => {
  const { slides } = JSON.parse(readFileSync('examples/index-modulation.lecture.json', 'utf8'));
  const words = slides.flatMap(({ note, text }) => [note ?? '', text ?? '']).join('\n\n');
  expect(formulasIn(words).length).toBeGreaterThan(2);
  expect(html(words)).not.toContain('$');
});
