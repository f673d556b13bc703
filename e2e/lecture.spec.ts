import { readFileSync } from 'node:fs';
import { button, expect, headline, open, panel, slider, test } from './app';
import { FROZEN, title, uncover } from './slides';

async function addSlide(page, name) {
  await page.keyboard.press('a');
  await expect(page.getByRole('textbox', { name: 'Title', exact: true })).toBeFocused();
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

test('a lecture is made, survives a reload, stays live, and travels as a link and a file', async ({
  page,
  browser,
}) => {
  await open(page, 'nt=5&rf=3&rate=3&panel=power');
  await addSlide(page, '<b>Five</b>');
  await slider(page, 'Rate m').fill('3.5');
  await addSlide(page, 'Faster');
  await button(page, 'Up').click();
  await button(page, 'Undo').click();
  await page.reload();
  await button(page, 'Present').click();
  await button(page, 'Present the lecture').click();
  await expect(title(page)).toHaveText('<b>Five</b>');
  await expect(page.getByText('Channel', { exact: true })).toBeVisible();
  await slider(page, 'Rate m').press('ArrowRight');
  await expect(slider(page, 'Rate m')).toHaveValue('3.05');
  await button(page, 'Reset this slide').click();
  await expect(slider(page, 'Rate m')).toHaveValue('3');
  await slider(page, 'Operating point').press('PageDown');
  await expect(title(page)).toHaveText('Faster');
  await expect(page).toHaveURL(/rate=3\.5/);
  await page.reload();
  await expect(title(page)).toHaveText('Faster');

  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await expect(page.getByText('Phones cannot reach 127.0.0.1')).toBeVisible();
  const other = await browser.newPage();
  await other.goto(await page.getByRole('textbox', { name: 'Whole lecture' }).inputValue());
  await expect(title(other)).toHaveText('<b>Five</b>');
  await other.keyboard.press('ArrowRight');
  await expect(slider(other, 'Rate m')).toHaveValue('3.5');

  await button(page, 'Lecture').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save file').click()]);
  await button(other, 'Lecture').click();
  await other.locator('.drawer [type=file]').setInputFiles(await download.path());
  await expect(button(other, 'Mine')).toHaveAttribute('aria-pressed', 'true');
  await expect(other.locator('.drawer li')).toHaveText(['1 <b>Five</b>', '2 Faster']);
  await other.close();
});

test('another’s lecture asks first, even of a screen reader, and leaves one’s own alone', async ({
  page,
}) => {
  await open(page, 'view=frame');
  await addSlide(page, 'Mine');
  await open(page, FROZEN);
  await expect(panel(page, 'Slide')).toContainText('Écrivez β & <b>vote</b>.');
  await page.reload();
  await expect(page.locator('.run-status')).toHaveAttribute('data-status', 'done');
  await expect(page).toHaveTitle('Which needs less energy? · SSK Explorer');
  await expect(headline(page)).toBeHidden();
  const session = await page.context().newCDPSession(page);
  const spoken = async () =>
    (await session.send('Accessibility.getFullAXTree')).nodes
      .flatMap(({ name, description }) => [name?.value, description?.value])
      .join(' ');
  expect(await spoken()).toContain('Error rate');
  expect(await spoken()).not.toMatch(/\d dB|3\.64/);
  await page.keyboard.press('PageDown');
  await expect(headline(page)).toBeVisible();
  expect(await spoken()).toMatch(/\d dB/);
  await page.keyboard.press('PageDown');
  await expect(page).toHaveURL(/view=frame.*&slide=3&lecture=/);
  await page.goBack();
  await expect(title(page)).toHaveText('Which needs less energy?');

  await open(page, FROZEN.slice(0, -20));
  await expect(page.getByRole('alert')).toContainText('cut off: 2 of its 3 slides');
  await button(page, 'Lecture').click();
  await button(page, 'Mine').click();
  await expect(page.locator('.drawer li')).toHaveText(['1 Mine']);
});

test('slides are dragged into order, Ctrl+Z takes that back, and a dropped lecture opens beside them', async ({
  page,
}) => {
  await open(page, 'rf=3&panel=tree');
  for (const name of ['One', 'Two', 'Three']) await addSlide(page, name);
  const slides = page.locator('.drawer li > [draggable]');
  await slides.first().dragTo(slides.nth(1));
  await expect(slides).toHaveText(['1 Two', '2 One', '3 Three']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(slides).toHaveText(['1 One', '2 Two', '3 Three']);

  const file = readFileSync('fixtures/lecture-v1.json', 'utf8');
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'week7.json'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, file);
  await expect(slides).toContainText(JSON.parse(file).slides.map((slide) => slide.title));
  await button(page, 'Mine').click();
  await expect(slides).toHaveText(['1 One', '2 Two', '3 Three']);
  await page.reload();
  await button(page, 'Lecture').click();
  await button(page, 'Opened').click();
  await button(page, 'Copy into my lecture').dblclick();
  await button(page, 'Add text').click();
  await expect(slides.last()).toHaveText('7 Slide 7');
});

test('Share says when a link is too long for a QR code', async ({ page }) => {
  await open(page, `view=frame&bits=${'01'.repeat(500)}&text=${'%C3%A9'.repeat(100)}`);
  await button(page, 'Share').click();
  await expect(page.getByText('too long for a QR code')).toBeVisible();
});

test('a text slide is written with its maths in sight, and Page Down in it turns nothing', async ({
  page,
}) => {
  await open(page, 'view=paper');
  await addSlide(page, 'Tour');
  await page.getByRole('textbox', { name: 'Note or question' }).press('PageDown');
  await expect(button(page, 'Show the answer')).toBeVisible();
  await button(page, 'Add text').click();
  await page.getByRole('textbox', { name: 'Text', exact: true }).fill('- $\\beta^w$ at $5 or $6');
  await expect(page.locator('main li .katex-html')).toHaveText('βw');
  await expect(page.locator('main li')).toContainText('at $5 or $6');
  const box = page.getByRole('textbox', { name: 'Text', exact: true });
  await box.pressSequentially(' $\\betta$');
  await expect(page.locator('.slide-editor')).toContainText('Undefined control sequence: \\betta');
  await page.getByLabel('Ask first').check();
  await button(page, 'Present').click();
  await expect(title(page)).toHaveText('Tour');
  await button(page, '1 of 2').click();
  await button(page, '2 Slide 2').click();
  await button(page, 'Lecture').click();
  await expect(page.getByText('Show the answer first, to edit')).toBeVisible();
  await expect(box).toBeHidden();
  await uncover(page);
  await button(page, 'Frame').click();
  await expect(panel(page, 'Frames')).toBeVisible();
  await page.goBack();
  await expect(page.locator('main li .katex')).toBeVisible();
});
