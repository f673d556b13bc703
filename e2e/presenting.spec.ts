import { button, expect, headline, slider, test, type } from './app';
import { present, title, uncover } from './slides';

test.describe('on a projector', () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  const smallestType = (page) =>
    page.evaluate(() => {
      const sizes = [...document.querySelectorAll('#root *:not(.unseen, title, option)')]
        .filter((element) => element.checkVisibility({ visibilityProperty: true }))
        .filter(({ childNodes }) => [...childNodes].some((node) => node.data?.trim()))
        .map((element) => {
          const { a, b } = element.getScreenCTM?.() ?? { a: 1, b: 0 };
          return parseFloat(getComputedStyle(element).fontSize) * Math.hypot(a, b);
        });
      return Math.min(...sizes);
    });

  test('type is at least 14 px, and 16 in an enlarged panel, and R returns to the slide after typing', async ({
    page,
  }) => {
    const views = {
      'One symbol’s way': 'view=frame&rf=3&panel=way',
      'Pareto front': 'view=tradeoffs&need-nt=4&rate=2&panel=ranking',
      'Huffman tree': 'nt=5&rf=3&rate=3&panel=tree',
      Alphabet: 'scheme=qam&shaping=energy&rate=3&panel=alphabet',
    };
    const links = ['rf=3&floor=0.001', ...Object.values(views)];
    await present(page, ...links.map((keys) => ({ title: keys, link: `#v=1&${keys}` })));
    await expect(page.locator('.panel svg.figure')).toHaveCount(4);
    expect(await smallestType(page)).toBeGreaterThanOrEqual(14);
    expect((await page.locator('.signal-plane').boundingBox()).height).toBeGreaterThan(100);
    await page.keyboard.press('PageDown');
    for (const name of Object.keys(views)) {
      await expect(page.locator('.panel h2')).toHaveText([name]);
      await expect(page.locator('.panel svg text').first()).toBeVisible();
      expect(await smallestType(page), name).toBeGreaterThanOrEqual(16);
      await page.keyboard.press('PageDown');
    }
    await expect(page.locator('.disc')).toHaveCount(16);
    await expect(slider(page, 'RF chains M')).toBeHidden();
    await button(page, 'Alphabet as a table').click();
    await type(page, 'Rate m, typed', '3.5');
    await expect(slider(page, 'Rate m')).toHaveValue('3.5');
    await page.keyboard.press('r');
    await expect(slider(page, 'Rate m')).toHaveValue('3');
    await expect(page.locator('.disc').first()).toBeVisible();
  });

  test('a question shows whole, and no way out uncovers it', async ({ page }) => {
    // Twelve lines are more than an uncovered slide shows of its note.
    const note = 'Which? A B C D E F G H I J Why?'.replaceAll(' ', '\n');
    await present(page, { title: 'Vote', note, askFirst: true, link: '#v=1&rf=3&panel=power&compare=' });
    // A scrolling box clips at whole pixels, so a fraction of one may count as unseen.
    await expect(page.locator('.note').getByText(note)).toBeInViewport({ ratio: 0.99 });
    await button(page, 'Export').click();
    await expect(page.getByText('Show the answer first')).toBeVisible();
    await button(page, 'Share').click();
    const [, embedded] = /src="(.*?)"/.exec(
      await page.getByRole('textbox', { name: 'Embed code' }).inputValue(),
    );
    await button(page, 'Enlarge the code').click();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(button(page, 'Enlarge the code')).toBeVisible();
    for (const key of ['Escape', 'a', 'Escape']) await page.keyboard.press(key);
    await expect(page.locator('html')).toHaveAttribute('data-mode', 'normal');
    await expect(page.locator('main')).toHaveClass('covered');

    await page.goto(embedded.replaceAll('&amp;', '&'));
    await expect(page.locator('html')).toHaveAttribute('data-mode', 'embed');
    await expect(page.locator('.panel h2')).toHaveText(['Power against rate']);
    await expect(headline(page)).toBeHidden();
    await button(page, 'Show the answer').click();
    await expect(headline(page)).toBeVisible();
  });

  test('only a fresh press shows an answer, and a kept figure has no readings until then', async ({
    page,
  }) => {
    const plot = '#v=2&rf=3&panel=errors&compare=gssk&rivals=paper&bounds=&floor=0.0001';
    await present(
      page,
      { title: 'One', text: 'a' },
      { title: 'Two', askFirst: true, text: 'Secret' },
      { title: 'Plot', askFirst: true, keepFigure: true, link: plot, answer: 'Written' },
    );
    const isCovered = async () => expect(await page.locator('main.covered').count()).toBe(1);
    await button(page, 'Next slide').dblclick();
    await isCovered();
    await button(page, 'Share').click();
    await page.mouse.click(100, 600);
    await isCovered();
    await page.keyboard.press('PageUp');
    await page.keyboard.down('PageDown');
    await page.keyboard.down('PageDown');
    await page.keyboard.up('PageDown');
    await isCovered();
    await page.mouse.click(100, 600);
    await expect(page.getByText('Secret')).toBeVisible();

    await button(page, 'Present').click();
    await page.keyboard.press('p');
    await page.keyboard.press('a');
    await page.keyboard.press('Space');
    await expect(title(page)).toHaveText('Plot');
    const reading = page.locator('.legend-entry text', { hasText: /\d dB/ }).first();
    await expect(reading).toBeAttached();
    await expect(slider(page, 'Level')).toBeVisible();
    for (const hidden of [reading, headline(page), page.getByText('Written'), page.locator('.drawer')])
      await expect(hidden).toBeHidden();
    await uncover(page);
    for (const shown of [reading, headline(page), page.getByText('Written')])
      await expect(shown).toBeVisible();
  });

  test('a long text is paged, and a wide formula keeps clear of its tag and the edge', async ({ page }) => {
    const steps = Array.from({ length: 12 }, (_, i) => `1. Step ${i + 1}.\n$$\\sum_k x_k$$`).join('\n');
    const wide = `$$\\frac{${'a_1 + '.repeat(24)}z}{2} \\tag{8}$$`;
    await present(page, { title: 'Long', text: steps }, { title: 'Wide', text: wide });
    await expect(page.getByText('Step 12.')).not.toBeInViewport();
    while (await button(page, 'Read on').isVisible()) {
      const top = await page.locator('main li').first().boundingBox();
      await page.keyboard.press('PageDown');
      await expect.poll(() => page.locator('main li').first().boundingBox()).not.toEqual(top);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    }
    await expect(page.getByText('Step 12.')).toBeInViewport();
    await page.keyboard.press('PageDown');
    for (const width of [1280, 375]) {
      await page.setViewportSize({ width, height: 720 });
      await expect(async () => {
        const [formula, tag] = await Promise.all(
          ['.katex-base', '.katex-tag'].map((part) => page.locator(part).boundingBox()),
        );
        expect(formula.x + formula.width).toBeLessThan(tag.x);
        expect(tag.x + tag.width).toBeLessThan(width);
      }).toPass();
    }
  });

  test('a step keeps its question under the cover, and begins at the stage that was saved', async ({
    page,
  }) => {
    await present(
      page,
      { title: 'First', askFirst: true, link: '#v=1&view=paper' },
      { title: 'Late', link: '#v=1&view=paper&step=distance&tried=stage:2' },
    );
    await expect(page.locator('.posed')).toBeVisible();
    await page.keyboard.press('PageDown');
    await expect(page.getByText('It knows the four points')).toBeVisible();
    for (const [key, stage] of [
      ['PageDown', 2],
      ['PageDown', 3],
      ['PageUp', 2],
    ]) {
      await page.keyboard.press(key);
      await expect(page).toHaveURL(new RegExp(`step=distance&tried=stage:${stage}`));
    }
    await page.keyboard.press('PageUp');
    await expect(title(page)).toHaveText('First');
  });
});

