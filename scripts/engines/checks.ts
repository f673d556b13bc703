import assert from 'node:assert/strict';
import { packLecture } from '../../src/files/lecture/packedLecture';
import type { Tab } from './tab';

/** The paper's scenario, and where EE-HSSK reaches SER 1e-3 in it by an independent model. */
const [SCENARIO, EXPECTED_DB] = ['v=1&nt=7&rf=3&rate=4&panel=errors', -2.09];
/** One column of 3.5 inches, at 600 dots an inch. */
const PNG_WIDTH = 2100;

const hashMatches = (tab: Tab, pattern: string): Promise<boolean> =>
  tab.waitFor((source) => new RegExp(source).test(location.hash), pattern);

async function simulation(tab: Tab): Promise<void> {
  await tab.open(SCENARIO);
  await tab.waitFor(() => document.querySelector('[data-status=done]') !== null);
  const summary = await tab.textOf('[aria-label="Error rate"] .summary');
  const reached = Number(/EE-HSSK at (\S+) dB/.exec(summary)?.[1].replace('−', '-'));
  assert.ok(Math.abs(reached - EXPECTED_DB) < 0.2, `Expected ${EXPECTED_DB} dB. ${summary}`);
}

async function sliderAndBack(tab: Tab): Promise<void> {
  await tab.open('v=2&nt=7&rf=3&rate=4&panel=power');
  const before = await tab.textOf('.headline');
  await tab.drag('[type=range][aria-label="Rate m"]', -40);
  await hashMatches(tab, '&rate=[123]');
  await tab.waitFor((old) => document.querySelector('.headline')?.textContent !== old, before);
  // The whole drag is one step of the history.
  await tab.run(() => history.back());
  await hashMatches(tab, '&rate=4&');
  await tab.waitFor((old) => document.querySelector('.headline')?.textContent === old, before);
}

async function gain(tab: Tab): Promise<void> {
  await tab.open('v=2&nt=4&rf=3&rate=2.5&nr=1&panel=signal');
  const ring = '[aria-label="Gain of antenna 1"]';
  async function read(): Promise<number[]> {
    const text = await tab.waitFor(
      (wanted) => document.querySelector(wanted)?.getAttribute('aria-valuetext'),
      ring,
    );
    return (
      text
        .replaceAll(' ', '')
        .replaceAll('−', '-')
        .match(/-?[\d.]+/g)
        ?.map(Number) ?? []
    );
  }
  const before = await read();
  await tab.drag(ring, 40, 20);
  await hashMatches(tab, 'signal-gains=1:');
  const [right, up] = (await read()).map((part, i) => part - before[i]);
  assert.ok(right > 0 && Math.abs(up / right + 0.5) < 0.2, `The gain moved by ${right}, ${up}.`);
}

async function typingInMenu(tab: Tab): Promise<void> {
  await tab.open(SCENARIO);
  for (const target of ['Pin', 'Curves', '.pin-row .typed']) await tab.click(target);
  await tab.driver.type('Mine');
  await tab.click('.panel h2');
  await tab.waitFor(() => location.hash.endsWith('name:Mine') && !document.querySelector('.sheet'));
}

/** Takes the file as it is handed to the browser, since WebKit's driver has no way to a download. */
async function exported(tab: Tab, button: string): Promise<Buffer> {
  await tab.run(() => {
    const { dataset } = document.body;
    delete dataset.file;
    const reader = new FileReader();
    reader.addEventListener('load', () => (dataset.file = reader.result as string));
    HTMLAnchorElement.prototype.click = function () {
      void fetch(this.href).then(async (file) => reader.readAsDataURL(await file.blob()));
    };
  });
  await tab.click(button);
  const file = await tab.waitFor(() => document.body.dataset.file);
  return Buffer.from(file.slice(file.indexOf(',') + 1), 'base64');
}

