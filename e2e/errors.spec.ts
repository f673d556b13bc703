import {
  button,
  crossings,
  expect,
  expectCrossings,
  exported,
  finished,
  hold,
  open,
  panel,
  slider,
  test,
  type,
} from './app';

const legend = (page) => panel(page, 'Error rate').locator('.legend-entry');
const caption = (page) => panel(page, 'Error rate').locator('.caption');

test('during a drag the curves follow and the axes hold still', async ({ page }) => {
  await open(page, 'rf=3');
  await finished(page);
  const ticks = panel(page, 'Error rate').locator('.x-tick');
  const before = await ticks.allTextContents();
  await hold(page, slider(page, 'Antennas N_T'), 26);
  await expect.poll(async () => (await crossings(page))['EE-HSSK']).toBeLessThan(-4);
  expect(await ticks.allTextContents()).toEqual(before);
  await page.mouse.up();
  await expect(ticks).not.toHaveText(before);
});

test('it reaches 1e-12, and a tooltip gives the method, the trials and the interval', async ({ page }) => {
  await open(page, 'rf=3&compare=ee-hssk&floor=1e-13&level=1e-12&panel=errors');
  expect((await crossings(page))['EE-HSSK']).toBeGreaterThan(10);
  await panel(page, 'Error rate').locator('.series > path[transform]').nth(8).hover({ force: true });
  await expect(page.getByRole('tooltip')).toContainText(
    /95% interval .* to .*rare-event sampling, [\d,]+ trials/,
  );
});

test('the level line moves by key and by drag, and the gains follow', async ({ page }) => {
  await open(page, 'rf=3&metric=fer');
  for (let step = 0; step < 3; step++) await slider(page, 'Level').press('ArrowUp');
  await expectCrossings(page, {
    'EE-HSSK': -1.16,
    'EE-HSSK + ARQ': -1.36,
    GSSK: 0.1,
    HSSK: 0.51,
    '16-QAM': 3.14,
  });
  await expect(legend(page).filter({ hasText: 'GSSK' })).toContainText(/\+1\.[1-4]$/);
  await hold(page, page.locator('.grip'), 0, 400);
  await page.mouse.up();
  await expect(slider(page, 'Level')).toHaveAttribute('aria-valuenow', '0.000001');
});

test('counting that sees no error is an upper bound, and says so', async ({ page }) => {
  await open(page, 'nt=10&rf=3&rate=6&ebn0=30&method=count&max-frames=2000&compare=ee-hssk');
  await expect(page.locator('.upper-bound')).toHaveCount(1);
  await button(page, 'Error rate as a table').click();
  await expect(page.getByRole('row').nth(1)).toContainText(
    'no errors0 to 1.8×10⁻³counted, 2,000 frames, ended at max-frames',
  );
});

test('a run stops and resumes, and an old result goes with its settings', async ({ page }) => {
  await open(page, 'rf=3&ebn0=-3,-1&method=count&errors=1000000&compare=ee-hssk');
  await expect(legend(page).nth(1)).toContainText('dB');
  await button(page, 'Stop').click();
  await expect(page.locator('.run-status')).toHaveAttribute('data-status', 'stopped');
  await button(page, 'Resume').click();
  await expect(page.locator('.run-status')).toHaveAttribute('data-status', 'running');
  const marksAtOnce = await slider(page, 'Antennas N_T').evaluate(async (input) => {
    input.stepUp();
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await Promise.resolve();
    return document.querySelectorAll('[aria-label="Error rate"] .series path[transform]').length;
  });
  expect(marksAtOnce).toBe(0);
  await expect(panel(page, 'Error rate').locator('.series path[transform]')).toHaveCount(2);
});

test('workers that die are replaced, and the digits stay the same', async ({ page }) => {
  // A job may then meet two deaths, which is fewer than the pool gives up at.
  await page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }));
  const keys = 'rf=3&ebn0=-3,-1&method=count&compare=ee-hssk';
  await open(page, keys);
  const expected = await crossings(page);
  await page.goto('about:blank');
  await open(page, `${keys}&nt=8`);
  await finished(page);
  await expect.poll(() => page.workers().length).toBe(2);
  const doomed = page.workers();
  for (const worker of doomed) {
    // Each dies with a job in hand, at the moment when it would have answered.
    await worker.evaluate(() => void (MessagePort.prototype.postMessage = () => self.close()));
  }
  await open(page, keys);
  await expect.poll(() => crossings(page)).toEqual(expected);
  await expect.poll(() => page.workers().filter((worker) => doomed.includes(worker))).toEqual([]);
});

