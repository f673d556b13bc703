import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { button, expect, expectCrossings, test } from './app';

test('the single file works from disk, workers and all', async ({ page }) => {
  await page.goto(pathToFileURL(resolve('dist/single/index.html')).href);
  await expectCrossings(page, { 'EE-HSSK': -2.09 });
  expect(page.workers().length).toBeGreaterThan(0);
  await button(page, 'Paper').click();
  await page.getByRole('button', { name: 'Step 3' }).click();
  await expect(page.locator('.katex')).toBeVisible();
});

test.describe('on a static host, under a sub-path', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it takes a new release by itself, and then works offline', async ({ page }, testInfo) => {
    const site = testInfo.outputPath('site');
    const folder = join(site, 'course', 'ssk');
    cpSync('dist/app', folder, { recursive: true });
    const server = createServer(sirv(site, { dev: true }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/course/ssk/`);
      await page.waitForFunction(() => navigator.serviceWorker.controller);

      const edit = (name, change) =>
        writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
      const revision = () =>
        createHash('md5')
          .update(readFileSync(join(folder, 'index.html')))
          .digest('hex');
      const old = revision();
      edit('index.html', (html) => html.replace('<title>SSK Explorer', '<title>Next release'));
      edit('sw.js', (code) => code.replace(old, revision()));
      await page.reload();
      await expect(page).toHaveTitle('Next release');
    } finally {
      server.close().closeAllConnections();
    }
    await page.reload();
    await expectCrossings(page, { 'EE-HSSK': -2.09 });
    await button(page, 'Frame').click();
    await expect(page.locator('.frame-verdict')).toHaveCount(3);
  });
});
