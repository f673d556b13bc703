import type { Page } from '@playwright/test';
import { median, repeat, round, type Row } from './measure';
import { finished, secondsUntil, withPage, type Site } from './page';

const LONG_TASK_MILLISECONDS = 50;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  args?: { name?: string };
}

async function dragAcross(page: Page, slider: string): Promise<void> {
  const track = await page.getByRole('slider', { name: slider, exact: true }).boundingBox();
  if (!track) throw new Error(`There is no slider named ${slider}.`);
  const y = track.y + track.height / 2;
  await page.mouse.move(track.x + 8, y);
  await page.mouse.down();
  for (let x = 8; x < track.width; x += 3) {
    await page.mouse.move(track.x + x, y);
    await page.waitForTimeout(16);
  }
  await page.mouse.up();
}

/** From Chromium's trace, which lists every task, not only the long ones. */
async function longestTask(site: Site, hash: string, slider: string): Promise<number> {
  return withPage(site, hash, async (page) => {
    await site.browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
    await dragAcross(page, slider);
    const { traceEvents } = JSON.parse(String(await site.browser.stopTracing())) as {
      traceEvents: TraceEvent[];
    };
    const mainThreads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
    const tasks = traceEvents.filter(
      ({ name, pid, tid }) =>
        name === 'RunTask' && mainThreads.some((main) => main.pid === pid && main.tid === tid),
    );
    if (tasks.length === 0) throw new Error('The trace holds no task.');
    return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1000), 0);
  });
}

export async function drag(site: Site, name: string, hash: string, slider: string): Promise<Row> {
  const longest = await repeat(3, () => longestTask(site, hash, slider));
  return {
    what: `longest task in a drag, ${name}`,
    measured: `${round(median(longest), 2)} ms (${longest.map((each) => round(each, 2)).join(', ')})`,
    target: `≤ ${LONG_TASK_MILLISECONDS} ms`,
    met: median(longest) <= LONG_TASK_MILLISECONDS,
  };
}

export async function openingFigure(site: Site): Promise<Row> {
  // A new seed leaves nothing to take from the cache.
  const seconds = median(
    await withPage(site, 'rf=3', (page) => repeat(5, (seed) => secondsUntil(page, `rf=3&seed=${seed + 2}`))),
  );
  return {
    what: 'opening figure complete after a change',
    measured: `${round(seconds, 2)} s`,
    target: '≤ 1 s',
    met: seconds <= 1,
  };
}

export async function firstFront(site: Site): Promise<Row> {
  const need = 'view=tradeoffs&need-nt=16&need-rf=8';
  const rounds = await repeat(3, () =>
    withPage(site, 'view=tradeoffs&need-nt=2', async (page) => {
      const start = performance.now();
      const first = await secondsUntil(page, `${need}&rate=6`, '.actions tbody tr');
      await page.waitForSelector('.headline :text("Best is")');
      const ranked = (performance.now() - start) / 1000;
      await finished(page);
      return [first, ranked, (performance.now() - start) / 1000];
    }),
  );
  const [first, ranked, confirmed] = [0, 1, 2].map((stage) =>
    median(rounds.map((seconds) => seconds[stage])),
  );
  return {
    what: 'first front, 6 bits, 16 antennas, 8 RF chains',
    measured: `${round(first, 2)} s (all ranked ${round(ranked, 2)} s, confirmed ${round(confirmed, 2)} s)`,
    target: '≤ 1 s',
    met: first <= 1,
  };
}
