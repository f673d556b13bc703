import {
  button,
  crossings,
  expect,
  expectCrossings,
  exported,
  finished,
  headline,
  open,
  panel,
  slider,
  test,
  toNumber,
} from './app';

const TERMS = [
  /\bSSK/,
  /GSSK/,
  /\bHSSK/,
  /EE-HSSK/,
  /symbol/i,
  /channel\b/i,
  /alphabet/i,
  /\brate\b/i,
  /\bpower/i,
  /RF chain/,
  /weight/i,
  /\bcode\b/i,
  /distance/i,
  /codeword/i,
  /Huffman/,
  /\bslip/i,
  /frame/i,
  /ARQ/,
  /greatest rate/i,
  /\bdB/,
  /\bSER/,
  /\bFER/,
  /QAM/,
  /guaranteed/i,
  /\bSM\b/,
  /QPSK/,
  /ideal code/i,
  /throughput/i,
  /Shannon/,
  /joule/i,
  /path loss/i,
];
const NEVER_EXPLAINED = /entropy|\bMAP\b|Rayleigh|rare-event|Table I|Lemma|Theorem|Corollar|is out of reach/;

test('a clicker walks the whole tour, where no term comes before its explanation', async ({ page }) => {
  await open(page, 'view=paper');
  const steps = new Set();
  let unexplained = TERMS;
  for (;;) {
    await expect(page.locator('.panel :is(svg.figure, table)').first()).toBeVisible();
    const title = await page.locator('.presenter h2').textContent();
    const text = title + (await page.locator('.step').innerText()).replace(/Open in \w+/, '');
    const explained = (await page.locator('dfn').allInnerTexts()).join(' ');
    unexplained = unexplained.filter((term) => !term.test(explained));
    expect(
      unexplained.filter((term) => term.test(text)),
      title,
    ).toEqual([]);
    steps.add(new URLSearchParams(page.url()).get('step') ?? 'ssk');
    const next = page.locator('.presenter .primary');
    if (await next.isDisabled()) break;
    expect(text).not.toMatch(NEVER_EXPLAINED);
    await expect(page.locator('.posed')).toHaveCount(
      (await next.textContent()) === 'Show the answer' ? 1 : 0,
    );
    const before = page.url();
    await page.keyboard.press('PageDown');
    await expect(page).not.toHaveURL(before);
  }
  expect(unexplained).toEqual([]);
  expect([...steps].join(' ')).toBe(
    'ssk gssk hssk distance optimum huffman frames power errors-7 errors-10 beyond rivals ideal joules graph bounds claims',
  );
});

