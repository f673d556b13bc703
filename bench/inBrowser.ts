import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser';
import { withServedApp } from '../scripts/served';
import { firstBound } from './firstBound';
import { firstLoad, memory, planeHeap } from './footprint';
import type { Row } from './measure';
import type { Site } from './page';
import { codedOutline, drag, firstResult, firstRivals, openingFigure } from './responsiveness';
import { twoWorkers } from './twoWorkers';

/** A later version in a link overrides the first, so these have the defaults: best rivals and the guaranteed mapping. */
const [OPENING, LARGE] = ['v=2&rf=3', 'v=2&nt=64&rate=30'];
/** The table of the last need lingers for a task, but by then the headline has lost its winner. */
const FOUR_RANKED = '.stage:has(.conclusion b) .actions tbody tr:nth-child(4)';
const NEEDS = [
  'rate=5',
  'nr=4',
  'rate=6&need-nt=16&need-rf=8',
  'need-metric=ber&rice=5',
  'txcorr=0.5',
  'csi=0.02',
  'need-cost=joules&nr=6',
];

export const browserMeasures: Record<string, (site: Site) => Promise<Row>> = {
  workers: twoWorkers,
  'drag-nt': (site) => drag(site, 'N_T from 2 to 64', OPENING, 'Antennas N_T'),
  'drag-rate': (site) => drag(site, 'rate', OPENING, 'Rate m'),
  'drag-ten': (site) => drag(site, 'rate at N_T = 10', 'v=2&nt=10', 'Rate m'),
  'drag-large': (site) => drag(site, 'rate at N_T = 64', 'v=2&nt=64', 'Rate m'),
  bound: firstBound,
  'drag-loss': (site) => drag(site, 'path loss', 'view=tradeoffs&need-cost=joules', 'Path loss (dB)'),
  opening: (site) => openingFigure(site, 'opening figure', OPENING),
  rivals: (site) => firstRivals(site, OPENING, [LARGE, 'v=2&nt=64&rf=3&rate=8', 'v=2&nt=64&rate=16']),
  'coded-outline': codedOutline,
  ranking: (site) => firstResult(site, 'a first ranking', 'view=tradeoffs', NEEDS, FOUR_RANKED),
  outline: (site) =>
    firstResult(
      site,
      'a coarse plane',
      'view=sweep&vary=throughput',
      ['nr=6', 'nr=5', 'rf=3&nr=4', 'rice=1'],
      '[data-outlined=true]',
    ),
  'plane-heap': planeHeap,
  memory,
  load: firstLoad,
};

export function inBrowser(measure: (site: Site) => Promise<Row>): Promise<Row> {
  return withServedApp(async (url) => {
    const browser = await chromium.launch(await launchOptions());
    try {
      return await measure({ browser, url });
    } finally {
      await browser.close();
    }
  });
}
