import { pairs } from 'd3';
import { isFraction, isNumber, isWords } from '../cell';
import { atLine, quote } from '../messages';
import { namesOtherQuantity, namesPercent, namesRate, saysDb, subjectsOf, tagOf, wordsOf } from '../names';
import { headingOf, titleOf, type Column } from '../table';
import { rateIn, type Series } from './series';
import { holdsFractions } from './shapes';

const MEAN = /^(mean|avg|average) | (mean|avg|average)$/;

/** By its own name, or by the heading over it where it holds fractions and has no other quantity's name. */
export function isNamedRate(column: Column): boolean {
  const { name, cells } = column;
  if (namesRate(name)) return cells.some(isNumber) || !cells.some(isWords);
  return namesRate(headingOf(column)) && !namesOtherQuantity(name) && cells.some(isFraction);
}

export function looksLikeRates(column: Column): boolean {
  return isNamedRate(column) || namesPercent(column.name) || holdsFractions(column);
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
  return isAlone || namesPercent(name) || cells.some(isFraction) || cells.every(({ value }) => value === 0);
}

/** Why such a column is not guessed to be an error rate; null if it is. If it is alone with its x, it may be level. */
export function doubtAbout(column: Column, curves: Series[], isAlone: boolean): string | null {
  const [title, words] = [titleOf(column), column.cells.find(isWords)];
  const unread = `so ${title} is not read as error rates.`;
  if (words) return atLine(words.line, `${quote(words.text)} is not a number, ${unread}`);
  // A union bound passes 1 at a low Eb/N0.
  const bounded = curves.filter(({ label }) => !/bound/i.test(label + column.name));
  const [, high] = bounded.flatMap((one) => one.pairs).find(([, y]) => (rateIn(y, column) ?? 0) > 1) ?? [];
  if (high) return atLine(high.line, `${quote(high.text)} is above 1, ${unread} Percentages need “(%)”.`);
  const trends = curves.map(valuesAlongX).filter((values) => values.length > 1);
  const isLevel = (values: number[]): boolean =>
    values.every((value) => value <= 0) || (isAlone && values[0] >= values[values.length - 1]);
  if (trends.filter((values) => falls(values) || isLevel(values)).length * 2 >= trends.length) return null;
  return atLine(0, `${title} is not named as an error rate, and does not fall as one does.`);
}

function valuesAlongX(series: Series): number[] {
  const numbers = series.pairs.flatMap(([x, y]) => (isNumber(x) && isNumber(y) ? [[x.value, y.value]] : []));
  return numbers.sort(([a], [b]) => a - b).map(([, y]) => y);
}

/** It halves, or never rises, or drops tenfold before it turns up again. */
function falls(values: number[]): boolean {
  const [first, last] = [values[0], values[values.length - 1]];
  const neverRises = last < first && pairs(values).every(([a, b]) => b <= a);
  const dips = values.some((value) => value > 0 && value <= first / 10);
  return first > 0 && (last <= first / 2 || neverRises || dips);
}