async function exports(tab: Tab): Promise<void> {
  const text = async (button: string): Promise<string> => String(await exported(tab, button));
  await tab.open('v=2&nt=5&rf=3&rate=3&panel=alphabet');
  await tab.middleOf('Alphabet as a table');
  await tab.click('Export');
  assert.match(await text('Alphabet as LaTeX'), /\\begin\{tabular\}/);

  await simulation(tab);
  await tab.click('Export');
  assert.match(await text('Error rate as CSV'), /^EE-HSSK,/m);
  await tab.click('Error rate as a figure');
  assert.match(await text('Error rate as SVG'), /<path[^]*EE-HSSK/);
  assert.match(await text('Error rate as pgfplots'), /\\addplot/);
  const png = await exported(tab, 'Error rate as PNG');
  assert.equal(png.readUInt32BE(16), PNG_WIDTH);
  assert.ok(png.length > 100_000, `A PNG of ${png.length} bytes is all but blank.`);
}

async function storedLecture(tab: Tab): Promise<void> {
  await tab.open('v=2&panel=power');
  for (const target of ['Lecture', 'Add to lecture']) await tab.click(target);
  await tab.waitFor(() => document.activeElement?.matches('.slide-editor input'));
  await tab.driver.type('week seven');
  await tab.open('v=2&panel=power');
  await tab.click('Lecture');
  assert.match(await tab.textOf('.drawer .pages'), /week seven/);
}

const WIDE = `$$\\frac{${'a_1 + '.repeat(24)}z}{2} \\tag{8}$$`;
const TEXT = `${WIDE}\n\n${'- $\\sum_k \\beta^k$ is a sum\n'.repeat(10)}`;
const LECTURE = `v=2&lecture=${packLecture({
  title: 'Checks',
  slides: [
    { title: 'Text', note: '', askFirst: false, text: TEXT },
    { title: 'Plot', note: '', askFirst: true, link: `#${SCENARIO}&floor=0.0001`, answer: 'Written' },
  ],
})}`;

/** With its fonts loaded, the wide formula lies between the left edge and its tag. */
const formulaFits = (tab: Tab): Promise<boolean> =>
  tab.waitFor(() => {
    const [text, formula, tag] = ['.markdown', '.katex-base', '.katex-tag'].map((part) =>
      document.querySelector(part)?.getBoundingClientRect(),
    );
    if (!text || !formula || !tag || document.fonts.status !== 'loaded') return false;
    return text.left <= formula.left && formula.right < tag.left && tag.right <= text.right + 1;
  });

async function textSlideAndCover(tab: Tab): Promise<void> {
  await tab.open(LECTURE);
  await formulaFits(tab);
  await tab.click('Next slide');
  const isHeadlineShown = (): Promise<boolean> =>
    tab.run(
      () => getComputedStyle(document.querySelector('.headline') ?? document.body).visibility === 'visible',
    );
  await tab.textOf('.covered .panel');
  assert.equal(await isHeadlineShown(), false);
  assert.match(
    await tab.run(
      () => getComputedStyle(document.querySelector('.panel') ?? document.body, '::before').content,
    ),
    /\?/,
  );
  await tab.driver.type(' ');
  assert.equal(await tab.textOf('.answer'), 'Written');
  assert.equal(await isHeadlineShown(), true);
}

async function handout(tab: Tab): Promise<void> {
  await tab.open(LECTURE);
  await formulaFits(tab);
  for (const target of ['Lecture', 'Handout']) await tab.click(target);
  await tab.middleOf('Print');
  await formulaFits(tab);
  assert.doesNotMatch(await tab.textOf('.handout article'), /dB|Written/);
  await tab.click('.handout-bar input');
  assert.match(await tab.textOf('.copied > svg'), /EE-HSSK \(3\.64 bits, −2\.\d\d/);
}

export const CHECKS = {
  'a simulation': simulation,
  'a drag of a slider, and Back': sliderAndBack,
  'a drag of a gain': gain,
  'typing in a menu': typingInMenu,
  'each export': exports,
  'a stored lecture': storedLecture,
  'a text slide and a cover': textSlideAndCover,
  'the handout': handout,
};
