import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { Prose } from './Prose';
import { readMarkdown } from './readMarkdown';
import { canTypeset } from './typeset';

/** A formula is an empty span here, since only a browser fills it. */
const html = (text) =>
  renderToStaticMarkup(createElement(Prose, null, text))
    .replace(/^<div[^>]*>|<\/div>$/g, '')
    .replaceAll('<span></span>', '[maths]');
const escaped = (text) => renderToStaticMarkup(text);

test.each([
  ['*a* and **b**, `c`', '<p><em>a</em> and <strong>b</strong>, <code>c</code></p>'],
  ['a\nb\n\nc', '<p>a\nb</p><p>c</p>'],
  ['## Then\n- a\n- $x$', '<h3>Then</h3><ul><li>a</li><li>[maths]</li></ul>'],
  ['2. a\n5. b', '<ol><li value="2">a</li><li value="5">b</li></ol>'],
  ['$P(x) \\propto \\beta^{w(x)}$ holds', '<p>[maths] holds</p>'],
  ['*both $h^*$ and $x_1 * x_2$*', '<p><em>both [maths] and [maths]</em></p>'],
  ['So\n$$\na\n- b\n$$\nfollows', '<p>So</p>[maths]<p>follows</p>'],
  ['From \\$1 to 2\\$, or $5, and $x$', '<p>From $1 to 2$, or $5, and [maths]</p>'],
  [
    '[a](https://example.org/)',
    '<p><a href="https://example.org/" title="https://example.org/" target="_blank" rel="noreferrer">a</a></p>',
  ],
])('%j is set', (text, expected) => expect(html(text)).toBe(expected));

test.each([
  '$5 or $6',
  '$5-$6',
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

// The release that had only plain notes wrote this file.
test('an old note keeps its lines and all its signs', () => {
  const { slides } = JSON.parse(readFileSync('fixtures/lecture-v1-plain-notes.json', 'utf8'));
  for (const { note } of slides.slice(0, 2))
    expect(html(note).replaceAll('</p><p>', '\n').replaceAll(/\n +/g, '\n')).toBe(
      `<p>${escaped(note).replaceAll(/\n +/g, '\n')}</p>`,
    );
});

test.each([
  '\\def\\a{\\a}\\a',
  '\\def\\a#1{#1#1}\\a{x}',
  '\\newcommand{\\a}[1]{#1#1}\\a{x}',
  '\\begin{alignedat}{99}a\\end{alignedat}',
  `${'x^{'.repeat(300)}x${'}'.repeat(300)}`,
])('%.40s could grow without bound, and is not typeset', (tex) => expect(canTypeset(tex, true)).toBe(false));

test('a derivation in several lines is typeset', () => {
  const tex =
    '\\begin{aligned} a &= \\frac{1}{1+\\frac{1}{\\sqrt{x^{2}}}} \\\\ &\\le \\left(b\\right) \\end{aligned}';
  expect(canTypeset(tex, true)).toBe(true);
});

test('lists inside a thousand lists make only a few elements', () => {
  expect(html(`${'- '.repeat(1000)}a`).split('<ul>').length).toBeLessThan(20);
});

test('every formula of the example lecture is typeset', () => {
  const { slides } = JSON.parse(readFileSync('examples/index-modulation.lecture.json', 'utf8'));
  const words = slides.flatMap(({ note, text }) => [note ?? '', text ?? '']).join('\n\n');
  expect(readMarkdown(words).filter(({ type }) => type === 'maths').length).toBeGreaterThan(2);
  expect(html(words)).not.toContain('$');
});
