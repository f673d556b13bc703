import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Every test also fails on an uncaught error, or on a request that leaves the machine. */
export const test = base.extend({
  page: async ({ page }, run) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()),
    );
    await run(page);
    expect(faults).toEqual([]);
  },
});

/** Parts of the page load on demand, and a check could pass on the placeholder of one. */
export const loaded = (page) => expect(page.getByText('Loading…', { exact: true })).toHaveCount(0);

/**
 * The page draws after its load event, and hears no paste or drop until then.
 * A link of version 1 has the paper's conventions, as the reference values do.
 */
export async function open(page, keys, version = 1) {
  await page.goto(`${process.env.APP_URL}#v=${version}&${keys}`);
  await expect(page.locator('main')).toBeAttached();
  await loaded(page);
}

export const panel = (page, name) => page.getByRole('region', { name, exact: true });
export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name, exact: true });
export const headline = (page) => page.locator('.headline');
export const finished = (page) => expect(page.locator('.run-status')).toHaveAttribute('data-status', 'done');
export const toNumber = (text) => Number(text.replace('−', '-'));

export async function type(page, name, text) {
  const box = page.getByRole('textbox', { name }).filter({ visible: true }).first();
  await box.fill(text);
  await box.press('Enter');
}

/** The Eb/N0 at which each curve meets the level, by name. */
export async function crossings(page) {
  await finished(page);
  const summary = await panel(page, 'Error rate').locator('.summary').textContent();
  return Object.fromEntries(
    [...summary.matchAll(/[:;] ([^;]+?) at (\S+) dB/g)].map(([, name, value]) => [name, toNumber(value)]),
  );
}

/** The reference is good to 0.07 dB, and 300 errors to about 0.05 dB. */
export async function expectCrossings(page, expected) {
  await expect(async () => {
    const found = await crossings(page);
    for (const [name, value] of Object.entries(expected))
      expect(Math.abs(found[name] - value), `${name} ${found[name]}`).toBeLessThan(0.2);
  }).toPass({ timeout: 30_000 });
}

/** Presses on the middle of `target`, and moves from there with the button held. */
export async function hold(page, target, right, down = 0) {
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 6 });
}

export async function exported(page, name) {
  const [, title, format] = /^(.*) as (.*)$/.exec(name);
  const isInDialog = ['SVG', 'PNG', 'pgfplots'].includes(format);
  const wasOpen = await page.getByRole('dialog').isVisible();
  if (!wasOpen && (await button(page, 'Export').getAttribute('aria-expanded')) === 'false')
    await button(page, 'Export').click();
  if (!wasOpen && isInDialog) await button(page, `${title} as a figure`).click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  if (!wasOpen && isInDialog) await button(page, 'Close').click();
  return readFileSync(await download.path());
}

/** Pastes a text on the page, or drops it as a file. */
export function transfer(page, kind, text) {
  return page.evaluate(
    ([type, content]) => {
      const data = new DataTransfer();
      if (type === 'paste') data.setData('text/plain', content);
      else data.items.add(new File([content], 'dropped.txt'));
      document.body.dispatchEvent(
        type === 'paste'
          ? new ClipboardEvent(type, { clipboardData: data, bubbles: true })
          : new DragEvent(type, { dataTransfer: data, bubbles: true }),
      );
    },
    [kind, text],
  );
}
