import {
  button,
  expect,
  finished,
  expectCrossings,
  headline,
  hold,
  open,
  panel,
  slider,
  test,
  type,
} from './app';

test('it opens on a fair comparison, computed, with no scrolling', async ({ page }) => {
  await page.goto(process.env.APP_URL);
  // The reference's values, 3.01 dB further right.
  await expectCrossings(page, {
    'EE-HSSK': 1.35,
    GSSK: 2.26,
    '2-stream QPSK': 1.61,
    'SM with QPSK, 4 antennas': -0.21,
  });
  await finished(page);
  const [, less, more] =
    /^For SER 10⁻³, EE-HSSK needs (\S+).dB less energy per bit than GSSK, and (\S+).dB more than SM\.$/.exec(
      await page.locator('.result').textContent(),
    );
  await expect(page.getByRole('switch', { name: 'GSSK' })).toContainText(`+${less}`);
  await expect(page.getByRole('switch', { name: 'SM with' })).toContainText(`−${more}`);
  await expect(panel(page, 'Huffman tree')).toBeVisible();
  expect((await panel(page, 'Error rate').locator('.level').boundingBox()).width).toBeGreaterThan(400);
  expect(
    await page.evaluate(() =>
      [document.documentElement, document.querySelector('.stage')].map(
        (each) => each.scrollHeight - each.clientHeight,
      ),
    ),
  ).toEqual([0, 0]);
});

test('one button switches the conventions, and best rivals follow the sliders', async ({ page }) => {
  await open(page, 'rf=3', 2);
  await button(page, 'Paper’s conventions').click();
  await expectCrossings(page, { 'EE-HSSK': -2.09, GSSK: -0.76, HSSK: -0.33, '16-QAM': 2.25 });
  await expect(headline(page)).toContainText(/EE-HSSK \(3.64 bits\) needs 1\.[34].dB less.*GSSK \(4 bits\)/);
  await button(page, 'Compare fairly').click();
  await expect(page).not.toHaveURL(/rivals|mapping|energy|noise|compare/);
  await slider(page, 'RF chains M').fill('1');
  await expect(panel(page, 'Error rate')).toContainText(/GSSK.*no design carries|no design carries.*GSSK/i);
});

test('rivals with an error floor stay on the plot, and the headline names the winner', async ({ page }) => {
  await open(page, 'rf=3&csi=0.15&compare=ee-hssk,gssk,sm&errors=50', 2);
  await expect(page.locator('.result')).toContainText(/EE-HSSK has no reading.*SM needs the least/);
  await expect(page.getByRole('switch', { name: 'GSSK' })).toBeVisible();
});

test('a held axis follows once the design’s curve leaves it', async ({ page }) => {
  await open(page, 'rf=3&nr=1&compare=ee-hssk&panel=errors');
  await finished(page);
  const firstTick = page.locator('.x-tick').first();
  await expect(firstTick).toHaveText(/^\d/);
  await hold(page, slider(page, 'Receivers N_R'), 90);
  await expect(firstTick).toHaveText(/^−/);
});

test('the sliders move every figure', async ({ page }) => {
  await open(page, 'rf=3');
  await slider(page, 'Antennas N_T').fill('10');
  await type(page, 'Rate m, typed', '6');
  await expectCrossings(page, { 'EE-HSSK': -4.05, GSSK: -2.52, HSSK: -2.89, '64-QAM': 4.66 });
  await expect(panel(page, 'Power against rate')).toContainText('greatest rate 7.02');
  await expect(panel(page, 'Huffman tree')).toContainText('130 leaves');
  await slider(page, 'RF chains M').press('ArrowLeft');
  await expect(headline(page)).toContainText('10 symbols carry at most 3.32 bits');
});

