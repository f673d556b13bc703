import { withCommas } from '../model/countOf';
import type { Metric } from '../model/statistics/estimate';
import { displayTable } from './display';
import { freeText, readNumber } from './field';
import type { Problem } from './keyTable';
import { bitsPerSymbolOf } from './rates';
import { settingTable, type Settings } from './settings';

export const MOST_OVERLAYS = 12;
export const overlayNameField = freeText(200);
/** Far past any real Eb/N0, and far short of where the axis's arithmetic overflows. */
const LARGEST_DB = 1000;

/** A curve from a user's file, with x already turned into Eb/N0 in the stated noise convention. */
export interface Overlay {
  name: string;
  metric: Metric;
  noise: Settings['noise'];
  points: readonly (readonly [ebN0Db: number, value: number])[];
}

/** `ser;paper;0:0.12,2:0.057;name`. The name comes last, so that it may hold anything. */
export function writeOverlay({ name, metric, noise, points }: Overlay): string {
  return [metric, noise, points.map((point) => point.join(':')).join(','), name].join(';');
}

export function readOverlay(text: string): Overlay | null {
  const [metricText, noiseText = '', pointsText = '', ...name] = text.split(';');
  const metric = displayTable.metric.field.read(metricText);
  const noise = settingTable.noise.field.read(noiseText);
  const points: [number, number][] = [];
  for (const point of pointsText.split(',')) {
    const [x = null, y = null, ...rest] = point.split(':').map(readNumber);
    if (x === null || y === null || y <= 0 || rest.length > 0) return null;
    points.push([x, y]);
  }
  if (!('value' in metric && 'value' in noise) || name.length === 0) return null;
  return { name: name.join(';'), metric: metric.value, noise: noise.value, points };
}

/** As much of `given` as the plot can hold, and what had to go. */
export function limitOverlays(given: readonly Overlay[]): { overlays: Overlay[]; problems: Problem[] } {
  const isInRange = ([ebN0Db]: Overlay['points'][number]): boolean => Math.abs(ebN0Db) <= LARGEST_DB;
  const drawable = given
    .map((overlay) =>
      overlay.points.every(isInRange) ? overlay : { ...overlay, points: overlay.points.filter(isInRange) },
    )
    .filter(({ points }) => points.length > 0);
  const problems: Problem[] = [];
  if (!given.every(({ points }) => points.every(isInRange)))
    problems.push({
      cause: `an overlay has points beyond ±${withCommas.format(LARGEST_DB)} dB`,
      repair: 'they are left out',
    });
  if (drawable.length > MOST_OVERLAYS)
    problems.push({
      cause: `there are more than ${MOST_OVERLAYS} overlays`,
      repair: 'the rest are left out',
    });
  return { overlays: drawable.slice(0, MOST_OVERLAYS), problems };
}

/** What to add to an Eb/N0 in one noise convention to have it in another. */
export function noiseShiftDb(from: Settings['noise'], to: Settings['noise']): number {
  return from === to ? 0 : (to === 'textbook' ? 10 : -10) * Math.log10(2);
}

/** What to add to an Eb/N0 in a noise convention to have it on the error plot's axis, which may be the SNR per symbol. */
export function shiftToAxisDb(noise: Settings['noise'], plot: Settings): number {
  return (
    noiseShiftDb(noise, plot.noise) + (plot.energy === 'symbol' ? 10 * Math.log10(bitsPerSymbolOf(plot)) : 0)
  );
}

/** An overlay's points on the error plot's axis. */
export function pointsIn({ points, noise }: Overlay, plot: Settings): Overlay['points'] {
  const shift = shiftToAxisDb(noise, plot);
  return points.map(([ebN0Db, value]) => [ebN0Db + shift, value]);
}

/** What `hide` calls an overlay. */
export const overlayId = (index: number): string => `overlay${index}`;

export const isOverlayId = (id: string): boolean => id.startsWith('overlay');
