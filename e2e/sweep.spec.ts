import { spawnSync } from 'node:child_process';
import { button, expect, exported, finished, headline, open, panel, slider, test, type } from './app';

const run = (line) =>
  spawnSync(process.execPath, ['bin/ssk-explorer.js', 'sweep', ...line.split(' ')], { encoding: 'utf8' });
const json = (line) => JSON.parse(run(`${line} --json`).stdout);

test('it opens on a result, and each question gets its answer', async ({ page }) => {
  await open(page, 'view=sweep&rf=3&compare=ee-hssk,qam&errors=100');
  await expect(headline(page)).toContainText(
    /EE-HSSK needs (29|30)\.\d\d\sdB at NR = 1 and −5\.\d\d\sdB at 12/,
  );
  await button(page, 'When does a line of sight undo SSK?').click();
  await expect(headline(page)).toContainText('leads from K = 0 to 1, 16-QAM (4 bits) from 2 to 10');
  await button(page, 'How good must the estimate be?').click();
  await expect(headline(page)).toContainText(/at 0\.1\d, the level lies .* the error floor/);
  await expect(page.locator('.gap').first()).toBeVisible();
  await button(page, 'How near to Shannon’s limit?').click();
  await expect(headline(page)).toContainText(
    /For an ideal code, EE-HSSK needs −12\.\d\d.dB.*must lie below the design’s rate/,
  );
  await expect(page.locator('.legend-entry', { hasText: 'Shannon’s limit, 7×7' })).toBeVisible();
  await page.getByLabel('Measure').selectOption('information');
  await expect(headline(page)).toContainText(/and 3\.64.bits from/);
  await expect(panel(page, 'Mutual information against Eb/N0')).toContainText(
    /per bit sent.*Shannon’s limit/,
  );
  await expect(page).toHaveURL(/vary=ebn0&measure=information/);
});

test('the plot follows a slider, exports what the command prints, and opens a point in Explore', async ({
  page,
}) => {
  await open(
    page,
    'view=sweep&rf=3&compare=ee-hssk&measure=error&sweep-ebn0=-3&ebn0=0:1:2&pin=nt:8;name:=mine',
  );
  await type(page, 'Values', '0,2');
  await expect(page.getByRole('alert')).toContainText('nr 0 must be a whole number from 1 to 64');
  await type(page, 'Values', '2,5');
  await slider(page, 'Antennas N_T').press('ArrowLeft');
  await expect(page).toHaveURL(/nt=6.*values=2,5/);
  await finished(page);
  const title = 'Error rate against receive antennas';
  const csv = String(await exported(page, `${title} as CSV`));
  const { x, rate, power, result } = json(`--link ${page.url()}`).points[1];
  expect(csv).toContain(`\r\nEE-HSSK,${[x, rate, power, result.value, result.low, result.high].join()},`);
  expect(csv).toContain("\r\n'=mine,2,");
  await page.keyboard.press('Escape');
  await panel(page, title).locator('.series').last().locator('[transform]').last().click();
  await expect(page).toHaveURL(/view=explore&nt=6&nr=5&rf=3/);
  await expect(page.getByRole('alert')).toContainText('Set aside: Eb/N0 (dB) = 0:1:2');
});

test('the command gives the documented form, with gaps, on any number of workers', () => {
  const report = json('--vary nt --values 4,8 --rf 8 --workers 1');
  expect(report).toMatchObject({ vary: 'nt', measure: 'needed', metric: 'ser', level: 0.001 });
  expect(report.settings).toMatchObject({ rf: 8, rate: 4 });
  expect(report.points).toEqual([
    { x: 4, rate: null, power: null, result: null, note: expect.stringContaining('at most 3 bits') },
    {
      x: 8,
      rate: expect.any(Number),
      power: expect.any(Number),
      result: { value: expect.any(Number), low: expect.any(Number), high: expect.any(Number) },
      note: null,
    },
  ]);
  expect(json('--vary nt --values 4,8 --rf 8 --workers 3')).toEqual(report);
  expect(run('--rf 3 --values 7 --measure power --csv').stdout).toMatch(
    /^x,rate,power,result,result_low,result_high,note,.*\r\n7,4\.00\d+(,1\.46875){4},,,nr,power,/,
  );
});

test('the command refuses what it cannot ask, and names the cause', () => {
  for (const [line, cause] of [
    ['--vary ebn0', 'ebn0 cannot vary'],
    ['--vary seed', 'must be one of nt, nr'],
    ['--values 1.5', 'nr 1.5 must be a whole number'],
    ['--vary frame --values 1:1:201', 'more than 200 points'],
    ['--measure error --ebn0 0,1', 'needs one ebn0'],
  ])
    expect(run(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('a costly sweep pauses, and Refine carries on to the command’s digits', async ({ page }) => {
  const keys = 'scheme=gssk&method=count&vary=ebn0&measure=error&values=3&errors=3000';
  await open(page, `view=sweep&compare=gssk&${keys}`, 2);
  await button(page, 'Refine').click();
  await expect(button(page, 'Refine')).toBeHidden();
  await finished(page);
  const { value } = json(`--${keys.replaceAll('&', ' --').replaceAll('=', ' ')}`).points[0].result;
  expect(String(await exported(page, 'Error rate against Eb/N0 as CSV'))).toContain(`,${value},`);
});