test('a pin keeps its name and colour, is renamed, travels in the link, hides and goes', async ({ page }) => {
  await open(page, 'rf=3&compare=ee-hssk,gssk');
  await button(page, 'Pin').click();
  await type(page, 'Antennas N_T, typed', '8');
  await expect(page).toHaveURL(/nt=8.*pin=nt:7;rf:3/);
  await expectCrossings(page, { 'EE-HSSK 7×7, M = 3': -2.09 });
  await button(page, 'Curves').click();
  await type(page, 'Name of EE-HSSK 7×7', '$mine; a$');
  await expect(page).toHaveURL(/name:/);
  await page.reload();
  for (const title of ['Error rate', 'Power against rate']) {
    const entry = panel(page, title).locator('.legend-entry', { hasText: '$mine; a$' });
    await expect(entry.locator('path').last()).toHaveAttribute('stroke', 'var(--pin-1)');
  }
  await page.getByRole('switch', { name: '$mine; a$' }).click();
  await expect(page).toHaveURL(/pin=.*;hidden/);
  await button(page, 'Curves').click();
  await page.getByRole('checkbox', { name: 'GSSK' }).uncheck();
  await page.getByRole('checkbox', { name: '(7), as printed' }).check();
  await expect(page.locator('.formula path')).toHaveCount(2);
  await button(page, 'Remove $mine; a$').click();
  await expect(legend(page).locator('title')).toHaveText([
    /^At/,
    'EE-HSSK',
    'Union bound',
    '(7), as printed',
  ]);
  await expect(page).not.toHaveURL(/pin=/);
});

test('a pin on another channel says so, also in an export, and moves to the present one', async ({
  page,
}) => {
  await open(
    page,
    'rf=3&mapping=guaranteed&rice=5&compare=ee-hssk&panel=errors&errors=100&noise=textbook&pin=scheme:sm;nt:4;nr:7;order:4;name:Mine',
  );
  // −3.22 dB in the paper's noise, in which it was pinned.
  await expectCrossings(page, { 'Mine (K = 0)': -0.21 });
  expect(String(await exported(page, 'Error rate as pgfplots'))).toContain('Mine (K = 0)');
  await page.keyboard.press('Escape');
  await button(page, 'Move to this channel').click();
  await expect(page.getByRole('switch', { name: /^Mine/ })).not.toContainText('K = 0');
  await expect(page).toHaveURL(/pin=.*rice:5/);
});

test('a legend entry hides its curve, and the gaps are then measured from the next', async ({ page }) => {
  await open(page, 'rf=3&compare=ee-hssk,gssk,hssk');
  await expect(legend(page).first()).toContainText('dB over EE-HSSK');
  await page.getByRole('switch', { name: 'EE-HSSK' }).press('Space');
  await expect(panel(page, 'Error rate').locator('.series')).toHaveCount(2);
  await expect(page).toHaveURL(/hide=ee-hssk/);
  await expect(legend(page).first()).toContainText('dB over GSSK');
  await expect(legend(page).nth(3)).toContainText(/\+0\.[3-5]$/);
  await page.getByRole('switch', { name: 'EE-HSSK' }).click();
  await expect(panel(page, 'Error rate').locator('.series')).toHaveCount(3);
});

test('on another channel no bound is drawn, and the plot says why', async ({ page }) => {
  await open(page, 'nt=8&rf=3&compare=ee-hssk,sm&max-frames=500&panel=errors');
  await page.getByText('Channel', { exact: true }).click();
  await type(page, 'Line of sight K', '3');
  await finished(page);
  await expect(legend(page).locator('title')).toHaveText([/^At/, 'EE-HSSK', 'SM with BPSK']);
  await expect(caption(page)).toContainText('only where they hold');
  await page.getByLabel('Channel knowledge').selectOption('error');
  await type(page, 'Estimation error', '0.01');
  await expect(caption(page)).toContainText('curves are counted, and stop where');
});

test('a stopped run stays so when the focus or the level moves', async ({ page }) => {
  await open(page, 'rf=3&ebn0=-3,-1&method=count&errors=1000000&compare=ee-hssk');
  await expect(legend(page).nth(1)).toContainText('dB');
  await button(page, 'Stop').click();
  await slider(page, 'Antennas N_T').press('Tab');
  await slider(page, 'Level').press('ArrowUp');
  await expect(page).toHaveURL(/level=0.002/);
  await expect(page.locator('.run-status')).toHaveAttribute('data-status', 'stopped');
});

test('the page pauses with rough points, and Refine finishes them', async ({ page }) => {
  await open(page, 'rf=3&ebn0=-2&method=count&errors=13000&compare=ee-hssk');
  await finished(page);
  await expect(page.locator('.rough path')).toHaveCount(1);
  await button(page, 'Refine').click();
  await expect(page.locator('.rough path')).toHaveCount(0);
  await finished(page);
  await expect(button(page, 'Refine')).toHaveCount(0);
});

test('a vast alphabet is simulated, and where its search is too hard the plot says so', async ({ page }) => {
  await open(page, 'nt=32&rate=16&compare=ee-hssk&errors=50&pin=nt:64;nr:2;rate:40&ebn0=-14,-12,-10');
  expect((await crossings(page))['EE-HSSK']).toBeLessThan(-10);
  await expect(caption(page)).toContainText(/Too hard to simulate.*EE-HSSK 64×2/);
  await expect(legend(page).last()).toContainText('Union bound (est.)');
});
