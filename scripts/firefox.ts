import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { launch, type Page } from 'puppeteer-core';
import { findOnPath } from './browser';
import { withServedApp } from './served';

/** Where EE-HSSK reaches SER 1e-3 in the opening scenario, by an independent model. */
const EXPECTED_DB = -2.09;
/** One column of 3.5 inches, at 600 dots an inch. */
const PNG_WIDTH = 2100;

const downloads = mkdtempSync(join(tmpdir(), 'ssk-firefox-'));

const press = (page: Page, name: string): Promise<void> =>
  page.locator(`::-p-xpath(//button[.="${name}" or @aria-label="${name}"])`).click();

async function simulates(page: Page): Promise<string> {
  await page.waitForSelector('[data-status=done]');
  const summary = await page.$eval('[aria-label="Error rate"] .summary', (element) => element.textContent);
  const reached = Number(/EE-HSSK at (\S+) dB/.exec(summary)?.[1].replace('−', '-'));
  if (!(Math.abs(reached - EXPECTED_DB) < 0.2)) throw new Error(`Expected ${EXPECTED_DB} dB. ${summary}`);
  return summary;
}

async function keepsWhatIsTyped(page: Page): Promise<string> {
  await press(page, 'Pin');
  await press(page, 'Curves');
  await page.locator('.pin-row .typed').click();
  await page.keyboard.type('Mine');
  await page.locator('.headline .result').click();
  await page.waitForFunction(() => location.hash.endsWith('name:Mine') && !document.querySelector('.sheet'));
  return 'A name typed in a menu outlasts a click outside it.';
}

async function storesLecture(page: Page): Promise<string> {
  await press(page, 'Lecture');
  await press(page, 'Add to lecture');
  await page.waitForSelector('.slide-editor input:focus');
  await page.keyboard.type('Week seven');
  await page.reload();
  await press(page, 'Lecture');
  await page.waitForFunction(() =>
    document.querySelector('.drawer .pages')?.textContent.includes('Week seven'),
  );
  return 'A lecture outlasts a reload.';
}

async function savesPng(page: Page): Promise<string> {
  await press(page, 'Export');
  await press(page, 'Error rate as a figure');
  await press(page, 'Error rate as PNG');
  const deadline = Date.now() + 30_000;
  const saved = (): Buffer | undefined =>
    readdirSync(downloads)
      .map((name) => readFileSync(join(downloads, name)))
      .find((bytes) => bytes.includes('IEND'));
  while (!saved() && Date.now() < deadline) await pause(100);
  const width = saved()?.readUInt32BE(16);
  if (width !== PNG_WIDTH)
    throw new Error(`Expected a PNG ${PNG_WIDTH} pixels wide, and found ${width ?? 'none'}.`);
  for (const name of readdirSync(downloads)) rmSync(join(downloads, name));
  return `The error plot saves as a PNG ${width} pixels wide.`;
}

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']);
if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');

/** Each address gets a browser of its own, so that the panel of an earlier download cannot hold the focus. */
async function checkAt(url: string): Promise<void> {
  // Playwright drives only its own build of Firefox, so this check goes through Puppeteer.
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    // A folder list of 2 has Firefox save into the folder named here.
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': downloads },
  });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    console.log(`${await browser.version()}, ${new URL(url).protocol}`);
    for (const check of [simulates, keepsWhatIsTyped, storesLecture, savesPng])
      console.log(`  ${await check(page)}`);
  } finally {
    await browser.close();
  }
}

try {
  await withServedApp(checkAt);
  await checkAt(pathToFileURL(resolve('dist/single/index.html')).href);
} finally {
  rmSync(downloads, { recursive: true });
}
