import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { simdKernels } from '../scripts/simdKernels';
import { launchOptions } from '../scripts/browser';
import { ALONE, runPoint } from './counting';
import { median, repeat, round, type Row } from './measure';
import { secondsToRefine, secondsUntil, withPage, type Site } from './page';

const FRAMES = 1_200_000;
const POINT = 'scheme=gssk&nt=10&rf=3&rate=6&ebn0=-4&method=count&compare=gssk&errors=1000000';

async function together(counts: Promise<number>[]): Promise<number> {
  return (await Promise.all(counts)).reduce((sum, speed) => sum + speed);
}

async function inNode(): Promise<number> {
  return Number(
    (await promisify(execFile)(process.execPath, ['dist/tools/count.js', String(FRAMES / 2)])).stdout,
  );
}

/** The bare counting loop as one script: no pool, no messages, no drawing. */
async function countingScript(): Promise<string> {
  const [result] = [
    await build({
      configFile: false,
      plugins: [simdKernels()],
      logLevel: 'warn',
      build: { write: false, lib: { entry: 'bench/counting.ts', name: 'counting', formats: ['iife'] } },
    }),
  ].flat();
  if (!('output' in result)) throw new Error('The counting loop did not build.');
  return result.output[0].code;
}

/**
 * The page counts one point with two workers, drawing as it goes. Two more browsers are the yardstick, since
 * they have the same engine; Node's is another, so its figure is only given beside.
 */
export async function twoWorkers(site: Site): Promise<Row> {
  const { sums } = runPoint({ ...ALONE, errors: 1e6, 'max-frames': 5000 }, 'count', -4);
  const symbols = (FRAMES * sums.symbols) / sums.trials;
  const [content, options] = [await countingScript(), await launchOptions()];
  const browsers = await repeat(2, () => chromium.launch(options));
  try {
    const bare = await Promise.all(browsers.map((browser) => browser.newPage()));
    for (const page of bare) await page.addScriptTag({ content });
    const rounds = await withPage(site, `${POINT}&max-frames=100000`, (page) =>
      repeat(5, async (seed) => {
        const unasked = await secondsUntil(page, `${POINT}&max-frames=${FRAMES}&seed=${seed}`);
        const workers = symbols / (unasked + (await secondsToRefine(page)));
        return [
          workers /
            (await together(bare.map((each) => each.evaluate<number>(`counting.speedAlone(${FRAMES / 2})`)))),
          workers / (await together([inNode(), inNode()])),
        ];
      }),
    );
    const [ofChromium, ofNode] = [0, 1].map((i) => median(rounds.map((ratios) => ratios[i])));
    return {
      what: 'two workers against two Chromium processes',
      measured: `${round(100 * ofChromium, 2)}% (${round(100 * ofNode, 2)}% of two Node processes)`,
      target: '≥ 90%',
      met: ofChromium >= 0.9,
    };
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()));
  }
}
