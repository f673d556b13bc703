import { button, expect, exported, finished, headline, open, test } from './app';

function paste(page, text) {
  return page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  }, text);
}

test('after a lost connection a paste, an export and a view all retry, with no reload', async ({
  page,
  context,
}) => {
  await open(page, 'rf=3&compare=');
  await finished(page);
  await page.evaluate(() => (window.isSamePage = true));
  async function failThenRetry(action, retry = () => button(page, 'Try again').click()) {
    await context.setOffline(true);
    await action();
    await expect(page.getByText('the server cannot be reached').last()).toBeVisible();
    await context.setOffline(false);
    return retry();
  }

  await failThenRetry(() => paste(page, 'Eb/N0,SER\n0,0.1\n2,0.01\n'));
  await button(page, 'Add 1 curve').click();
  await expect(page).toHaveURL(/overlay=ser;textbook;0:0.1,2:0.01/);

  await failThenRetry(() => button(page, 'Frame').click());
  await expect(page.locator('.frame-verdict')).toHaveCount(3);

  await button(page, 'Explore').click();
  await button(page, 'Export').click();
  await expect(button(page, 'Huffman tree as CSV')).toBeVisible();
  const csv = await failThenRetry(
    () => button(page, 'Huffman tree as CSV').click(),
    () => exported(page, 'Huffman tree as CSV'),
  );
  expect(String(csv)).toContain('bits,symbol');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test('a download that breaks off is retried, and an overlay too long for the link stays', async ({
  page,
}) => {
  const points = Array.from({ length: 700 }, (_, i) => `${i / 100}:0.01`).join();
  await open(page, `nt=6&rf=3&compare=&overlay=ser;paper;${points};Lengthy`);
  await expect(page).not.toHaveURL(/overlay/);
  await page.route('**/assets/*.js', (route) =>
    route.request().method() === 'GET' ? route.abort() : route.continue(),
  );
  await button(page, 'Frame').click();
  await expect(page.getByRole('alert')).toContainText('a download broke off');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(page.locator('.frame-verdict')).toHaveCount(3);
  await button(page, 'Explore').click();
  await expect(headline(page)).toBeVisible();
  await expect(page.getByRole('switch', { name: 'Lengthy' })).toBeVisible();
});
