import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, expectCrossings, headline, open, panel, slider, test, transfer } from './app';

const scores = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}`) }).getByRole('cell');
const rowsBox = (page) => page.getByRole('textbox', { name: 'Symbols, one on each row' });

test('a copy of EE-HSSK starts as the paper’s design, and follows each edit', async ({ page }) => {
  await open(page, 'rf=3&tab=alphabet');
  await button(page, 'Edit a copy').click();
  // Of 7 single antennas and 35 triples: 21 pairs of singles, 105 of a single in a triple, and 210 of triples.
  for (const name of ['Yours', 'EE-HSSK'])
    await expect(scores(page, name)).toHaveText(['3.64', '1.25', '2', '336']);
  await expectCrossings(page, { 'Custom (shaped)': -2.09 });
  await expect(slider(page, 'Antennas N_T')).toBeDisabled();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, 'Row 1, antenna 0').click();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Space');
  await expect(page.getByRole('alert')).toContainText('row 2 is the same symbol as row 1');
  await expect(button(page, 'Row 1, antenna 1')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Remove row 1').click();
  await expect(page).toHaveURL(/symbols=0000010,0000100,/);
  await button(page, 'Add a symbol').click();
  await expect(page).toHaveURL(/,1110000,0000001&/);
  await expect(scores(page, 'Yours').last()).toHaveText('336');
});

test('choosing Custom starts a copy, and refused rows stay as they were typed', async ({ page }) => {
  await open(page, 'scheme=qam&order=4&nr=2');
  await page.locator('summary', { hasText: 'Design' }).click();
  await page.getByRole('combobox', { name: 'Scheme' }).selectOption('custom');
  await expect(scores(page, 'Yours')).toHaveText(['2.00', '2', '4', '4']);
  await rowsBox(page).fill('1 0\n0 1 1');
  await expect(page.getByRole('alert')).toContainText('row 2 is 3 long');
  await button(page, 'Show all panels').click();
  await expect(panel(page, 'Power against rate')).toContainText('greatest rate of these symbols is 2 bits');
  await button(page, 'Edit').click();
  await expect(rowsBox(page)).toHaveValue('1 0\n0 1 1');
  await rowsBox(page).fill('[[1.+0.j 0.+0.j]\n [0.+0.j 0.-1.j]]');
  await expect(page).toHaveURL(/symbols=1:0,0:-1j/);
});

test('the editor asks how to read pairs of numbers, and passes results on', async ({ page }) => {
  await open(page, 'scheme=custom&symbols=01,10&tab=alphabet&panel=alphabet&ebn0=0');
  const reading = panel(page, 'Alphabet').getByRole('status');
  await expect(reading).toContainText('2 symbols on 2 antennas');
  await transfer(page, 'paste', '1 1\n-1 1\n1 -1');
  await expect(page.getByRole('alert')).toContainText('several ways');
  await expect(page).toHaveURL(/symbols=01,10/);
  await button(page, '3 symbols on 1 antenna, from I and Q columns').click();
  await expect(reading).toHaveText('3 symbols on 1 antenna, from I and Q columns.');
  await transfer(page, 'paste', 'EbN0,SER\n0,0.1\n2,0.01');
  await button(page, 'Add 1 curve').click();
  await expect(page).toHaveURL(/symbols=1(%2B|\+)1j,-1(%2B|\+)1j,1-1j&.*overlay=/);
});

test('a matrix pasted on the Alphabet tab opens in the editor, and the import of curves leads there too', async ({
  page,
}) => {
  await open(page, 'tab=alphabet&ebn0=0');
  await transfer(page, 'paste', 'Ps = [1 0 0; 0 1 1]');
  await expect(page).toHaveURL(/symbols=100,011/);
  await transfer(page, 'paste', 'Ps = [0.5 0; 0 0.5]');
  await button(page, 'Read it as an alphabet').click();
  await expect(page).toHaveURL(/symbols=0.5:0,0:0.5/);
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('an alphabet too long for its link outlasts a reload, and travels as a file', async ({ page }, info) => {
  await open(page, 'scheme=hssk&nt=10&rate=9&nr=2&tab=alphabet&ebn0=0');
  await button(page, 'Edit a copy').click();
  await expect(page).toHaveURL(/scheme=custom/);
  await page.reload();
  // Each of the 512 words of odd weight has C(10, 2) neighbours.
  await expect(scores(page, 'Yours')).toHaveText(['9.00', '5', '2', '11,520']);
  await button(page, 'Share').click();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save your alphabet').click(),
  ]);
  const [link, file] = [page.url(), info.outputPath('mine.txt')];
  await saved.saveAs(file);

  await page.goto('about:blank');
  await page.goto(link);
  await expect(headline(page)).toContainText('came without its symbols');
  await panel(page, 'Alphabet').locator('input[type=file]').setInputFiles(file);
  await expect(headline(page)).toContainText('9 bits at power 5.00');

  const design = (...flags) =>
    spawnSync(process.execPath, ['bin/ssk-explorer.js', 'design', '--alphabet', file, ...flags], {
      encoding: 'utf8',
    });
  expect(JSON.parse(design('--link', link, '--json').stdout)).toMatchObject({
    size: 512,
    settings: { nr: 2 },
  });
  expect(design('--alphabet-as', 'indices').stderr).toContain('row 1 is no list of antennas');
  expect(design().stderr).toContain('mine.txt: 512 symbols on 10 antennas, from rows.');
  writeFileSync(file, `${readFileSync(file, 'utf8')}0000000001\n`);
  expect(design()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('mine.txt: row 513 is the same symbol'),
  });
  writeFileSync(file, '1 1\n-1 1\n1 -1');
  expect(design()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--alphabet-as iq gives 3 symbols on 1 antenna'),
  });
  writeFileSync(file, 'EbN0,SER\n0,0.1\n2,0.01');
  expect(design()).toMatchObject({ status: 2, stderr: expect.stringContaining('as results do') });
  expect(design('--alphabet-as', 'rows').status).toBe(0);
});
