import type { Page } from '@playwright/test';
import { median, repeat, round, type Row } from './measure';
import { finished, secondsUntil, withPage, type Site } from './page';

const LONG_TASK_MILLISECONDS = 50;

const DRAGS = 3;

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

/** Gives a function that returns the tasks over 50 ms so far. It then stages one, to show that it would be seen. */
export async function watchLongTasks(page: Page): Promise<() => Promise<number[]>> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) =>
      seen.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
    return seen;
  });
  return async () => {
    await page.waitForTimeout(300);
    const during = await durations.jsonValue();
    await page.evaluate((milliseconds) => {
      setTimeout(() => {
        for (const end = performance.now() + milliseconds; performance.now() < end;);
      });
    }, LONG_TASK_MILLISECONDS + 10);
    await page.waitForFunction(([seen, before]) => seen.length > before, [durations, during.length] as const);
    return during;
  };
}

function longTasks(site: Site, hash: string, slider: string): Promise<number[]> {
  return withPage(site, hash, async (page) => {
    const soFar = await watchLongTasks(page);
    await dragAcross(page, slider);
    return soFar();
  });
}

export async function drag(site: Site, name: string, hash: string, slider: string): Promise<Row> {
  const long = (await repeat(DRAGS, () => longTasks(site, hash, slider))).flat();
  return {
    what: `tasks over ${LONG_TASK_MILLISECONDS} ms in ${DRAGS} drags, ${name}`,
    measured: long.length === 0 ? 'none' : `${long.join(', ')} ms`,
    target: 'none',
    met: long.length === 0,
  };
}

export async function openingFigure(site: Site, name: string, hash: string): Promise<Row> {
  // A new seed leaves nothing to take from the cache.
  const seconds = median(
    await withPage(site, hash, (page) => repeat(5, (seed) => secondsUntil(page, `${hash}&seed=${seed + 2}`))),
  );
  return {
    what: `${name} complete after a change`,
    measured: `${round(seconds, 2)} s`,
    target: '≤ 1 s',
    met: seconds <= 1,
  };
}

const FIRST_SECONDS = 0.3;

/** Goes through some changes of one view, and times each until `selector` shows a first result. */
export function firstResult(
  site: Site,
  name: string,
  view: string,
  changes: readonly string[],
  selector: string,
): Promise<Row> {
  return withPage(site, view, async (page) => {
    const longTasks = await watchLongTasks(page);
    const seconds = await repeat(changes.length, async (at) => {
      const first = await secondsUntil(page, `${view}&${changes[at]}`, selector);
      await finished(page);
      return first;
    });
    const long = await longTasks();
    return {
      what: `${name} after a change`,
      measured: `${seconds.map((each) => round(each, 2)).join(', ')} s; tasks over 50 ms: ${long.join(', ') || 'none'}`,
      target: `≤ ${FIRST_SECONDS} s; none`,
      met: Math.max(...seconds) <= FIRST_SECONDS && long.length === 0,
    };
  });
}

const [OWN_SECONDS, RIVAL_SECONDS] = [0.5, 3];

/** Seconds from each change of link until the design's own bound is drawn, and until GSSK and HSSK have a reading too. */
export async function firstRivals(site: Site, from: string, changes: readonly string[]): Promise<Row> {
  const seconds = await repeat(changes.length, (at) =>
    withPage(site, from, (page) =>
      page.evaluate(async (hash) => {
        const start = performance.now();
        async function until(isShown: () => boolean): Promise<number> {
          while (!isShown()) await new Promise(requestAnimationFrame);
          return (performance.now() - start) / 1000;
        }
        const ownBound = (): unknown =>
          [...document.querySelectorAll('.formula path')].at(-1)?.getAttribute('d');
        const hasReading = (name: string): boolean =>
          [...document.querySelectorAll('[aria-label="Error rate"] .legend-entry')].some(
            ({ textContent }) => textContent.startsWith(name) && /bits, .* dB/.test(textContent),
          );
        const before = ownBound();
        location.hash = hash;
        const own = await until(() => Boolean(ownBound()) && ownBound() !== before);
        return [own, await until(() => ['GSSK', 'HSSK'].every(hasReading))];
      }, changes[at]),
    ),
  );
  const [own, rivals] = [0, 1].map((part) => seconds.map((each) => round(each[part], 2)));
  return {
    what: 'at 64 antennas, the own bound and then the rivals’ readings after a change',
    measured: `${own.join(', ')} s; ${rivals.join(', ')} s`,
    target: `≤ ${OWN_SECONDS} s; ≤ ${RIVAL_SECONDS} s`,
    met: seconds.every(([first, second]) => first <= OWN_SECONDS && second <= RIVAL_SECONDS),
  };
}

const CODED_SECONDS = 2;

/** Seconds from switching coding on until the user's curve is drawn through a block error of 1e-4, among the usual rivals. */
export async function codedOutline(site: Site): Promise<Row> {
  const from = 'rf=3&metric=fer&level=1e-4';
  const seconds = await repeat(3, () =>
    withPage(site, from, (page) =>
      page.evaluate(async (hash) => {
        const entries = (): Element[] => [
          ...document.querySelectorAll('[aria-label="Error rate"] .legend-entry'),
        ];
        const own = (): string =>
          entries().find(({ textContent }) => textContent.startsWith('EE-HSSK'))?.textContent ?? '';
        const [before, start] = [own(), performance.now()];
        location.hash = hash;
        // The legend has a reading once the drawn points cross the level.
        while (own() === before || !/bits, .* dB/.test(own())) await new Promise(requestAnimationFrame);
        return (performance.now() - start) / 1000;
      }, `v=1&${from}&fec=conv`),
    ),
  );
  return {
    what: 'a coded curve’s outline, down to 1e-4',
    measured: `${seconds.map((each) => round(each, 2)).join(', ')} s`,
    target: `≤ ${CODED_SECONDS} s`,
    met: median(seconds) <= CODED_SECONDS,
  };
}
