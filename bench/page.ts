import type { Browser, ElementHandle, Page } from '@playwright/test';

export interface Site {
  browser: Browser;
  url: string;
}

const DONE = '[data-status=done]';

export async function finished(page: Page): Promise<void> {
  await page.waitForSelector(DONE, { state: 'attached', timeout: 120_000 });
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

/** Seconds, on the page's own clock, from a new link or a click until a new run has `selector` to show. */
function timeRun(page: Page, cause: string | ElementHandle<HTMLElement>, selector: string): Promise<number> {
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
      if (typeof next === 'string') location.hash = `v=1&${next}`;
      else next.click();
      await seen('[data-status=running]');
      await seen(awaited);
      return (performance.now() - start) / 1000;
    },
    [cause, selector] as const,
  );
}

export function secondsUntil(page: Page, hash: string, selector = DONE): Promise<number> {
  return timeRun(page, hash, selector);
}

/** The time for what the page's budget of work left undone. */
export async function secondsToRefine(page: Page): Promise<number> {
  const button = await page.getByRole('button', { name: 'Refine' }).elementHandle();
  return timeRun(page, button as ElementHandle<HTMLElement>, DONE);
}
