import {
  button,
  expect,
  expectCrossings,
  exported,
  finished,
  headline,
  hold,
  open,
  panel,
  slider,
  test,
  toNumber,
  type,
} from './app';

const rows = (page) => panel(page, 'Designs').getByRole('row');

test('each scheme’s best is ranked on the link’s channel, exports, pins, and opens as promised', async ({
  page,
}) => {
  await open(page, 'view=tradeoffs&need-nt=7&need-rf=3&rice=5');
  await finished(page);
  // A line of sight makes antennas look alike, so the scheme that sends no bits by them wins.
  await expect(headline(page)).toContainText(
    /Best is [^;]*(QPSK|QAM).* on \d antennas?.*EE-HSSK needs \d\.\d.dB more/,
  );
  await expect(headline(page)).toContainText('Rician fading');
  await expect(rows(page)).toHaveCount(10);
  await expect(rows(page).last()).toContainText(/^SSK.*it takes 16 antennas/);
  expect(String(await exported(page, 'Designs as CSV'))).toMatch(
    /^\W?scheme,design,rate,codeRate,bitsPerPeriod,antennas,rfChains,.*\r\n(qam|alamouti),/,
  );
  expect(String(await exported(page, 'Designs as LaTeX'))).toMatch(/EE-HSSK.*\$4\.0\d\$.*\$7\$.*\$3\$/);
  await page.keyboard.press('Escape');

  const promised = toNumber(
    await rows(page)
      .filter({ hasText: 'EE-HSSK' })
      .getByRole('cell')
      .nth(5)
      .textContent()
      .then((text) => text.split(' ')[0]),
  );
  await page.getByRole('button', { name: /^Pin SM/ }).click();
  await page.getByRole('button', { name: /^Open EE-HSSK/ }).click();
  await expect(page).toHaveURL(/v=2&view=explore(?!.*(mapping|energy)=).*rice=5.*pin=scheme:sm/);
  await expectCrossings(page, { 'EE-HSSK': promised });
});

test('a winner that an old link hides is still named, and a click in the legend shows it', async ({
  page,
}) => {
  await open(page, 'view=tradeoffs&need-nt=8&need-rf=2&need-also=qam');
  await expect(headline(page)).toContainText(
    'Best is SM with QPSK on 8 antennas and 1 RF chain (hidden in the plots)',
  );
  await panel(page, 'Pareto front').getByRole('switch', { name: /^SM/ }).click();
  await expect(headline(page)).not.toContainText('hidden');
  await expect(page).toHaveURL(/need-hide=gsm,qsm/);
});

test('a need that nothing meets offers the nearest that something does', async ({ page }) => {
  await open(page, 'view=tradeoffs&rate=13&need-nt=4&need-rf=1');
  await expect(headline(page)).toContainText(/No design carries 13.bits on 4 antennas and 1 RF chain/);
  await headline(page)
    .getByRole('button', { name: /RF chains/ })
    .click();
  await expect(headline(page)).toContainText(/Best.* is .*2 RF chains/);
});

test('joules follow the loss with no simulation, and the map sets the rate and the loss', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.jobs = 0;
    window.Worker = class extends Worker {
      postMessage(...message) {
        window.jobs++;
        super.postMessage(...message);
      }
    };
  });
  await open(page, 'view=tradeoffs&need-nt=7&need-rf=3&errors=30&loss=100');
  await button(page, 'Joules').click();
  await expect(headline(page)).toContainText(/the best is (GSSK|HSSK).*Above 1\d\d.dB, SM wins/);
  await expect(headline(page)).toContainText('20 mW a chain');
  await finished(page);

  const jobs = await page.evaluate(() => window.jobs);
  await hold(page, slider(page, 'Path loss (dB)'), 60);
  await expect(headline(page)).toContainText(/At 1[5-7]\d.*dB loss, the best is SM/);
  expect([jobs > 0, await page.evaluate(() => window.jobs)]).toEqual([true, jobs]);
  await page.mouse.up();

  const map = panel(page, 'Who wins, by rate and loss');
  const { x, y, width, height } = await map
    .locator('svg text.small')
    .filter({ hasText: 'SM' })
    .first()
    .boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page).toHaveURL(/rate=[1-35-8].*loss=1\d\d/);

  await page.getByText('Hardware', { exact: false }).first().click();
  await button(page, 'Base station').click();
  await type(page, 'Path loss (dB), typed', '90');
  await expect(headline(page)).toContainText(/At 90.dB loss.*µJ.*Base station: 100.kHz/);
});

test('one button counts every cost, and Undo takes them all back', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, 'view=tradeoffs&need-nt=4&need-rf=2&errors=10&switch-loss=0.5');
  await expect(headline(page)).toContainText('Still free: circuits, pilots, receivers, switches.');
  await button(page, 'Count every cost').click();
  await expect(page).toHaveURL(/coherence=168.*need-cost=joules.*receiver-power=0.02.*switch-loss=0.5/);
  await expect(headline(page)).toContainText(/round figures/);
  // On a phone the result is in sight without scrolling sideways.
  const result = rows(page).nth(1).getByRole('cell', { name: /nJ/ });
  const { x, width } = await result.boundingBox();
  expect(x + width).toBeLessThan(390);
  await button(page, 'Undo').click();
  await expect(page).not.toHaveURL(/coherence|need-cost|receiver-power/);
  await expect(page).toHaveURL(/switch-loss=0.5/);
});
