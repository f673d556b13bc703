import { button, expect, exported, finished, open, test } from './app';

/** The sizes in points, as a viewer sets the file, and the texts that reach past its edge. */
function measure(page, svg) {
  return page.evaluate((text) => {
    const host = document.body.appendChild(document.createElement('div'));
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    host.attachShadow({ mode: 'open' }).append(root);
    const edge = root.getBoundingClientRect();
    const texts = [...root.querySelectorAll('text, tspan')];
    const measured = {
      inches: [edge.width, edge.height].map((pixels) => Number((pixels / 96).toFixed(2))),
      leastType: Math.min(
        ...texts.map(
          (each) => parseFloat(getComputedStyle(each).fontSize) * each.getScreenCTM().a * 0.75 || Infinity,
        ),
      ),
      cutOff: texts
        .filter((each) => {
          const { left, right, top, bottom, width } = each.getBoundingClientRect();
          return (
            width > 0 && (left < edge.left || right > edge.right || top < edge.top || bottom > edge.bottom)
          );
        })
        .map((each) => each.textContent),
      words: [...root.querySelectorAll('text')].map((each) => each.textContent).join(' '),
      ground: root.querySelector('rect').getAttribute('fill'),
      notes: root.querySelector('desc').textContent,
    };
    host.remove();
    return measured;
  }, String(svg));
}

async function openFigure(page, title) {
  await button(page, 'Export').click();
  await button(page, `${title} as a figure`).click();
  await expect(page.getByAltText(`Preview of ${title}`)).toBeVisible();
}

test('every figure is drawn anew at each size, in type of 8 pt or more, with its link', async ({ page }) => {
  await open(page, 'rf=3&theme=dark&ebn0=-4,0&overlay=ser;paper;-4:0.1,0:0.001;<b>%26$x$');
  await finished(page);
  for (const title of ['Power against rate', 'Error rate', 'Huffman tree', 'What the receiver sees']) {
    await openFigure(page, title);
    for (const [size, inches, ground] of [
      ['One column', [3.5, expect.any(Number)], '#ffffff'],
      ['Two columns', [7.16, expect.any(Number)], '#ffffff'],
      ['Slide', [13.33, 7.5], '#1a1f27'],
    ]) {
      await button(page, size).click();
      const svg = String(await exported(page, `${title} as SVG`));
      expect(svg).not.toMatch(/var\(|class=|<b>/);
      const { leastType, words, ...rest } = await measure(page, svg);
      expect(rest).toEqual({ inches, ground, cutOff: [], notes: expect.stringContaining(page.url()) });
      expect(leastType).toBeGreaterThanOrEqual(8);
      expect(words.includes('<b>&$x$')).toBe(title === 'Error rate');
      // These are the labels of the two handles.
      expect(words).not.toMatch(/target|10⁻³/);
    }
    await page.keyboard.press('Escape');
    await expect(button(page, 'Export')).toBeFocused();
  }
});

test('the longest verdict of a frame fits one column', async ({ page }) => {
  await open(page, 'rf=3&view=frame');
  await button(page, 'detected').click();
  await expect(page.getByText('Detected and resent')).toBeVisible();
  await openFigure(page, 'Frames');
  await button(page, 'One column').click();
  const { words, cutOff } = await measure(page, await exported(page, 'Frames as SVG'));
  expect(words).toContain('Detected and resent');
  expect(cutOff).toEqual([]);
});

test('the preview is the file, with or without its caption and its colours', async ({ page }) => {
  await open(page, 'rf=3&rice=5&ebn0=-4,0&errors=50');
  await finished(page);
  await openFigure(page, 'Error rate');
  const conditions =
    '7×7 antennas, Rician fading at 0°, uncoded, M = 3, dmin = 2, m = 4, noise variance N0/2, Huffman mapping, borrowed bits free, K = 5.';
  expect((await measure(page, await exported(page, 'Error rate as SVG'))).words).toContain(conditions);
  await page.getByLabel('Caption').uncheck();
  await page.getByLabel('Greyscale').check();
  const svg = String(await exported(page, 'Error rate as SVG'));
  expect((await measure(page, svg)).words).not.toContain('antennas');
  expect(svg).not.toMatch(/="#(?!(..)\1\1)[\da-f]{6}"/);
  await expect(page.getByAltText('Preview')).toHaveAttribute(
    'src',
    `data:image/svg+xml,${encodeURIComponent(svg)}`,
  );
  const png = await exported(page, 'Error rate as PNG');
  expect(png.includes(page.url())).toBe(true);
  // The width, and then the pixels to a metre, at 600 to the inch.
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf('pHYs') + 4)]).toEqual([2100, 23622]);
});

test('the power plot exports as CSV and pgfplots, also while it shows its table', async ({ page }) => {
  await open(page, 'rf=3&compare=');
  await button(page, 'Power against rate as a table').click();
  // GSSK on 7 antennas needs two of them on for 4 bits, since 7 < 16 ≤ 21.
  const csv = String(await exported(page, 'Power against rate as CSV'));
  expect(csv).toContain('curve,Rate (bits per symbol),Power (antennas on),settings,link');
  expect(csv).toContain('\nGSSK,4,2,');
  expect(csv).toContain(page.url());
  expect(String(await exported(page, 'Power against rate as pgfplots'))).toMatch(
    /Link: http[^]*\{Optimum\{,\} \$M\$ = 3\}[^]*\(4,2\)[^\\]*\\addlegendentry\{GSSK\}/,
  );
});

test('what glides on the screen keeps its place in the file', async ({ page }) => {
  await open(page, 'view=paper&step=distance');
  await expect(page.locator('svg .moves')).toHaveCount(3);
  const svg = String(await exported(page, 'What the receiver sees at distance 2 as SVG'));
  expect(svg.match(/transform="matrix\(1, 0, 0, 1, [1-9]/g)).toHaveLength(3);
});
