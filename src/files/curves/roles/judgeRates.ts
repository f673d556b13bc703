import { group, pairs } from 'd3';
import { isFraction, isNumber, isWords, type Cell } from '../cell';
import { atLine, quote } from '../messages';
import { namesOtherQuantity, namesPercent, namesRate, suggestsX, tagOf } from '../names';
import type { Column } from '../table';
import { rateIn, type Series } from './series';

/** A column with its x, cut into one series for each label. */
export interface Candidate {
  x: Column;
  y: Column;
  series: () => Series[];
}

/** For each column that could hold error rates, the reason to doubt it, or null if it does. */
export function judgeRates(
  candidates: Candidate[],
  names: ReadonlySet<string>,
  titleOf: (column: Column) => string,
): Map<Column, string | null> {
  const numeric = candidates.filter(({ y }) => !y.titles && (y.cells.some(isNumber) || isNamedAsRate(y)));
  const sharing = group(numeric, ({ x }) => x);
  const verdicts = new Map<Column, string | null>();
  for (const { x, y, series } of numeric) {
    const isAlone = sharing.get(x)?.length === 1;
    if (isNamedOtherwise(y, names) || !(isAlone || couldHoldRates(y))) continue;
    verdicts.set(y, doubtAbout(y, titleOf(y), series(), isAlone));
  }
  return verdicts;
}

export function isNamedAsRate({ name, heading = '' }: Column): boolean {
  return namesRate(name) || namesRate(heading);
}

function isNamedOtherwise({ name, heading = '' }: Column, neighbours: ReadonlySet<string>): boolean {
  const isAnotherAxis = suggestsX(name) && tagOf(name) === '';
  return (
    isAnotherAxis ||
    namesOtherQuantity(name, neighbours) ||
    (!namesRate(name) && namesOtherQuantity(heading, neighbours))
  );
}

/** Counts and text are no error rates, and need no reason given. */
function couldHoldRates(column: Column): boolean {
  const { name, cells } = column;
  return (
    isNamedAsRate(column) ||
    namesPercent(name) ||
    cells.some(isFraction) ||
    cells.every((cell) => cell.value === 0)
  );
}

/**
 * Why a column is not taken for error rates; null if it is. `isAlone` says that its x has no other column of
 * numbers, and then a level line passes too.
 */
function doubtAbout(column: Column, title: string, curves: Series[], isAlone: boolean): string | null {
  const words = column.cells.find(isWords);
  if (words)
    return atLine(
      words.line,
      `${quote(words.text)} is not a number, so ${title} is not read as error rates.`,
    );
  const rateOf = (cell: Cell): number => rateIn(cell, column) ?? 0;
  // A union bound passes 1 at a low Eb/N0.
  const bounded = curves.filter(({ label }) => !/bound/i.test(`${label} ${column.name}`));
  const high = bounded.flatMap((curve) => curve.pairs).find(([, y]) => rateOf(y) > 1)?.[1];
  if (high) {
    return atLine(
      high.line,
      `${quote(high.text)} is above 1, so ${title} is not read as error rates. Percentages need “(%)” in the header.`,
    );
  }
  if (!column.cells.some((cell) => rateOf(cell) > 0)) {
    const logarithm = column.cells.find((cell) => rateOf(cell) < 0);
    return logarithm
      ? atLine(logarithm.line, `${title} has no value above zero. Give error rates, not their logarithms.`)
      : atLine(0, `${title} has no point to plot.`);
  }
  if (isNamedAsRate(column)) return null;

  const trends = curves.map(valuesAlongX).filter((values) => values.length > 1);
  const falling = trends.filter(
    (values) => falls(values) || (isAlone && values[0] >= values[values.length - 1]),
  );
  if (falling.length * 2 >= trends.length) return null;
  return atLine(0, `${title} is not named as an error rate, and does not fall as one does.`);
}

function valuesAlongX({ pairs: cells }: Series): number[] {
  return cells
    .filter(([x, y]) => x.value !== null && y.value !== null)
    .sort(([a], [b]) => (a.value ?? 0) - (b.value ?? 0))
    .map(([, y]) => y.value ?? 0);
}

/** It halves, or never rises, or drops tenfold before it turns up again. */
function falls(values: number[]): boolean {
  const [first, last] = [values[0], values[values.length - 1]];
  const neverRises = pairs(values).every(([a, b]) => b <= a);
  return (
    first > 0 &&
    (last <= first / 2 ||
      (neverRises && last < first) ||
      values.some((value) => value > 0 && value <= first / 10))
  );
}
