import { button, expect, finished, headline, open, panel, slider, test } from './app';

const box = (page, name) => page.getByRole('textbox', { name }).filter({ visible: true }).first();

test('a typed value counts when a click takes its menu away, and a bad one stops the click', async ({
  page,
}) => {
  await open(page, 'rf=3&pin=nt:8');
  await button(page, 'Curves').click();
  await box(page, /^Name of/).fill('Not this');
  await page.keyboard.press('Escape');
  await expect(box(page, /^Name of/)).toHaveValue('');
  await box(page, /^Name of/).fill('Mine');
  await button(page, 'Share').click();
  await expect(box(page, 'Link')).toHaveValue(/name:Mine/);

  await button(page, 'Curves').click();
  await box(page, 'Floor').fill('low');
  await button(page, 'Frame').click();
  await expect(box(page, 'Floor')).toBeFocused();
  await expect(page.getByRole('alert')).toContainText('must be a number');
  await box(page, 'Floor').fill('1e-4');
  await button(page, 'Frame').click();
  await expect(page).toHaveURL(/view=frame.*floor=0.0001/);
});

test('a preset names the channel that it sets aside, starts the tree afresh, and can be undone', async ({
  page,
}) => {
  await open(page, 'rf=3&rice=5&pin=nt:8;name:Mine', 2);
  await button(page, 'Zoom in').click();
  await page.getByText('Presets').click();
  const before = await button(page, 'Start over').boundingBox();
  await button(page, 'Start over').dblclick();
  await expect(page.getByRole('alert')).toContainText('Set aside: K = 5.');
  expect(await button(page, 'Start over').boundingBox()).toEqual(before);
  await expect(button(page, 'Zoom out')).toBeDisabled();
  await expect(page).toHaveURL(/rate=4&pin=.*name:Mine/);
  await button(page, 'Undo').click();
  await expect(page).toHaveURL(/rice=5/);
});

test('curves outside a typed range are named, and one click shows them', async ({ page }) => {
  await open(page, 'rf=3&ebn0=-6:2:4&compare=ee-hssk&overlay=ser;paper;20:0.1,30:0.01;Far');
  await expect(panel(page, 'Error rate')).toContainText('Outside the typed range of Eb/N0: Far.');
  await button(page, 'Show all').click();
  await expect(panel(page, 'Error rate').locator('.x-tick').last()).toHaveText('30');
});

test('in Frame, Back undoes a click and leaves the text that was typed before it', async ({ page }) => {
  await open(page, 'view=frame&rf=3&text=');
  await box(page, 'Text to send').pressSequentially('Hello');
  await expect(page.locator('.delivery')).toContainText('Hello');
  await finished(page);
  await page.locator('.codeword').nth(2).click();
  await expect(page).toHaveURL(/at=2/);
  await page.goBack();
  await expect(page).toHaveURL(/text=Hello$/);
  await page.goBack();
  await expect(box(page, 'Text to send')).toHaveValue('');
});

test('Frame’s counter follows a longer text, and a tab arrives as a tab', async ({ page }) => {
  await open(page, 'view=frame&rf=3&run-ebn0=20&at=0&text=a%09b');
  await expect(page.locator('.counter')).toHaveText(/^1 of \d\d$/);
  await open(page, `view=frame&rf=3&run-ebn0=20&at=0&text=a%09b${'c'.repeat(60)}`);
  await expect(page.locator('.counter')).toHaveText(/^1 of \d\d\d$/);
  await slider(page, 'Position, by symbol').press('End');
  await expect(page.locator('.delivery dd').first()).toHaveText(/^a\tbc/);
});

test('after Stop, the headline says that the simulation was stopped', async ({ page }) => {
  await open(page, 'rf=3&method=count&level=1e-12&floor=1e-13&errors=100000');
  await button(page, 'Stop').click();
  await expect(headline(page)).toContainText('the simulation was stopped');
});

test('with one receiver, a click on a gain sends the symbol under it', async ({ page }) => {
  await open(page, 'rf=3&panel=signal&signal-receivers=one');
  await slider(page, 'Gain of antenna 4').click();
  await expect(page).toHaveURL(/signal-symbol=4/);
  expect(page.url()).not.toContain('signal-gains');
});

test('opening the winner and returning by the tab keeps the need', async ({ page }) => {
  await open(page, 'view=tradeoffs&rate=4&need-rf=2&need-cost=joules', 2);
  await finished(page);
  await page.getByRole('button', { name: /^Open GSSK/ }).click();
  // The winner's 64 pairs of 12 antennas carry more than is needed.
  await expect(page).toHaveURL(/view=explore.*scheme=gssk.*&rate=6/);
  await button(page, 'Trade-offs').click();
  await expect(slider(page, 'Rate m')).toHaveValue('4');
});
