import { readFileSync } from 'node:fs';
import { crc32, deflateRawSync } from 'node:zlib';
import { expect, loaded, open, panel } from './app';

export const FROZEN = readFileSync('fixtures/lecture-link-v1.txt', 'utf8').trim().replace('#v=1&', '');
export const title = (page) => panel(page, 'Slide').getByRole('heading');

/** Opens a link to these slides, packed as the manual describes. */
export async function present(page, ...slides) {
  const lines = [{ version: 3, title: 'Week 7', slides: slides.length }, ...slides]
    .map((data) => JSON.stringify(data))
    .map((json) => `${crc32(json).toString(16).padStart(8, '0')}${json}\n`);
  await open(page, `lecture=${deflateRawSync(lines.join('')).toString('base64url')}`);
  await expect(title(page)).toBeVisible();
  await loaded(page);
}

/** A second press within 0.3 s is a bounce and uncovers nothing, so this presses until one counts. */
export const uncover = (page) =>
  expect(async () => {
    await page.keyboard.press('PageDown');
    expect(await page.getByText('The answer is covered').count()).toBe(0);
  }).toPass({ intervals: [350] });
