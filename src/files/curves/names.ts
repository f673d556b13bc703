import type { Metric } from '../../model/statistics/estimate';

/** What the names and remarks of a file say of its axes; null where they do not say. */
export interface Hints {
  x: 'ebn0' | 'snr' | null;
  noise: 'paper' | 'textbook' | null;
  metric: Metric | null;
}

/** Best first: a table with both Es/N0 and Eb/N0 is read against Eb/N0. */
const X_NAMES = [/^eb ?(over )?n[0o]/, /^(snr|es ?n[0o]|signal to noise)/, /^(x(?= ?\d*( |$))|db(?= |$))/];
const RATE =
  /\b(ber|ser|fer|bler|wer|abep|bep|sep|p ?[ebs]|(error|err) (rate|ratio|prob\w*))\d*\b|^per\d*\b|fehler(rate|quote)/;
const UNIT =
  /[([/] ?([mµμun]?s|sec\w*|min|h|hhmmss|([kmg]?bits?|[kmg]b|b(?=\/))(\/\w+)*|[kmg]?bps(\/hz)?|bpcu|[kmg]?hz|[km]?m|m?[wjv]|dbm?) ?[)\]]$/i;
/** Quantities that can lie between 0 and 1 and fall. A name is theirs if it ends with them. */
const OTHER_QUANTITY =
  /(\b((?<!space )\w*time|seconds?|secs?|elapsed|duration|latency|\w?thr|throughput|std\w*|sem|sigma\d?|var|variance|ci ?\d*|(half ?)?width|interval|margin|uncertainty|error ?bars?|n?mse|rmse|evm|code ?rate|noise power)|^(n0|noise|loss|rate))( (s|ms|us|sec|mb s|per \w+))?$|^(std\w*|var|ci ?\d*|conf\w*)\b/;
const INTERVAL_END = / (low(er)?|high(er)?|upper|lo|hi|min|max|lb|ub|err|sd)$/;
const NOT_IN_DB =
  /\b(lin(ear)?|var|variance|sigma\d?|std|noise|eps(ilon)?|prob\w*|ep|crossover|erasure|antennas?|n ?[tr]x?|iter\w*|epochs?|steps?|\w*time|seconds|distance|frames?|bits?|errors|trials|users|size|length|angle|seed)\b|^(p|n0)$/;

const LONGEST_NAME = 300;

/** Lower-case words without punctuation, so that `$E_b/N_0$`, `Eb/N₀` and `EbN0_dB` compare alike. */
function wordsOf(name: string): string {
  return name
    .slice(0, LONGEST_NAME)
    .normalize('NFKC')
    .replace(/([a-z])(?=[A-Z][a-z]{2}|[A-Z]{3})|([BSF]ER)(?=[a-z]{3})/g, '$1$2 ')
    .toLowerCase()
    .replace(/\\?sigma|σ/g, 'sigma')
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

/** What a name holds besides its quantity and unit: `a` for both `snr_a` and `BER a`. */
export function tagOf(name: string): string {
  const words = X_NAMES.reduce((rest, pattern) => rest.replace(pattern, ''), wordsOf(name));
  return words.replace(/^(in )?db|\b(in )?db\b|^y(?![a-z])|\b(ber|ser|fer|bler)(?![a-z])/g, '').trim();
}

export function saysDb(name: string): boolean {
  return /dbm?\b/.test(wordsOf(name));
}

/** `K = 3 dB` is the setting of a curve, and no axis. */
export function namesLevel(name: string): boolean {
  return /(?<![a-z\d])\d+ ?dbm?\b/.test(wordsOf(name));
}

/** A name such as `Average SNR` or `ROP (dB)`. */
export function suggestsX(name: string): boolean {
  return (
    saysDb(name) ||
    axesIn(name).length > 0 ||
    /\b(o?s|c)i?n?r\b|\b(c n0|signal noise|energy per (bit|symbol))\b/.test(wordsOf(name))
  );
}

export function isPlainlyNotDb(name: string): boolean {
  if (saysDb(name)) return false;
  return UNIT.test(name) || (suggestsX(name) ? /\blin(ear)?\b/ : NOT_IN_DB).test(wordsOf(name));
}

export function namesRate(name: string): boolean {
  const words = wordsOf(name);
  return !/\b(errors|count)\b/.test(words) && (RATE.test(words) || metricsIn(name).length > 0);
}

/** A timing, a speed, a spread, or one end of the interval of a column among `neighbours`. */
export function namesOtherQuantity(name: string, neighbours: ReadonlySet<string>): boolean {
  const words = wordsOf(name);
  const middle = name.slice(0, LONGEST_NAME).replace(/[\s_.-]*[a-z]+\W*$/i, '');
  // In capitals, SD is a sphere decoder, unless it stands beside a mean.
  const isDeviation = name === 'sd' || (words === 'sd' && (neighbours.has('mean') || neighbours.has('Mean')));
  return (
    isDeviation ||
    UNIT.test(name) ||
    OTHER_QUANTITY.test(words) ||
    (INTERVAL_END.test(words) && neighbours.has(middle))
  );
}

export function namesPercent(name: string): boolean {
  return /[([]%[)\]]$|\s%$|\bpercent\)?$/i.test(name);
}

/** Names count before remarks. A source that names two axes, or two metrics, gives no hint. */
export function hintsFrom(xName: string, rateNames: string[], remarks: string[]): Hints {
  const sole = <T>(...sources: T[][]): T | null => {
    const said = new Set(sources.find((source) => source.length > 0));
    return said.size === 1 ? [...said][0] : null;
  };
  return {
    x: sole(axesIn(xName), remarks.flatMap(axesIn)),
    noise: sole([xName, ...rateNames, ...remarks].flatMap(noisesIn)),
    metric: sole(rateNames.flatMap(metricsIn), remarks.flatMap(metricsIn)),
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
  // The axis of an exported figure gives the variance itself.
  if (/\bnoise variance n0\b/.test(words))
    return [words.includes('noise variance n0 2') ? 'paper' : 'textbook'];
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
