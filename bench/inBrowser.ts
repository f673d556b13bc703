import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser';
import { withServedApp } from '../scripts/served';
import { firstBound } from './firstBound';
import { firstLoad, memory } from './footprint';
import type { Row } from './measure';
import type { Site } from './page';
import { drag, firstFront, openingFigure } from './responsiveness';
import { twoWorkers } from './twoWorkers';

export const browserMeasures: Record<string, (site: Site) => Promise<Row>> = {
  workers: twoWorkers,
  'drag-nt': (site) => drag(site, 'N_T from 2 to 64', 'rf=3', 'Antennas N_T'),
  'drag-rate': (site) => drag(site, 'rate', 'rf=3', 'Rate m'),
  'drag-large': (site) => drag(site, 'rate at N_T = 64', 'nt=64&rate=40', 'Rate m'),
  'drag-guaranteed': (site) => drag(site, 'rate, guaranteed, 10×10', 'nt=10&mapping=guaranteed', 'Rate m'),
  'drag-guaranteed-large': (site) =>
    drag(site, 'rate, guaranteed, N_T = 64', 'nt=64&rate=40&mapping=guaranteed', 'Rate m'),
  bound: firstBound,
  opening: openingFigure,
  front: firstFront,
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