test('the handout has finished figures and links, and answers only if they are wanted', async ({ page }) => {
  await present(
    page,
    { title: 'Words', text: 'So $x^2$.' },
    {
      title: 'Vote',
      note: 'How much?',
      askFirst: true,
      link: '#v=1&rf=3&panel=errors&compare=gssk,ee-hssk&bounds=',
    },
    { title: 'Data', link: '#v=1&view=frame&rf=3&panel=frames&table=frames&run-ebn0=3' },
    { title: 'Mine', link: '#v=1&scheme=custom&symbols=1,1j,-2&panel=alphabet&bounds=&floor=0.01' },
    { title: 'Step', link: '#v=1&view=paper&step=gssk', answer: 'Written' },
    { title: 'Read', askFirst: true, keepFigure: true, link: '#v=1&rf=3&panel=errors&compare=gssk&bounds=' },
    { title: 'Frames', link: '#v=1&view=frame&rf=3&panel=frames' },
  );
  await button(page, 'Lecture').click();
  const address = page.url();
  await button(page, 'Handout').click();
  await expect(page.getByText('Ready to print')).toBeVisible();
  const [words, vote, data, mine, step, read, frames] = await page.locator('.printed-slide').all();
  await expect(words.locator('.katex')).toBeVisible();
  await expect(data.locator('tbody tr')).toHaveCount(3);
  await expect(data).toContainText('= 3 dB');
  await expect(mine.locator('.copied > svg').first()).toContainText('Quadrature');
  await expect(vote).toContainText(/How much\?.*7×7 antennas, Rayleigh/);
  await expect(vote).not.toContainText(/dB|3\.64/);
  await expect(vote.getByRole('link')).toHaveAttribute('href', /lecture=/);
  await expect(frames).toContainText(/Frame ?\d ?of ?3.*Boxes ?are ?codewords/);
  await expect(step).toContainText('How many bits');
  await expect(step).not.toContainText(/m ?= ?3|ten pairs|Written/);
  await expect(read.locator('.copied > svg')).toContainText(/10⁻³.*GSSK/);
  await expect(read).not.toContainText(/\d\sdB/);

  await page.getByLabel('With the answers').check();
  await expect(vote).toContainText(/needs \d\.\d\sdB less/);
  await expect(vote.locator('.copied > svg')).toContainText(/GSSK \(4 bits, −0\.\d\d/);
  await expect(step).toContainText(/How many bits.*ten pairs.*m ?= ?3.*Written/s);
  await expect(vote.getByRole('link')).toHaveAttribute('href', /panel=errors/);
  await button(page, 'Close').click();
  await expect(title(page)).toHaveText('Words');
  expect(page.url()).toBe(address);
});
