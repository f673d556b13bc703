import { memoised } from '../../model/memoise';
import type { Metric } from '../../model/statistics/estimate';
import { toCell } from './cell';

/** What the names and remarks of a file say of its axes; null where they do not say. */
export interface Hints {
  x: 'ebn0' | 'snr' | null;
  noise: 'paper' | 'textbook' | null;
  metric: Metric | null;
}

/** Best first: a table with both Es/N0 and Eb/N0 is read against Eb/N0. The last two count only without the first two. */
const X_NAMES = [
  /\beb ?(over )?n[0o]|\bsnr per bit/,
  /snr|\bes ?n[0o]|signal to noise/,
  /^x(?=\d*( |$))/,
  /dbm?\b|\b(o?s|c)i?n?r\b|\b(c n0|signal noise|energy per (bit|symbol))\b/,
];
const METRIC_NAMES = [
  /\b(a?se[rp]\d*\b|symbol error\b(?! (count|num)))|^p ?s\d*\b(?! [bf]er)/,
  /\b((a?be[rp]|p ?b)\d*\b|bit error\b(?! (count|num)))/,
  /\b((f|bl|w)er\d*\b|(frame|block|packet|word) error\b(?! (count|num)))|^per\d*\b(?! (bit|symbol|frame))|\bper$/,
];
const ANY_RATE = /\b(p ?[es]|(error|err) (rate|ratio|prob\w*))\d*\b|fehler(rate|quote)/;
/** Figures that are computed from error rates. */
const DERIVED = /\b(p ?(05|25|75|9\d+)|percentile)\b|\b(ber|ser|fer|bler) (ratio|gain|diff|difference)$/;
const STATISTIC = String.raw`(?:(?:\d+ )?(?:ci|conf\w*)(?: ?\d+)?(?: interval)? ?)?(?:low(?:er)?|high(?:er)?|upper|lo|hi|min|max|lb|ub|(?:half ?)?width|interval|margin|uncertainty|err(?:ors?)?(?: ?bars?)?|count|n|samples|trials|spread|p5|p10|s[de]m?|std\w*(?: dev| err\w*)?|var(?:iance)?)?`;
const AROUND_RATE = [new RegExp(`^(.+?) ${STATISTIC}$`), new RegExp(`^${STATISTIC} (.+)$`)];
/** In small letters where a capital would be a label: `(s)` is seconds, but `(S)` may be a scheme. */
const UNIT =
  /[([/] ?([mµμun]?s|[Ss]ec\w*|min|hhmmss|[kKMG]?(bits?|bps|b(?=\/))(\/\w+)*|bpcu|[kMG]?Hz|[km]?m|m?[WJ]|dBm?) ?[)\]]$/;
/** Other quantities that lie between 0 and 1 and fall. They only keep a column from being guessed. */
const NOT_A_RATE =
  /\b((?<!space )\w*time|sec(ond)?s?|elapsed|duration|latency|\w?thr|throughput|std\w*( dev)?|sem|(?<=^|noise )sigma\d?|var(iance)?|(half ?)?width|interval|margin|uncertainty|error ?bars?|[nr]?mse|evm|(train\w*|val\w*|test) loss|code ?rate|noise power)( (m?s|us|sec|per \w+))?$|^(n0|noise|rate|loss)$|^(std\w*|var)\b|\b(ci|confidence|conf)\d*\b/;
const NOT_IN_DB =
  /\b(lin(ear)?|var|variance|sigma\d?|std|noise|eps(ilon)?|prob\w*|ep|crossover|erasure|antennas?|n ?[tr]x?|iter\w*|epochs?|steps?|\w*time|seconds|distance|frames?|bits?|errors|trials|users|size|length|angle|seed)\b|^(p|n0)$/;
/** `(%)` or `(×10⁻³)` in a name, or at its end also without the brackets. */
const SCALE =
  /[ _]?(?:[([（]|(?=\S+ ?\S*$)(?<!\d ?)(?=[×*]|\bx|(?<=\s)%|\bpercent))(?:[%％]|percent|(?<times> ?[x×*·\ufffd] ?)?(?<factor>1[0e][^\s)\]）]+))(?:[)\]）]|$)/i;

export const NOT_X = X_NAMES.length;
const LONGEST_NAME = 300;
const knownWords = memoised<string>(1000);

/** Lower-case words without punctuation, so that `$E_b/N_0$`, `Eb/N₀` and `EbN0_dB` compare alike. */
export const wordsOf = (name: string): string => knownWords(name, () => normalised(name));

