import { button, expect, hold, open, panel, slider, test } from './app';

const picture = (page) => panel(page, 'What the receiver sees');

test('the tree, the alphabet and the picture point at and choose the same symbol', async ({ page }) => {
  await open(page, 'nt=5&rf=3&rate=3&compare=');
  await page.locator('.tree-row', { hasText: /^101$/ }).click();
  await expect(picture(page)).toContainText('Symbol 01000 is sent');
  await expect(page.locator('.sender.on')).toHaveText(['3']);
  await button(page, 'Send the next symbol').click();
  await expect(page.locator('.tree-row.on .bits')).toHaveText('110');
  await expect(page.locator('.edge.on')).toHaveCount(3);
  await button(page, 'Alphabet').click();
  await page.getByRole('option', { name: '00 00001 1/4' }).click();
  await expect(picture(page)).toContainText('Symbol 00001 is sent');
  await button(page, 'One receiver').click();
  await page.locator('.point', { hasText: /^00111/ }).hover();
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toHaveAccessibleName(
    '111000 00111 1/64',
  );
});

test('ML moves the boundaries, a dragged gain moves the point, and the link holds it all', async ({
  page,
}) => {
  await open(page, 'nt=4&rf=3&rate=2.5&nr=1&panel=signal');
  const region = page.locator('.region.is-sent');
  const underMap = await region.getAttribute('d');
  await button(page, 'ML').click();
  await expect(region).not.toHaveAttribute('d', underMap);
  await expect(page.locator('.signal-plane .other-boundary')).toHaveAttribute('d', /^M/);

  const point = page.locator('.signal-plane .halo');
  const before = await point.boundingBox();
  await hold(page, slider(page, 'Gain of antenna 1'), 30, 20);
  await expect.poll(async () => (await point.boundingBox()).x - before.x).toBeCloseTo(30, -1);
  await page.mouse.up();
  await expect(page).toHaveURL(/signal-gains=1:/);
  const cloud = await page.locator('.signal-plane .is-right').getAttribute('d');
  await page.reload();
  await expect(page.locator('.signal-plane .is-right')).toHaveAttribute('d', cloud);
  await button(page, 'New channel').click();
  await expect(page.locator('.signal-plane .is-right')).not.toHaveAttribute('d', cloud);
  await slider(page, 'E_b/N_0 (dB)').fill('35');
  await expect(picture(page)).toContainText('and 0 arrive wrong');
});
