import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { median, repeat, round, type Row } from './measure';
import { runPoint, TEN } from './oneThread';
import { secondsUntil, withPage, type Site } from './page';

const FRAMES = 1_500_000;

async function twoProcesses(): Promise<number> {
  const count = (): Promise<{ stdout: string }> =>
    promisify(execFile)(process.execPath, ['dist/tools/count.js', String(FRAMES / 2)]);
  return (await Promise.all([count(), count()])).reduce((sum, { stdout }) => sum + Number(stdout), 0);
}

/** The page counts one point with two workers, drawing as it goes. */
export async function twoWorkers(site: Site): Promise<Row> {
  const { sums } = runPoint({ ...TEN, errors: 1e6, 'max-frames': 5000 }, 'count', -4);
  const symbols = (FRAMES * sums.symbols) / sums.trials;
  const point = 'nt=10&rf=3&rate=6&ebn0=-4&method=count&compare=ee-hssk&errors=1000000';
  const ratios = await withPage(site, `${point}&max-frames=40000`, (page) =>
    repeat(
      5,
      async (seed) =>
        symbols /
        (await secondsUntil(page, `${point}&max-frames=${FRAMES}&seed=${seed}`)) /
        (await twoProcesses()),
    ),
  );
  return {
    what: 'two workers against two processes',
    measured: `${round(100 * median(ratios))}%`,
    target: '≥ 90%',
    met: median(ratios) >= 0.9,
  };
}
