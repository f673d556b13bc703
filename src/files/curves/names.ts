import type { Metric } from '../../model/statistics/estimate';
import type { CurveFile } from './curveFile';

/** Best first: a table with both Es/N0 and Eb/N0 is read against Eb/N0. */
const X_NAMES = [/^eb ?(over )?n[0o]/, /^(snr|es ?n[0o]|signal to noise)/, /^(x ?\d*|db)( |$)/];

const NOT_A_RATE =
  /^((elapsed|run|cpu|sim|wall) ?)?(time|seconds?|secs?|elapsed|duration|thr|throughput|std|stderr|stddev|sigma|variance|ci)( (s|ms|sec|mb s|low|high))?$/;

/** Lower-case words without punctuation, so that `$E_b/N_0$`, `Eb/N₀` and `EbN0_dB` compare alike. */
function wordsOf(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\\[a-z]+|[{}$]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/\be ([bs])\b/g, 'e$1')
    .replace(/n ([0o])\b/g, 'n$1')
    .trim();
}

/** 0 for the best name of an x axis; Infinity for any other name. */
export function xRank(name: string): number {
  const words = wordsOf(name);
  const rank = X_NAMES.findIndex((pattern) => pattern.test(words));
  return rank < 0 ? Infinity : rank;
}

export function namesX(name: string): boolean {
  return xRank(name) < Infinity;
}

/** Timings and spreads can lie between 0 and 1, so only their names set them apart from error rates. */
export function namesTimingOrSpread(name: string): boolean {
  return NOT_A_RATE.test(wordsOf(name));
}

export function namesPercent(name: string): boolean {
  return /[([]%[)\]]$|\s%$|\bpercent\)?$/i.test(name);
}

/** Names speak first, then the titles. Whichever says two things says nothing. */
export function guessAxes(xName: string, curveNames: string[], titles: string[]): CurveFile['guess'] {
  const sole = <T>(...sources: T[][]): T | null => {
    const said = new Set(sources.find((source) => source.length > 0));
    return said.size === 1 ? [...said][0] : null;
  };
  return {
    x: sole(axesIn(xName), titles.flatMap(axesIn)),
    noise: sole([xName, ...curveNames, ...titles].flatMap(noisesIn)),
    metric: sole(curveNames.flatMap(metricsIn), titles.flatMap(metricsIn)),
  };
}

export function metricNamedBy(name: string): Metric | null {
  const [metric = null, ...others] = metricsIn(name);
  return others.length === 0 ? metric : null;
}

function axesIn(text: string): ('ebn0' | 'snr')[] {
  const words = wordsOf(text);
  if (/\b(eb ?(over )?n[0o]|snr per bit)/.test(words)) return ['ebn0'];
  return /\b(snr|es ?n[0o]|signal to noise)/.test(words) ? ['snr'] : [];
}

function noisesIn(text: string): ('paper' | 'textbook')[] {
  const words = wordsOf(text);
  return (['paper', 'textbook'] as const).filter((noise) =>
    new RegExp(`\\bnoise (convention )?${noise}\\b|\\b${noise} (s )?noise\\b`).test(words),
  );
}

function metricsIn(text: string): Metric[] {
  const words = wordsOf(text).replace('ferarq', 'fer arq');
  const metrics: Metric[] = [];
  if (/\b(ser\d*\b|symbol error)/.test(words)) metrics.push('ser');
  if (/\b(ber\d*\b|bit error)/.test(words)) metrics.push('ber');
  if (/\b((fer|bler)\d*\b|(frame|block|packet) error)/.test(words)) {
    metrics.push(/(?<!\b(no|without) )\barq\b/.test(words) ? 'ferArq' : 'fer');
  }
  return metrics;
}
