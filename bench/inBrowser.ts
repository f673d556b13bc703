import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser';
import { withServedApp } from '../scripts/served';
import { firstBound } from './firstBound';
import { firstLoad, memory, planeHeap } from './footprint';
import type { Row } from './measure';
import type { Site } from './page';
import { drag, firstResult, openingFigure } from './responsiveness';
import { twoWorkers } from './twoWorkers';

const FAIR = 'mapping=guaranteed&energy=frame&rivals=best&compare=gssk,hssk,ee-hssk,qam,sm';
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
  'drag-nt': (site) => drag(site, 'N_T from 2 to 64', 'rf=3', 'Antennas N_T'),
  'drag-rate': (site) => drag(site, 'rate', 'rf=3', 'Rate m'),
  'drag-large': (site) => drag(site, 'rate at N_T = 64', 'nt=64&rate=40', 'Rate m'),
  'drag-guaranteed': (site) => drag(site, 'rate, guaranteed, 10×10', 'nt=10&mapping=guaranteed', 'Rate m'),
  'drag-guaranteed-large': (site) =>
    drag(site, 'rate, guaranteed, N_T = 64', 'nt=64&rate=40&mapping=guaranteed', 'Rate m'),
  bound: firstBound,
  'drag-loss': (site) => drag(site, 'path loss', 'view=tradeoffs&need-cost=joules', 'Path loss (dB)'),
  opening: (site) => openingFigure(site, 'opening figure', 'rf=3'),
  rivals: (site) => openingFigure(site, 'opening figure with best rivals', FAIR),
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
