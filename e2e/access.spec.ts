import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, open, slider, test } from './app';

const VIEWS = {
  explore: 'rf=3&ebn0=-4,0&pin=nt:8&nonsense=1',
  frame: 'rf=3&view=frame&fec=conv&depth=4&run-ebn0=-4',
  tradeoffs: 'view=tradeoffs&need-nt=6',
  sweep: 'view=sweep&rf=3&vary=nt&values=4,7&measure=error&pin=nt:8',
  lecture: readFileSync('fixtures/lecture-link-v1.txt', 'utf8').trim().replace('#v=1&', ''),
  graph: 'view=paper&step=graph',
  optimum: 'view=paper&step=optimum',
  claims: 'view=paper&step=claims',
};

async function violations(page) {
  const found = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .setLegacyMode()
    .analyze();
  return found.violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join()}`,
  );
}

for (const [name, keys] of Object.entries(VIEWS)) {
  test(`axe finds nothing in ${name}, light on a desk and dark on a phone, where it fits`, async ({
    page,
  }) => {
    await open(page, keys);
    await expect(page.locator('.panel h2').first()).toBeVisible();
    await expect(page.locator('[data-status=running]')).toHaveCount(0);
    if (name === 'explore') await button(page, 'Curves').click();
    if (name === 'lecture') {
      await button(page, 'Lecture').click();
      await expect(button(page, 'Save file')).toBeVisible();
    }
    expect(await violations(page)).toEqual([]);
    if (name === 'lecture') {
      await button(page, 'Mine').click();
      await button(page, 'Show the answer').click();
      await button(page, 'Add to lecture').click();
      await expect(button(page, 'Remove')).toBeVisible();
    }
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 390, height: 800 });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    if (name === 'explore') await page.keyboard.press('Escape');
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}

test('the keyboard alone reaches and moves the figures, and reduced motion is respected', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, 'rf=3&compare=');
  await expect(page.locator('.tree-row').first()).toHaveCSS('transition-duration', '0s');
  async function tabTo(target) {
    for (
      let tabs = 0;
      tabs < 40 && !(await target.evaluate((element) => element === document.activeElement));
      tabs++
    )
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await tabTo(slider(page, 'Operating point'));
  await page.keyboard.press('ArrowRight');
  await expect(slider(page, 'Rate m')).toHaveValue('4.05');
  await tabTo(page.locator('.tree'));
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('.tree-row.on .bits')).toHaveText('000');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test('a finger drags the operating point and finds a frame error', async ({ page, context }) => {
    await open(page, 'rf=3&compare=');
    await page.locator('.ring').scrollIntoViewIfNeeded();
    const { x, y } = await page.locator('.ring').boundingBox();
    const session = await context.newCDPSession(page);
    for (const [type, left] of [
      ['touchStart', 0],
      ['touchMove', 30],
      ['touchMove', 84],
    ])
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + 9 - left, y: y + 9 }] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(slider(page, 'Rate m')).toHaveValue(/^[12]/);
    await button(page, 'Frame').tap();
    await button(page, 'undetected').tap();
    await expect(page.locator('.frame-verdict').first()).toContainText('Undetected');
  });
});