test('the operating point drags, and the short Huffman rate is mended in one click', async ({ page }) => {
  await open(page, 'rf=3&rate=3');
  await hold(page, page.locator('.ring'), 260);
  await page.mouse.up();
  await expect(slider(page, 'Rate m')).toHaveValue('7');
  await type(page, 'Rate m, typed', '4');
  await button(page, 'Compare fairly').click();
  await expect(headline(page)).toContainText('4.01 bits (target 4)');
  const mapping = panel(page, 'Power against rate').locator('.legend-entry', { hasText: /^Huffman/ });
  await expect(mapping).toHaveCount(0);
  await button(page, 'Enlarge “Power against rate”').click();
  await expect(mapping).toContainText(/3\.64 bits\+0\.0\d\d dB/);
});

test('an infeasible rate shows the best that can be had, and offers the best code where that reaches it', async ({
  page,
}) => {
  await open(page, 'nt=10&rf=2&rate=5');
  await expect(page.getByRole('status')).toContainText('10 symbols carry at most 3.32 bits. Showing that.');
  await expect(panel(page, 'Huffman tree')).toContainText('10 leaves');
  await expect(slider(page, 'Rate m')).toHaveValue('5');
  await button(page, 'Use the best code').click();
  await expect(panel(page, 'Huffman tree')).toContainText('45 leaves');
  await expect(page.getByRole('status')).toHaveCount(0);
});

test('no position of d_min blanks a panel, and the way back loses nothing', async ({ page }) => {
  await open(page, 'rf=3&compare=ee-hssk');
  await expect(page.locator('.slider', { hasText: 'Distance' }).locator('.hatch')).toHaveCount(1);
  for (const [dmin, notice] of [
    ['3', 'out of reach'],
    ['8', 'No code has dmin = 8 here. Showing dmin = 4'],
  ]) {
    await slider(page, 'Distance d_min').fill(dmin);
    await expect(page.getByRole('status')).toContainText(notice);
    await expect(page.locator('.panel svg.figure')).toHaveCount(4);
    await expect(panel(page, 'Error rate').locator('.summary')).toContainText(/EE-HSSK at \S+ dB/);
  }
  await slider(page, 'Distance d_min').fill('2');
  await expect(page).toHaveTitle('EE-HSSK 7×7, M = 3, d_min = 2, 3.64 bits · SSK Explorer');
});

test('the middle of the N_T track is under 16 antennas, and receivers follow until they are untied', async ({
  page,
}) => {
  await open(page, 'rf=3&compare=&rice=5');
  const conditions = page.getByRole('group', { name: 'Conditions' });
  await slider(page, 'Antennas N_T').click();
  await expect(conditions).toContainText('11×11 antennas · Rician fading at 0° · uncoded');
  await page.getByRole('checkbox', { name: 'same as' }).uncheck();
  await slider(page, 'Antennas N_T').press('ArrowRight');
  await button(conditions, 'Reset K = 5').click();
  await expect(conditions).toContainText('12×11 antennas · Rayleigh fading');
});

test('coding moves the plot to decoded errors, at the rate that the headline gives', async ({ page }) => {
  await open(page, 'rf=3&compare=ee-hssk&max-frames=20');
  await page.locator('summary', { hasText: 'Transmission' }).click();
  await page.getByRole('combobox', { name: 'Channel coding' }).selectOption('conv');
  await expect(panel(page, 'Error rate')).toContainText('Decoded BER');
  // 994 information bits in 2,000, at 3.637 bits a symbol.
  await expect(headline(page)).toContainText('1.81 bits');
  await expect(page.getByRole('switch', { name: 'EE-HSSK' })).toContainText('1.81 bits');
});

test('without the error plot, the headline speaks of the design alone', async ({ page }) => {
  await open(page, 'rf=3&mode=present');
  await expect(page.locator('.result')).toHaveText('EE-HSSK carries 3.64 bits (target 4) at power 1.25.');
  await button(page, 'Explore').press('p');
  await button(page, 'Take the tour').click();
  await expect(page).toHaveURL(/view=paper/);
});

test('a slider there and back loses nothing, and a bad entry changes nothing', async ({ page }) => {
  await open(page, 'rf=5');
  await slider(page, 'Antennas N_T').fill('2');
  await expect(slider(page, 'RF chains M')).toHaveValue('2');
  await slider(page, 'Antennas N_T').fill('7');
  await expect(slider(page, 'RF chains M')).toHaveValue('5');
  await type(page, 'Rate m, typed', '0');
  await expect(page.getByRole('alert')).toHaveText('This must be a number of at least 1.');
  await expect(slider(page, 'Rate m')).toHaveValue('4');
});

