import { button, expect, headline, hold, open, slider, test } from './app';

test('Back undoes one whole drag', async ({ page }) => {
  await open(page, 'rf=3', 2);
  await expect(page).toHaveURL(/#v=2&view=explore&nt=7&rf=3&dmin=2&rate=4$/);
  await hold(page, slider(page, 'Rate m'), -60);
  await expect(slider(page, 'Rate m')).not.toHaveValue('4');
  await expect(page).toHaveURL(/rate=4$/);
  await page.mouse.up();
  await expect(page).toHaveURL(/rate=2\.\d+$/);
  await page.goBack();
  await expect(slider(page, 'Rate m')).toHaveValue('4');
  await page.goForward();
  await expect(slider(page, 'Rate m')).toHaveValue(/^2\./);
});

test('the address catches up once Chromium takes history updates again', async ({
  playwright,
  launchOptions,
}) => {
  // Playwright turns the quota off unless it is told not to.
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
  });
  try {
    const page = await browser.newPage();
    await open(page, 'rf=3&compare=');
    const isIgnored = await button(page, 'FER').evaluate((control) => {
      for (let i = 0; i < 300; i++) history.replaceState(i, '');
      control.click();
      return history.state !== 299;
    });
    expect(isIgnored).toBe(true);
    await expect(page).toHaveURL(/metric=fer/);
  } finally {
    await browser.close();
  }
});

test('a mangled link is repaired, and each repair is announced as text', async ({ page }) => {
  await page.goto(`${process.env.APP_URL}#v=3&nt=5&rf=3&rate=3&ebn0=0:0:5&<img>=1&view=%`);
  await expect(page.getByRole('alert').getByRole('listitem')).toHaveText([
    /version 3/,
    /"<img>" is not a known key/,
    /ebn0 "0:0:5"/,
    /view "%"/,
  ]);
  await expect(headline(page)).toContainText('3 bits at power 1.38');
});

test('Share copies the link, and gives a snippet that embeds one panel', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'nt=5&rf=3&rate=3&panel=tree', 2);
  await button(page, 'Share').click();
  await expect(page.getByRole('status')).toHaveText('Link copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  const snippet = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  const host = `${process.env.APP_URL}lecture-notes`;
  await page.route(host, (route) => route.fulfill({ contentType: 'text/html', body: snippet }));
  await page.goto(host);
  const embedded = page.frameLocator('iframe');
  await expect(embedded.locator('.panel h2')).toHaveText(['Huffman tree']);
  await slider(embedded, 'Antennas N_T').fill('6');
  await expect(embedded.getByRole('link', { name: 'Open the full view' })).toHaveAttribute(
    'href',
    '#v=2&view=explore&nt=6&rf=3&dmin=2&rate=3&panel=tree',
  );
});