function normalised(name: string): string {
  return name
    .slice(0, LONGEST_NAME)
    .normalize('NFKC')
    .replace(/dB(?=m?(?![a-zA-Z]))/g, ' db')
    .replace(/([a-z])(?=[A-Z])|([BSF]ER)(?=[a-z]{2}|[A-Z][a-z])/g, '$1$2 ')
    .toLowerCase()
    .replace(/\\?sigma|σ/g, 'sigma')
    .replace(/±|\+\/-/, ' margin ')
    .replace(/\\[a-z]+|[{}$]| ?= ?(?=\d)/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/\be ([bs])\b/g, 'e$1')
    .replace(/n ([0o])\b/g, 'n$1')
    .trim();
}

/** 0 for the best name of an x axis, up to 3; `NOT_X` for any other name. */
export function xRank(name: string): number {
  const words = wordsOf(name);
  const rank = X_NAMES.findIndex((pattern) => pattern.test(words));
  return rank < 0 ? NOT_X : rank;
}

/** A name that starts as an x does. In a file's text, that tells a header from a title that mentions the SNR. */
export function namesX(name: string): boolean {
  const words = wordsOf(name);
  return /^(snr|db\b)/.test(words) || X_NAMES.slice(0, 3).some((pattern) => words.search(pattern) === 0);
}

/** What a name holds besides its axis and unit: `ssk` for `SSK SNR (dB)`, and `ber 1` for `ber1`. */
export function tagOf(name: string): string {
  // pandas adds `.1` to a name that comes again.
  const words = wordsOf(name.replace(/(?<=\D)\.\d+$/, '')).replace(/^([bsf]er|y)(?=\d|[a-z]$)/, '$1 ');
  const rest = X_NAMES.slice(0, 3).reduce((text, pattern) => text.replace(pattern, ' '), words);
  return rest.replace(/\b(in )?dbm?\b/g, '').trim();
}

export function saysDb(name: string): boolean {
  return xRank(name) < 2 || X_NAMES[3].test(wordsOf(name));
}

/** `K = 3 dB` is the setting of a curve, and no axis. */
export function namesLevel(name: string): boolean {
  return /= ?-?\d|(?<![a-z\d])\d+ ?db/i.test(name);
}

export function isPlainlyNotDb(name: string): boolean {
  const words = wordsOf(name);
  if (/dbm?\b/.test(words)) return false;
  return UNIT.test(name) || (saysDb(name) ? /\blin(ear)?\b/ : NOT_IN_DB).test(words);
}

export function namesRate(name: string): boolean {
  const words = wordsOf(name);
  return [ANY_RATE, ...METRIC_NAMES].some((pattern) => pattern.test(words)) && !DERIVED.test(words);
}

/** The names that the column could be the interval, spread or count of: `ber` for `ber_ci95` or `std BER`. */
export function subjectsOf(name: string): string[] {
  return AROUND_RATE.flatMap((pattern) => pattern.exec(wordsOf(name))?.[1] ?? []);
}

export function namesOtherQuantity(name: string): boolean {
  const words = wordsOf(name);
  // In capitals, SD is a sphere decoder.
  return (
    name === 'sd' || UNIT.test(name) || DERIVED.test(words) || (!name.includes('=') && NOT_A_RATE.test(words))
  );
}

/** The power of ten that a column's numbers are to be divided by, and its name without that. */
export function scaleIn(name: string): { decades: number; bareName: string } {
  const match = SCALE.exec(name.slice(0, LONGEST_NAME).replace(/\\times|\\cdot/, '×'));
  const { times, factor = '100' } = match?.groups ?? {};
  // Whether `× 10³` or `× 10⁻³`, it is there to make small rates large. `Adam (1e-3)` gives a setting.
  const decades = Math.log10(toCell(factor, 0).value ?? 0);
  const isScale = times || !match?.groups?.factor || (decades < 0 && namesRate(name));
  if (!match || !isScale || !Number.isInteger(decades)) return { decades: 0, bareName: name };
  return { decades: Math.abs(decades), bareName: match.input.replace(match[0], '').trim() };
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
  const rank = xRank(text);
  return rank < 2 ? [rank === 0 ? 'ebn0' : 'snr'] : [];
}

function noisesIn(text: string): ('paper' | 'textbook')[] {
  const words = wordsOf(text).replace(/ (s|convention)(?= )/g, '');
  // The axis of an exported figure gives the variance itself.
  if (/\bnoise variance n0\b/.test(words))
    return [words.includes('noise variance n0 2') ? 'paper' : 'textbook'];
  const says = (noise: string): boolean =>
    words.includes(`${noise} noise`) || words.includes(`noise ${noise}`);
  return (['paper', 'textbook'] as const).filter(says);
}

function metricsIn(text: string): Metric[] {
  const words = wordsOf(text).replace('ferarq', 'fer arq');
  const frames = /(?<!\b(no|without) )\barq\b/.test(words) ? 'ferArq' : 'fer';
  return (['ser', 'ber', frames] as const).filter((_, at) => METRIC_NAMES[at].test(words));
}