test('2^63 symbols are designed and drawn, and the picture says that it takes the likeliest', async ({
  page,
}) => {
  await open(page, 'nt=64&rate=40&nr=2');
  await expect(panel(page, 'Huffman tree')).toContainText('9.2×10¹⁸ leaves');
  await expect(panel(page, 'What the receiver sees')).toContainText('of the likeliest 2,048');
});

test('41,728 symbols fold, zoom, and list to the last', async ({ page }) => {
  await open(page, 'nt=64&rf=3&rate=12&compare=');
  const tree = panel(page, 'Huffman tree');
  await expect(tree).toContainText('41,728 leaves');
  const before = await tree.locator('.tree').textContent();
  await button(tree, 'Zoom in').click();
  await expect(tree.locator('.tree')).not.toHaveText(before);
  await expect(page).toHaveURL(/zoom=2&pan=0\.5/);
  // The wheel works once its code has come, and goes on from where the button left the tree.
  await tree.locator('.tree').hover();
  await expect(async () => {
    await page.mouse.wheel(0, -100);
    await expect(page).toHaveURL(/zoom=2\.\d/, { timeout: 1000 });
  }).toPass();
  await button(page, 'Alphabet').click();
  await page.getByRole('listbox').press('End');
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toHaveAccessibleName(
    new RegExp(`^1+ 111${'0'.repeat(61)} `),
  );
  expect(await page.getByRole('listbox').getByRole('option').count()).toBeLessThan(30);
});

test('the enlarged tree plays its merges both ways', async ({ page }) => {
  await open(page, 'nt=5&rf=3&rate=3');
  await button(page, 'Enlarge “Huffman tree”').click();
  await button(page, 'Next merge').click();
  await expect(page.locator('.edge')).toHaveCount(0);
  await button(page, 'Next merge').click();
  await expect(page.locator('.caption')).toHaveText('The two least likely merge: 0.0128 + 0.0128 ≈ 0.0255.');
  await slider(page, 'Position, by merge').fill('14');
  await expect(page.locator('.edge')).toHaveCount(28);
  await button(page, 'Previous merge').click();
  await expect(page.locator('.edge')).toHaveCount(26);
});

test('a crash in one panel leaves the others, and offers a reset', async ({ page }) => {
  await open(page, 'rf=3&tab=alphabet');
  await finished(page);
  // Of the four panels, only the alphabet calls this on shares of weights.
  await page.evaluate(() => {
    const original = Array.prototype.findLastIndex;
    Array.prototype.findLastIndex = function (check) {
      if (window.isBroken && this[0]?.achieved) throw new Error('staged');
      return original.call(this, check);
    };
    window.isBroken = true;
  });
  await slider(page, 'Antennas N_T').fill('8');
  await expect(page.getByRole('alert')).toContainText('This part stopped working: staged');
  await expect(panel(page, 'Power against rate')).toContainText('greatest rate 6');
  await page.evaluate(() => (window.isBroken = false));
  await button(page, 'Reset the settings').click();
  await expect(panel(page, 'Alphabet')).toContainText('41 symbols');
});

test('a preset brings every curve of the paper’s figure', async ({ page }) => {
  await open(page, 'rf=3&compare=');
  await page.getByText('Presets').press('Enter');
  await button(page, '10×10 at 6 bits').press('Enter');
  await expect(button(page, '10×10 at 6 bits')).toHaveAttribute('aria-current', 'true');
  await expect(panel(page, 'Error rate').locator('.legend-entry title')).toContainText([
    'EE-HSSK',
    'GSSK',
    'HSSK',
    '64-QAM',
    'EE-HSSK 10×10, M = 10, m = 6',
    'HSSK 10×10, d_min = 3, m = 6',
    '2-stream 8-QAM, 2×10',
  ]);
});
