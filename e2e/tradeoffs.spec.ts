import {
  button,
  expect,
  expectCrossings,
  exported,
  finished,
  headline,
  open,
  panel,
  test,
  toNumber,
  type,
} from './app';

test('the best design is named, sorts, pins, and opens at the Eb/N0 that was promised', async ({ page }) => {
  await open(page, 'view=tradeoffs&need-nt=7&need-rf=3&rice=5');
  await finished(page);
  await expect(headline(page)).toContainText(
    /the best is EE-HSSK.* 7 antennas and 3 RF chains, needing .* in simulation; one RF chain fewer costs 0\.\d\d dB \(2-stream QPSK, on 2 antennas\)/,
  );
  await expect(page.locator('.sidebar')).toContainText('i.i.d. Rayleigh');
  const promised = toNumber(/(\S+) dB in/.exec(await headline(page).textContent())[1]);
  await button(panel(page, 'Designs'), 'Antennas').click();
  await expect(page.getByRole('row').nth(1)).toContainText(/^16-QAM114\.002\.\d\d2\.[1-3]\d/);
  expect(String(await exported(page, 'Designs as CSV'))).toMatch(
    /design,.*antennas,rfChains,rate,power,boundDb,simulatedDb.*\r\n16-QAM,/,
  );
  await page.getByRole('button', { name: 'Pin 16-QAM' }).click();
  await page.getByRole('button', { name: /^Open EE-HSSK.* 7 antennas and 3/ }).click();
  await expect(page).toHaveURL(/view=explore.*mapping=guaranteed.*pin=scheme:qam/);
  await expect(page.getByRole('alert')).toContainText('without your K = 5');
  await expectCrossings(page, { 'EE-HSSK': promised });
});

test('an unticked scheme that wins is named, marked, and one click from the front', async ({ page }) => {
  await open(page, 'view=tradeoffs&need-nt=8&need-rf=2');
  await finished(page);
  await expect(headline(page)).toContainText(/SM is unticked, and wins by 2\.\d\d dB/);
  await expect(page.locator('.winner')).toHaveText(['Best ticked: 2-stream QPSK', 'Unticked: SM with QPSK']);
  await button(page, 'Include SM').click();
  await expect(headline(page)).toContainText('Best is SM with QPSK on 8 antennas');
  await expect(page.locator('.winner')).toHaveText(['Best: SM with QPSK']);
});

test('a winner in a crowded corner is still labelled', async ({ page }) => {
  await open(page, 'view=tradeoffs');
  await finished(page);
  await expect(page.locator('.winner')).toHaveText([/^Best ticked/, /^Unticked/]);
});

test('a need that nothing meets says what to relax', async ({ page }) => {
  await open(page, 'view=tradeoffs&rate=6&need-nt=8&need-rf=2&need-also=');
  await expect(headline(page)).toContainText('Allow 3 RF chains, or 11 antennas.');
  await type(page, 'Most RF chains, typed', '3');
  await expect(headline(page)).toContainText('8 antennas and 3 RF chains');
  await expect(page).toHaveURL(/need-rf=3/);
});
