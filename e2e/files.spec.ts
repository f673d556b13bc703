import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, crossings, expect, exported, open, panel, test, transfer } from './app';

async function pick(page, content, name = 'curves.csv') {
  await button(page, 'Curves').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Overlay a file…').click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
}

test('curves and the alphabet export as text, and our CSV lies back on its own curves', async ({ page }) => {
  await open(page, 'nt=5&rf=3&rate=3&tab=alphabet&compare=ee-hssk&overlay=ser;paper;-4:0.1,0:0.01;50%25_a');
  const own = (await crossings(page))['EE-HSSK'];
  expect(String(await exported(page, 'Error rate as pgfplots'))).toMatch(/Link: http[^]*0072B2[^]*50\\%\\_a/);
  expect(String(await exported(page, 'Alphabet as LaTeX'))).toContain('\\texttt{00} & \\texttt{00001}');
  expect(String(await exported(page, 'Alphabet as CSV'))).toContain('"=""00""","=""00001""",0.25');
  const csv = await exported(page, 'Error rate as CSV');
  await page.keyboard.press('Escape');
  await pick(page, csv);
  await button(page, 'Add 2 curves').click();
  const entry = panel(page, 'Error rate').locator('.legend-entry', { hasText: /^EE-HSSK.*file/ });
  // The curve's own reading has closer points than those that are drawn and exported.
  const [, reading] = /file, (\S+) dB/.exec(await entry.textContent());
  expect(Math.abs(Number(reading.replace('−', '-')) - own)).toBeLessThan(0.2);
});

test('a pasted SNR curve is converted, and travels in the link', async ({ page }) => {
  await open(page, 'scheme=qam&order=64&compare=');
  await transfer(page, 'paste', 'SNR (dB);BER =1+1\n6;0,01\n10;0,0001\n12;0\n');
  await expect(page.getByRole('dialog')).toContainText('Left out 1');
  await expect(page.getByRole('combobox', { name: 'x is' })).toHaveValue('snr');
  await button(page, 'Add 1 curve').click();
  await expect(page).toHaveURL(/metric=ber.*overlay=/);
  await page.reload();
  // 8 dB, less 7.78 for six bits, less 3.01 for the paper's noise.
  expect(Object.values(await crossings(page))).toEqual([-2.79]);
});

test('a bad or huge file is refused by its cause, and a long one stays out of the link', async ({ page }) => {
  await open(page, 'rf=3&compare=');
  await transfer(page, 'drop', 'x,y\n0,0.1\n1,0.05\n2,oops\n3,0.01\n');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/Line 4.*The plot is unchanged/);
  await button(page, 'Close').click();
  await pick(page, '1,0.1\n'.repeat(900_000));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('5 MB');
  await button(page, 'Close').click();
  await transfer(page, 'drop', Array.from({ length: 900 }, (_, i) => `${i / 100},${0.99 ** i}`).join('\n'));
  await button(page, 'Add 1 curve').click();
  await button(page, 'Share').click();
  await expect(page.getByText('Your overlays are left out')).toBeVisible();
});

test('a file with several error rates puts each on its own plot, under the name that is typed', async ({
  page,
}) => {
  await open(page, 'rf=3&compare=');
  await transfer(page, 'drop', 'Eb/N0,BER,FER,SER\n0,0.01,0.5,0.02\n2,0.0001,0.01,0.0002\n');
  await page.getByRole('combobox', { name: 'Plot SER as' }).selectOption('leave out');
  await page.getByRole('textbox', { name: 'Name of BER' }).fill('Mine');
  await button(page, 'Add 2 curves').click();
  await expect(page).toHaveURL(
    /overlay=ber;textbook;0:0.01,2:0.0001;Mine&overlay=fer;textbook;0:0.5,2:0.01;FER$/,
  );
  await button(page, 'Curves').click();
  const name = page.getByRole('textbox', { name: 'Name of overlay 2' });
  await name.fill('Slip');
  await name.press('Escape');
  await expect(name).toHaveValue('FER');
  await name.fill('Theirs');
  await name.press('Enter');
  await expect(page).toHaveURL(/;Mine&overlay=.*;Theirs$/);
});

test('the preview shows each role, and a file with no plain x opens once one is chosen', async ({ page }) => {
  await open(page, 'rf=3&compare=');
  await transfer(page, 'drop', 'steps,BER,gain\n1,0.1,0.2\n3,0.01,0.4\n');
  const dialog = page.getByRole('dialog');
  const role = (column) => dialog.getByRole('combobox', { name: `Role of ${column}` });
  await expect(dialog.getByRole('alert')).toContainText('“steps” is not in dB');
  await role('steps').selectOption('x');
  await expect(role('BER')).toHaveValue('y');
  await expect(role('gain')).toHaveValue('unused');
  await expect(dialog.locator('.series')).toHaveCount(1);
  await role('gain').selectOption('error rate');
  await expect(dialog.locator('.series')).toHaveCount(2);
  await button(page, 'Add 2 curves').click();
  await expect(page).toHaveURL(
    /overlay=ber;textbook;1:0.1,3:0.01;BER&overlay=ber;textbook;1:0.2,3:0.4;gain$/,
  );
});

test('rates without x take a typed one, and a bad typed value stops Add', async ({ page }) => {
  await open(page, 'rf=3&compare=');
  await transfer(page, 'drop', 'GSSK\n0.1\n0.01\n0.001\n');
  const dialog = page.getByRole('dialog');
  const xBox = dialog.getByRole('textbox', { name: 'x values (dB)' });
  await expect(dialog.getByRole('alert')).toContainText('There is no x');
  await xBox.fill('0:2:4');
  await xBox.press('Enter');
  await expect(dialog.getByRole('columnheader', { name: 'GSSK guessed' })).toBeVisible();
  await xBox.fill('0 to 4');
  await button(page, 'Add 1 curve').click();
  await expect(dialog.getByRole('alert')).toContainText('must be a range');
  await button(page, 'Keep 0:2:4').click();
  await dialog.getByRole('combobox', { name: 'x is' }).selectOption('snr');
  const bits = dialog.getByRole('textbox', { name: 'Bits per symbol' });
  await bits.fill('log2(16)');
  await button(page, 'Add 1 curve').click();
  await expect(dialog.getByRole('alert')).toContainText('must be a number');
  await bits.fill('10');
  await xBox.fill('1:2:5');
  await button(page, 'Add 1 curve').click();
  await expect(page).toHaveURL(/overlay=ser;textbook;-9:0.1,-7:0.01,-5:0.001;GSSK$/);
});

test('the single file reads a workbook when opened from disk', async ({ page }) => {
  await page.goto(`${pathToFileURL('dist/single/index.html')}#v=1&rf=3&compare=`);
  await pick(page, readFileSync('fixtures/curves/more/workbook.xlsx'), 'workbook.xlsx');
  await button(page, 'Add 2 curves').click();
  await expect(page).toHaveURL(/overlay=ser;textbook;0:0.2,2:0.06,4:0.009,6:0.0007;GSSK/);
});
