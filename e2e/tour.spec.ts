import {
  button,
  crossings,
  expect,
  expectCrossings,
  finished,
  headline,
  open,
  panel,
  slider,
  test,
} from './app';

test('a clicker walks the tour, and each step shows the paper’s numbers', async ({ page }) => {
  await open(page, 'view=paper');
  const article = page.getByRole('article');
  const next = async (step) => {
    await page.keyboard.press('PageDown');
    await expect(page).toHaveURL(new RegExp(`step=${step}$`));
  };
  await expect(article).toContainText('3 bits at power 2.00, with 2 RF chains');
  await next('hssk');
  await expect(article).toContainText('4 bits at power 2.50, with 5 RF chains');
  await next('optimum');
  await slider(page, 'Weighting β').fill('0');
  await expect(article).toContainText('2.81 bits at power 1.00');
  await slider(page, 'Weighting β').fill('1');
  await expect(article).toContainText('6.00 bits at power 3.50');
  await next('huffman');
  await expect(article).toContainText('a target of 3 bits gives 2.91');
  await next('frames');
  await expect(page.locator('.frame-verdict')).toHaveText([/^Undetected/, 'Right', 'Right']);
  await next('power');
  await page.getByRole('button', { name: '= 10' }).click();
  await expect(article).toContainText('capacity 7.02');
  await next('errors-7');
  await expectCrossings(page, {
    'EE-HSSK': -2.09,
    'EE-HSSK, M = 7': -2.08,
    GSSK: -0.76,
    HSSK: -0.33,
    'HSSK, d_min = 3': 0.03,
    '16-QAM': 2.25,
  });
  await next('errors-10');
  await button(page, 'FER').click();
  await expectCrossings(page, {
    'EE-HSSK': -3.68,
    'EE-HSSK, M = 10': -3.77,
    GSSK: -2.12,
    HSSK: -2.5,
    'HSSK, d_min = 3': -1.8,
    '64-QAM': 5.11,
    '2×8-QAM': 0.02,
  });
  await next('graph');
  await page.getByRole('checkbox', { name: '00011' }).click();
  await page.getByRole('checkbox', { name: '00101' }).press('Space');
  await expect(page.getByRole('status')).toHaveText('2 of 8 picked, 1 pair adjacent');
  await expect(page).toHaveURL(/tried=picks:0,1$/);
  await page.reload();
  await expect(page.getByRole('status')).toHaveText('2 of 8 picked, 1 pair adjacent');
  await button(page, '3 of 6 on').click();
  await button(page, 'Show a largest set').click();
  await expect(page.getByRole('status')).toHaveText('4 of 16 picked, 0 pairs adjacent');
  await next('bounds');
  await expect(article).toContainText(
    'Of 12,870 words with 8 of 16 antennas on, at most 1,430 lie 4 apart, and at most 198 lie 6 apart.',
  );
  await page.keyboard.press('ArrowLeft');
  await expect(page).toHaveURL(/step=graph$/);
});

test('the claims are checked, those that fail among them', async ({ page }) => {
  await open(page, 'view=paper&step=claims');
  await finished(page);
  const rows = {
    'dB at SER': /7×7 over GSSK: 1\.[2-4].*Partly/,
    'with ARQ': /7×7: 0\.[12].*Holds/,
    'as printed': /Does not hold/,
    'capacity is': /7\.0224 bitsHolds/,
    'Corollary 1': /3 of 6 on: 1;.*Partly/,
  };
  for (const [says, found] of Object.entries(rows))
    await expect(page.getByRole('row').filter({ hasText: says })).toContainText(found);
});

test('beyond the paper: coding and a line of sight cost EE-HSSK its lead', async ({ page }) => {
  await open(page, 'view=paper&step=beyond');
  await expect(page.getByRole('article')).toContainText('Huffman carries 3.64 bits at power 1.25');
  await button(page, 'Coding').click();
  await expect(panel(page, 'Error rate')).toContainText('Coded curves');
  const coded = await crossings(page);
  expect(coded.GSSK).toBeLessThan(coded['EE-HSSK']);
  await button(page, 'Line of sight').click();
  await expect(panel(page, 'Error rate')).toContainText('16-QAM');
  const direct = await crossings(page);
  expect(direct['EE-HSSK']).toBeGreaterThan(direct['EE-HSSK, K = 0'] + 3);
  expect(direct['16-QAM']).toBeLessThan(direct['16-QAM, K = 0']);
});

test('a step opens in Explore, which presents one figure at a time', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, 'view=paper&step=huffman');
  await button(page, 'Open in Explore').click();
  await expect(headline(page)).toContainText('2.91 bits');
  await page.keyboard.press('p');
  await expect(page).toHaveURL(/mode=present/);
  await expect(page.locator('html')).toHaveCSS('font-size', '20.48px');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.panel h2')).toHaveText(['Alphabet']);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
});
