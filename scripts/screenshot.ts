import { chromium } from '@playwright/test';
import { launchOptions } from './browser';
import { withServedApp } from './served';

// The README's picture.
await withServedApp(async (url) => {
  const browser = await chromium.launch(await launchOptions());
  const page = await browser.newPage({ viewport: { width: 1600, height: 900 } });
  await page.goto(url);
  await page.waitForSelector('[data-status=done]', { state: 'attached' });
  await page.screenshot({ path: 'docs/explore.png', animations: 'disabled' });
  await browser.close();
});
