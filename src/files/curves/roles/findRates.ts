import { pairs } from 'd3';
import { isFraction, isNumber, isWords } from '../cell';
import { atLine, quote } from '../messages';
import { namesOtherQuantity, namesRate, saysDb, subjectsOf, tagOf, wordsOf } from '../names';
import { headingOf, titleOf, type Column } from '../table';
import { decadesOf, rateIn, type Series } from './series';
import { holdsFractions } from './shapes';

const MEAN = /^(mean|avg|average|median) | (mean|avg|average|median)$/;

/** By its own name, or by the heading over it where it holds fractions and has no other quantity's name. */
export function isNamedRate(column: Column): boolean {
  const { name, cells } = column;
  if (namesRate(name)) return cells.some(isNumber) || !cells.some(isWords);
  return namesRate(headingOf(column)) && !namesOtherQuantity(name) && cells.some(isFraction);
}

export function looksLikeRates(column: Column): boolean {
  return isNamedRate(column) || decadesOf(column) > 0 || holdsFractions(column);
}

/** The columns that give the interval, spread or count of another, such as `ber_low` beside `ber` or `ber_mean`. */
export function statisticsAmong(columns: Column[]): Set<Column> {
  const namesOf = (y: Column): string[] => [y.name, headingOf(y), `${headingOf(y)} ${y.name}`].map(wordsOf);
  const subjects = new Set(columns.flatMap(namesOf).map((name) => name.replace(MEAN, '')));
  const isAbout = (name: string): boolean =>
    subjectsOf(name).some((subject) => subjects.has(subject)) || (name === 'sd' && subjects.has('mean'));
  return new Set(columns.filter((column) => namesOf(column).some(isAbout)));
}

/** Whether a column that is not named as an error rate is worth a look. Counts and text need no reason given. */
export function couldBeRate(column: Column, isAlone: boolean): boolean {
  const { name, cells } = column;
  if (namesOtherQuantity(name) || namesOtherQuantity(headingOf(column)) || (saysDb(name) && !tagOf(name)))
    return false;
  return (
    isAlone || decadesOf(column) > 0 || cells.some(isFraction) || cells.every(({ value }) => value === 0)
  );
}

/** Why the numbers of a column are no error rates; null if they are. If it is alone with its x, it may be level. */
export function doubtAbout(column: Column, curves: Series[], isAlone: boolean): string | null {
  const [title, words, decades] = [titleOf(column), column.cells.find(isWords), decadesOf(column)];
  const trends = curves.map(pointsOf).filter((points) => points.length > 1);
  const isLevel = (values: number[]): boolean =>
    values.every((value) => value <= 0) || (isAlone && values[0] >= values[values.length - 1]);
  const likely = trends.map((points) => points.map(([, y]) => y)).filter((ys) => falls(ys) || isLevel(ys));
  const rises =
    likely.length * 2 < trends.length ? `The numbers of ${title} do not fall as error rates do.` : null;
  // A union bound passes 1 at a low Eb/N0.
  const bounded = curves.filter(({ label }) => !/bound/i.test(label + column.name));
  const [, high] = bounded.flatMap((one) => one.pairs).find(([, y]) => (rateIn(y, decades) ?? 0) > 1) ?? [];
  if (isNamedRate(column)) return high ? rises : null;
  const unread = `so ${title} is not read as error rates.`;
  if (words) return atLine(words.line, `${quote(words.text)} is not a number, ${unread}`);
  if (high) return atLine(high.line, `${quote(high.text)} is above 1, ${unread} Percentages need “(%)”.`);
  return trends.some(isNoiseDeviation) ? `The numbers of ${title} are the noise’s deviation.` : rises;
}

function pointsOf(series: Series): number[][] {
  const numbers = series.pairs.flatMap(([x, y]) => (isNumber(x) && isNumber(y) ? [[x.value, y.value]] : []));
  return numbers.sort(([a], [b]) => a - b);
}

/** It drops exactly tenfold in 20 dB, which is half the slope of the worst fading. */
function isNoiseDeviation(points: number[][]): boolean {
  const levels = points.map(([x, y]) => y * 10 ** (x / 20));
  return levels.length > 2 && levels.every((level) => Math.abs(level / levels[0] - 1) < 1e-3);
}

/** It halves, or it drops somewhere and never rises far above its start. */
function falls(values: number[]): boolean {
  const [first, last] = [values[0], values[values.length - 1]];
  const staysLow = pairs(values).some(([a, b]) => b < a) && values.every((value) => value <= first * 1.1);
  return first > 0 && (last <= first / 2 || staysLow);
}
