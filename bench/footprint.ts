import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { round, type Row } from './measure';
import { finished, withPage, type Site } from './page';

const CHANGES = 1000;
export const MOST_MEGABYTES = 150;

/** The largest heap of any worker, typed arrays included, in MB. */
export async function workerHeap(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const sizes: number[] = [];
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    const answer = new Promise<{ message: string }>((resolve) =>
      // The worker's own events come the same way as its answer.
      session.on('Target.receivedMessageFromTarget', (event) => {
        if (event.sessionId === sessionId && event.message.startsWith('{"id":1,')) resolve(event);
      }),
    );
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: '{"id":1,"method":"Runtime.getHeapUsage"}',
    });
    const { result } = JSON.parse((await answer).message) as {
      result: { usedSize: number; backingStorageSize: number };
    };
    sizes.push((result.usedSize + result.backingStorageSize) / 1e6);
  }
  await session.detach();
  if (sizes.length === 0) throw new Error('The page has no worker to measure.');
  return Math.max(...sizes);
}

export function planeHeap(site: Site): Promise<Row> {
  return withPage(site, 'view=sweep&vary=throughput&scheme=hssk&nt=11&rate=10&compare=hssk', async () => {
    const heap = await workerHeap(site.browser);
    return {
      what: 'a worker’s heap for the plane of 1,024 symbols',
      measured: `${round(heap)} MB`,
      target: `≤ ${MOST_MEGABYTES} MB`,
      met: heap <= MOST_MEGABYTES,
    };
  });
}

/** The page's heap after a collection. The first 1,000 changes fill the bounded caches; the next must add nothing. */
export function memory(site: Site): Promise<Row> {
  return withPage(site, 'rf=3', async (page) => {
    const session = await page.context().newCDPSession(page);
    async function heapAfterChanges(from: number): Promise<number> {
      await page.evaluate(
        async ([first, count]) => {
          for (let i = first; i < first + count; i++) {
            location.replace(`#v=1&nt=${6 + (i % 7)}&rf=3&rate=${2 + (i % 41) / 20}&seed=${i}`);
            await new Promise((resolve) => setTimeout(resolve, 55));
          }
          location.replace('#v=1&rf=3');
        },
        [from, CHANGES],
      );
      await page.waitForTimeout(500);
      await finished(page);
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
    }
    const [before, after] = [await heapAfterChanges(0), await heapAfterChanges(CHANGES)];
    return {
      what: 'heap over 1,000 changes',
      measured: `${round(after / before)}× (${round(before)} to ${round(after)} MB)`,
      target: '≤ 1.1×',
      met: after / before <= 1.1,
    };
  });
}

/** Every script that the opening view asks for; the workers' code is inside them. */
export function firstLoad(site: Site): Promise<Row> {
  return withPage(site, 'v=2&rf=3', async (page) => {
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    // The page also asks for the head of its first script, to see that the server is there. That brings no body.
    const scripts = await Promise.all(
      [...new Set(urls)]
        .filter((url) => url.endsWith('.js'))
        .map(async (url) => (await fetch(url)).arrayBuffer()),
    );
    const kilobytes = scripts.reduce((sum, script) => sum + gzipSync(script).length / 1000, 0);
    return {
      what: 'first load, gzipped script',
      measured: `${round(kilobytes)} kB`,
      target: '≤ 250 kB',
      met: kilobytes > 0 && kilobytes <= 250,
    };
  });
}
