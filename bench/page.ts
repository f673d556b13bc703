import type { Browser, Page } from '@playwright/test';

export interface Site {
  browser: Browser;
  url: string;
}

export async function finished(page: Page): Promise<void> {
  await page.waitForSelector('[data-status=done]', { state: 'attached', timeout: 120_000 });
}

export async function withPage<T>(
  { browser, url }: Site,
  hash: string,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  try {
    await page.goto(`${url}#v=1&${hash}`);
    await finished(page);
    return await work(page);
  } finally {
    await page.close();
  }
}

/** Seconds, on the page's own clock, from a change of link until a new run has `selector` to show. */
export function secondsUntil(page: Page, hash: string, selector = '[data-status=done]'): Promise<number> {
  return page.evaluate(
    async ([next, awaited]) => {
      const seen = async (wanted: string): Promise<void> => {
        while (!document.querySelector(wanted)) {
          await new Promise((resolve) =>
            new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(document.body, {
              attributes: true,
              childList: true,
              subtree: true,
            }),
          );
        }
      };
      const start = performance.now();
      location.hash = `v=1&${next}`;
      await seen('[data-status=running]');
      await seen(awaited);
      return (performance.now() - start) / 1000;
    },
    [hash, selector],
  );
}
