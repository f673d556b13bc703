import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { findOnPath } from './browser';
import { withServedApp } from './served';

/** Where EE-HSSK reaches SER 1e-3 in the opening scenario, by an independent model. */
const EXPECTED_DB = -2.09;

const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']);
if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');

// Playwright drives only its own build of Firefox, so this check goes through Puppeteer.
const browser = await launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1366, height: 768 },
});
try {
  await withServedApp(async (served) => {
    for (const url of [served, pathToFileURL(resolve('dist/single/index.html')).href]) {
      const page = await browser.newPage();
      await page.goto(url);
      await page.waitForSelector('[data-status=done]');
      const summary = await page.$eval(
        '[aria-label="Error rate"] .summary',
        (element) => element.textContent,
      );
      const reached = Number(/EE-HSSK at (\S+) dB/.exec(summary)?.[1].replace('−', '-'));
      if (!(Math.abs(reached - EXPECTED_DB) < 0.2)) throw new Error(`Expected ${EXPECTED_DB} dB. ${summary}`);
      console.log(`${await browser.version()}, ${new URL(url).protocol} ${summary}`);
    }
  });
} finally {
  await browser.close();
}
