import type { Page } from '@playwright/test';
import { scenario } from '../src/settings/presets';
import { writeSettings } from '../src/settings/settings';
import { CURVES } from './curves';
import { MOST_MEGABYTES, workerHeap } from './footprint';
import { round, type Row } from './measure';
import { finished, withPage, type Site } from './page';
import { watchLongTasks } from './responsiveness';

const MOST_SECONDS = 0.3;

/** Seconds from a change of link until the chosen scheme's new bound is drawn. It is the last formula in the plot. */
function secondsToBound(page: Page, hash: string): Promise<number> {
  return page.evaluate(async (next) => {
    const bound = (): string | null | undefined =>
      [...document.querySelectorAll('.formula path')].at(-1)?.getAttribute('d');
    const [before, start] = [bound(), performance.now()];
    location.hash = `v=1&${next}`;
    while (!bound() || bound() === before) await new Promise(requestAnimationFrame);
    return (performance.now() - start) / 1000;
  }, hash);
}

/** One page goes through every row of the curve benchmark, with the usual schemes compared, and finishes each. */
export function firstBound(site: Site): Promise<Row> {
  return withPage(site, 'rf=2&rate=2', async (page) => {
    const longTasks = await watchLongTasks(page);
    const seconds: number[] = [];
    let heap = 0;
    for (const [, change] of CURVES) {
      seconds.push(
        await secondsToBound(
          page,
          new URLSearchParams(writeSettings(scenario(change)).map((pair) => [...pair])).toString(),
        ),
      );
      await finished(page);
      heap = Math.max(heap, await workerHeap(site.browser));
    }
    const long = await longTasks();
    return {
      what: 'the bound after a change, at each row of the curves',
      measured: `${seconds.map((each) => round(each, 2)).join(', ')} s; tasks over 50 ms: ${long.join(', ') || 'none'}; a worker's heap at most ${round(heap)} MB`,
      target: `≤ ${MOST_SECONDS} s; none; ≤ ${MOST_MEGABYTES} MB`,
      met: Math.max(...seconds) <= MOST_SECONDS && long.length === 0 && heap <= MOST_MEGABYTES,
    };
  });
}
