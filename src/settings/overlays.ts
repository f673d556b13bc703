import type { Metric } from '../model/statistics/estimate';
import { displayTable } from './display';
import { readNumber } from './field';
import { settingTable, type Settings } from './settings';

export const MOST_OVERLAYS = 12;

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

/** What to add to an Eb/N0 in one noise convention to have it in another. */
export function noiseShiftDb(from: Settings['noise'], to: Settings['noise']): number {
  return from === to ? 0 : (to === 'textbook' ? 10 : -10) * Math.log10(2);
}
