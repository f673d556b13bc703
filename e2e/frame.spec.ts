import { button, expect, headline, open, panel, slider, test } from './app';

const verdicts = (page) => page.locator('.frame-verdict');
const outputs = (page) => page.locator('.delivery dd');
const TEXT = 'The antennas are the message.';

test('one click finds each verdict, and the link gives the same run', async ({ page }) => {
  await open(page, 'rf=3&view=frame');
  await button(page, 'undetected').click();
  await expect(verdicts(page)).toHaveText([/^Undetected: \d\d wrong bits/, 'Right', 'Right']);
  await expect(outputs(page).last()).toHaveText(/^The .*are the message\.$/);
  await expect(outputs(page).last()).not.toHaveText(TEXT);
  await expect(page).toHaveURL(/force=/);
  const run = await page.locator('.stage').textContent();
  await page.reload();
  await expect(page.locator('.stage')).toHaveText(run);

  await button(page, 'detected').click();
  await expect(verdicts(page).filter({ hasText: 'Detected and resent' })).toHaveCount(1);
  await expect(outputs(page).first()).not.toHaveText(TEXT);
  await expect(outputs(page).last()).toHaveText(TEXT);
  await button(page, 'right').click();
  await expect(verdicts(page)).toHaveText(['Right', 'Right', 'Right']);
});

test('typed bits step through Table III, and a forced error slips', async ({ page }) => {
  await open(page, 'nt=5&rf=3&rate=3&frame=8&view=frame&run-ebn0=20&source=bits&bits=0010001101110100');
  await expect(headline(page)).toContainText(
    '16 bits in 9 symbols: a net 1.78 bits each, after 2 idle symbols and 2 borrowed bits',
  );
  await expect(page.locator('.borrowed')).toHaveCount(2);
  await button(page, 'Next symbol').click();
  await expect(panel(page, 'One symbol’s way')).toContainText('bits 100 are sent as 00100');
  await expect(outputs(page).first()).toHaveText('00100');
  await button(page, 'Previous symbol').click();
  await page
    .getByRole('combobox', { name: 'Mistake this symbol for' })
    .selectOption({ label: '110 (10000)' });
  await expect(outputs(page).last()).toHaveText('1101000101110100');
  await slider(page, 'Position, by symbol').fill('3');
  await button(page, 'Play').click();
  await expect(verdicts(page)).toHaveText(['Undetected: 5 wrong bits', 'Right']);
});

test('any text comes through as text, up to a stated limit', async ({ page }) => {
  await open(page, 'rf=3&view=frame&run-ebn0=20');
  const text = '<b>é</b> 天线 📡 & $x_1$';
  await page.getByRole('textbox', { name: 'Text to send' }).fill(text);
  await expect(outputs(page)).toHaveText([text, text]);
  await page.getByRole('textbox', { name: 'Text to send' }).fill('x'.repeat(201));
  await expect(page.getByRole('alert')).toContainText('at most 200 characters');
  await page.reload();
  await expect(outputs(page)).toHaveText([text, text]);
});

test('a coded block scatters a slipped frame, and the decoder repairs it', async ({ page }) => {
  await open(page, 'rf=3&view=frame&fec=conv&run-ebn0=10');
  await button(page, 'undetected').click();
  await expect(panel(page, 'Coded block').locator('.summary')).toHaveText(
    /^Received: (\d\d) wrong\. Deinterleaved: \1 wrong\. Decoded: 0 wrong\.$/,
  );
  await expect(outputs(page)).toHaveText([TEXT]);
});

test('a long run shows its progress, and stops', async ({ page }) => {
  await open(page, 'view=frame&nt=64&rf=3&rate=12&fec=conv&depth=200&run-ebn0=-15');
  const progress = page.getByRole('progressbar');
  await expect.poll(() => progress.evaluate(({ value }) => value > 0 && value < 1)).toBe(true);
  await button(page, 'Stop').click();
  await expect(page.locator('.run-status')).toHaveAttribute('data-status', 'stopped');
});