test('released links to the steps show the paper’s numbers, and what they had tried', async ({ page }) => {
  for (const [keys, shown] of [
    ['step=ssk&tried=nt:7;rate:5', '5 bits at power 3.00, with 3 RF chains'],
    ['step=hssk', '4 bits at power 2.50, with 5 RF chains'],
    ['step=hssk&tried=dmin:3', 'the most there is: 2 bits'],
    ['step=optimum&tried=beta:0', '2.81 bits at power 1.00'],
    ['step=optimum&tried=beta:1', '6.00 bits at power 3.50'],
    ['step=huffman&tried=rf:3', 'a target of 3 bits gives 2.91'],
    ['step=frames', 'Undetected'],
    ['step=power&tried=nt:10;rate:6', 'greatest rate 7.02'],
    ['step=beyond&tried=topic:mapping', 'EE-HSSK, guaranteed'],
    [
      'step=bounds',
      'Of 12,870 patterns with 8 of 16 antennas on, at most 1,430 lie 4 apart, and at most 198',
    ],
    ['step=graph&tried=picks:0,1', '2 of 8 picked, 1 pair joined'],
  ]) {
    await open(page, `view=paper&${keys}`);
    await expect(page.getByRole('article')).toContainText(shown);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await button(page, '3 of 6 on').click();
  await expect(page.getByRole('status')).toHaveText('4 of 16 picked, 0 pairs joined');
  await open(page, 'view=paper&step=errors-10&tried=metric:fer;level:0.01');
  await expectCrossings(page, {
    'EE-HSSK, 3 RF chains': -3.68,
    'EE-HSSK, 10 RF chains': -3.77,
    'GSSK, 3 antennas on': -2.12,
    'HSSK, distance 2': -2.5,
    'HSSK, distance 3': -1.8,
    '64-QAM, 1 antenna': 5.11,
    '8-QAM, 2 antennas': 0.02,
  });
});

test('the points move apart on a still scale, and then the cost shows', async ({ page }) => {
  await open(page, 'view=paper&step=distance');
  const spacing = async () => {
    const [sent, rival] = await Promise.all([0, 1].map((i) => page.locator('.point').nth(i).boundingBox()));
    return rival.x - sent.x;
  };
  const near = await spacing();
  await page.keyboard.press('ArrowRight');
  // Twice the distance is √2 times the spacing on average.
  await expect.poll(spacing).toBeGreaterThan(1.25 * near);
  await page.keyboard.press('ArrowRight');
  await finished(page);
  const summary = await page.locator('.summary').textContent();
  const [antenna2, bit2, , , antenna4, bit4] = summary.match(/\S+(?= dB)/g).map(toNumber);
  expect(antenna4).toBeLessThan(antenna2);
  expect(bit4).toBeGreaterThan(bit2);
});

test('curves come one at a time, and go again', async ({ page }) => {
  await open(page, 'view=paper&step=errors-7');
  const names = async () => Object.keys(await crossings(page));
  expect(await names()).toEqual(['EE-HSSK, 3 RF chains']);
  await slider(page, /level/i).press('PageDown');
  await expect.poll(names).toEqual(['EE-HSSK, 3 RF chains', 'GSSK, 2 antennas on']);
  await page.keyboard.press('PageUp');
  await expect.poll(names).toHaveLength(1);
  await open(page, 'view=paper&step=errors-7&tried=stage:6');
  await expectCrossings(page, {
    'EE-HSSK, 3 RF chains': -2.09,
    'EE-HSSK, 7 RF chains': -2.08,
    'GSSK, 2 antennas on': -0.76,
    'HSSK, distance 2': -0.33,
    'HSSK, distance 3': 0.03,
    '16-QAM, 1 antenna': 2.25,
  });
});

test('the claims are checked in rows that keep still, and export', async ({ page }) => {
  await open(page, 'view=paper&step=claims');
  await expect(page.getByText('Waiting').last()).toBeVisible();
  const tops = () => page.getByRole('row').evaluateAll((rows) => rows.map((row) => row.offsetTop));
  const before = await tops();
  await finished(page);
  expect(await tops()).toEqual(before);
  const rows = {
    'dB at SER': /Partly/,
    'with ARQ': /Holds/,
    'printed formula': /Fails/,
    'greatest rate is': /7\.0224bitsHolds/,
  };
  for (const [says, found] of Object.entries(rows))
    await expect(page.getByRole('row').filter({ hasText: says })).toContainText(found);
  expect(String(await exported(page, 'Claims as CSV'))).toMatch(/7×7 over GSSK,1\.[2-4]\d*,dB,false/);
});

test('beyond the paper: coding and a line of sight cost EE-HSSK its lead', async ({ page }) => {
  await open(page, 'view=paper&step=beyond');
  await expect(page.getByRole('article')).toContainText('Huffman carries 3.64 bits at power 1.25');
  async function answerTo(topic, curve) {
    await button(page, topic).click();
    await button(page, 'Show the answer').click();
    await expect(panel(page, 'Error rate')).toContainText(curve);
    return crossings(page);
  }
  const coded = await answerTo('Coding', 'GSSK, coded');
  expect(coded['GSSK, coded']).toBeLessThan(coded['EE-HSSK, coded']);
  const found = await answerTo('Line of sight', '16-QAM, line of sight');
  expect(found['EE-HSSK, line of sight']).toBeGreaterThan(found['EE-HSSK, echoes only'] + 3);
  expect(found['16-QAM, line of sight']).toBeLessThan(found['16-QAM, echoes only']);
});

test('a step opens in Explore, which presents one figure at a time', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, 'view=paper&step=huffman');
  await button(page, 'Open in Explore').click();
  await expect(headline(page)).toContainText('2.91 bits');
  await page.keyboard.press('p');
  await expect(page).toHaveURL(/mode=present/);
  await expect(page.locator('html')).toHaveCSS('font-size', '20.48px');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.panel h2')).toHaveText(['Alphabet']);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
});
