import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { crc32 } from 'node:zlib';
import sirv from 'sirv';
import { button, expect, expectCrossings, exported, open } from './app';
import { test } from './hosting';

const pageOf = (html) => (_, response) => response.setHeader('Content-Type', 'text/html').end(html);

/** The chunks of a PNG, each checked against its checksum. */
function* chunksOf(png) {
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    expect(png.readUInt32BE(at + 4 + body.length)).toBe(crc32(body));
    yield String(body);
  }
}

test('the single file works from disk, workers and PNG export included', async ({ page }) => {
  // An HTML parser would change these characters in the script.
  expect(/[\0\r]/.test(readFileSync('dist/single/index.html', 'utf8'))).toBe(false);
  await page.goto(pathToFileURL(resolve('dist/single/index.html')).href);
  await expectCrossings(page, { 'EE-HSSK': 1.35 });
  expect(page.workers().length).toBeGreaterThan(0);
  const [, title, description] = chunksOf(await exported(page, 'Error rate as PNG'));
  expect(title).toBe('iTXtTitle\0\0\0\0\0Error rate');
  expect(description).toContain(page.url());
  await button(page, 'Tour').click();
  await page.evaluate(() => (location.hash = 'v=1&view=paper&step=optimum'));
  await expect(page.locator('.katex')).toBeVisible();
});

test('the SVG of a frame holds only paint that SVG 1.1 knows', async ({ page }) => {
  await open(page, 'rf=3&view=frame');
  await expect(page.locator('.frame-verdict')).toHaveCount(3);
  const svg = String(await exported(page, 'Frames as SVG'));
  const paints = new Set([...svg.matchAll(/ (?:fill|stroke)="([^"]*)"/g)].map(([, paint]) => paint));
  expect(paints.size).toBeGreaterThan(3);
  for (const paint of paints) expect(paint).toMatch(/^(none|#([\da-f]{3}){1,2})$/);
});

test('every build carries the licences of its libraries, workers and fonts', () => {
  const everywhere = ['comlink', 'lru-cache', 'internmap'];
  const ofPage = [...everywhere, 'react-dom', 'd3-scale', 'katex', 'micromark', '@fontsource-variable/inter'];
  for (const [file, names] of Object.entries({
    'app/THIRD-PARTY-LICENCES.txt': [...ofPage, 'workbox-precaching'],
    'single/index.html': ofPage,
    'command/THIRD-PARTY-LICENCES.txt': [...everywhere, 'papaparse', 'totalist'],
  })) {
    const notices = readFileSync(join('dist', file), 'utf8');
    for (const name of names) {
      const folder = join('node_modules', name);
      const own = readFileSync(
        join(
          folder,
          readdirSync(folder).find((entry) => /^license/i.test(entry)),
        ),
        'utf8',
      );
      expect(notices.includes(`\n${name} `) && notices.includes(own.trim()), `${name} in ${file}`).toBe(true);
    }
    expect(notices.includes('Reserved Font Names KaTeX_AMS'), file).toBe(names.includes('katex'));
  }
});

test('it runs in a frame that allows nothing but scripts', async ({ page, host }) => {
  host.answer = pageOf(
    `<iframe sandbox="allow-scripts" width="1300" height="700" src="${process.env.APP_URL}#v=1&rf=3"></iframe>`,
  );
  await page.goto(host.url);
  const frame = page.frameLocator('iframe');
  await expectCrossings(frame, { 'EE-HSSK': -2.09 });
  await button(frame, 'Frame').click();
  await expect(frame.locator('.frame-verdict')).toHaveCount(3);
});

test('it runs on a host that allows only its own files', async ({ page, host }) => {
  host.answer = sirv('dist/app', {
    setHeaders: (response) => response.setHeader('Content-Security-Policy', "default-src 'self'"),
  });
  await page.goto(host.url);
  await expectCrossings(page, { 'EE-HSSK': 1.35 });
  expect(String(await exported(page, 'Error rate as CSV'))).toContain('EE-HSSK');
  await button(page, 'Error rate as a figure').click();
  await expect(page.getByText('There is no preview')).toBeVisible();
  expect(String(await exported(page, 'Error rate as SVG'))).toContain('EE-HSSK');
  await button(page, 'Error rate as PNG').click();
  await expect(page.getByRole('alert')).toContainText('The host may forbid data: images');
  await button(page, 'Close').click();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '{"snr": [0, 2], "ber": [0.1, 0.01]}');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button(page, 'Add 1 curve').click();
  await page.goto(`${host.url}#v=1&view=paper&step=optimum`);
  await expect(page.locator('.katex .pstrut').first()).not.toHaveCSS('height', '0px');
});

test.describe('on a static host, under a sub-path', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the server wins while it answers, and the app works offline', async ({ page, host }, testInfo) => {
    const site = testInfo.outputPath('site');
    const file = (name) => join(site, 'course', name);
    cpSync('dist/app', file('.'), { recursive: true });
    writeFileSync(file('notes.html'), '<title>Notes</title>');
    host.answer = sirv(site, { dev: true });
    await page.goto(`${host.url}course/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.goto(`${host.url}course/notes.html`);
    await expect(page).toHaveTitle('Notes');

    const edit = (name, change) => writeFileSync(file(name), change(readFileSync(file(name), 'utf8')));
    const revision = () =>
      createHash('md5')
        .update(readFileSync(file('index.html')))
        .digest('hex');
    const old = revision();
    edit('index.html', (html) => html.replace('<title>SSK Explorer', '<title>Next release'));
    edit('sw.js', (code) => code.replace(old, revision()));
    await page.goto(`${host.url}course/`);
    await expect(page).toHaveTitle(/Next release$/);
    const cachedPages = () =>
      page.evaluate(async () => {
        await (await navigator.serviceWorker.ready).update();
        const requests = await (await caches.open((await caches.keys())[0])).keys();
        return requests.map(({ url }) => url).filter((url) => url.includes('index.html'));
      });
    await expect.poll(cachedPages).toEqual([expect.stringContaining(revision())]);

    host.answer = (_, response) => response.writeHead(503).end('<title>Unavailable</title>');
    await page.goto(`${host.url}course/?while=down`);
    await expect(page).toHaveTitle(/Next release$/);

    host.stop();
    await page.goto(`${host.url}course/?from=mail`);
    await expect(page).toHaveTitle(/Next release$/);
    await expectCrossings(page, { 'EE-HSSK': 1.35 });
    await button(page, 'Frame').click();
    await expect(page.locator('.frame-verdict')).toHaveCount(3);

    host.answer = pageOf('<title>Another site</title>');
    await host.restart();
    await page.goto(`${host.url}course/`);
    await expect(page).toHaveTitle('Another site');
  });
});
