import type { Metric } from '../../model/statistics/estimate';
import { shiftToAxisDb, type Overlay } from '../../settings/overlays';
import { bitsPerSymbolOf } from '../../settings/rates';
import type { Settings } from '../../settings/settings';
import type { FileCurve } from './buildCurves';
import type { Hints } from './names';

/** What the x of a file stands for. */
export interface XAxis {
  /** Eb/N0 in one of the two noise conventions, or SNR per symbol. */
  meaning: Settings['noise'] | 'snr';
  /** Turns SNR per symbol into SNR per bit. */
  bitsPerSymbol: number;
}

/** Other people's Eb/N0 follows the textbooks unless the file says otherwise, whatever the plot follows. */
export function likelyAxis(hints: Hints, settings: Settings): XAxis {
  return {
    meaning: hints.x === 'snr' ? 'snr' : (hints.noise ?? 'textbook'),
    bitsPerSymbol: Number(bitsPerSymbolOf(settings).toFixed(4)),
  };
}

export function toOverlay({ name, points }: FileCurve, metric: Metric, axis: XAxis): Overlay {
  const { noise, perBitDb } = asEbN0(axis);
  return {
    name,
    metric,
    noise,
    points: points.map(([x, rate]) => [Number((x - perBitDb).toFixed(4)), rate]),
  };
}

/** How far right of its x in the file a point lies on the plot. */
export function shiftOnPlotDb(axis: XAxis, plot: Settings): number {
  const { noise, perBitDb } = asEbN0(axis);
  return shiftToAxisDb(noise, plot) - perBitDb;
}

/** SNR is symbol energy over noise variance, so SNR per bit is the textbooks' Eb/N0. */
function asEbN0({ meaning, bitsPerSymbol }: XAxis): { noise: Settings['noise']; perBitDb: number } {
  if (meaning !== 'snr') return { noise: meaning, perBitDb: 0 };
  return { noise: 'textbook', perBitDb: 10 * Math.log10(bitsPerSymbol) };
}
