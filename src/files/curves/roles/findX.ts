import { least, pairs } from 'd3';
import { isFraction, isNumber, isWords, numberCell } from '../cell';
import { isPlainlyNotDb, namesPercent, namesX, saysDb, suggestsX, tagOf, xRank } from '../names';
import { valuesOf, type Column } from '../table';
import { isNamedAsRate } from './judgeRates';
import { isEvenlySpaced, likenessToX } from './orient';

/**
 * The likeliest columns of x, whether or not they are fit for it: one, or one for each curve. `needsName` says
 * that the file names an x somewhere, so that its tables without one hold something else.
 */
export function findX(columns: Column[], needsName: boolean): Column[] {
  // A curve may be called `SNR-adaptive`; its values give it away.
  const named = columns.filter(
    (column, at) =>
      namesX(column.name) &&
      (at === 0 || tagOf(column.name) === '' || !isWithinOne(column) || isSweep(column)),
  );
  const numeric = named.filter(({ cells }) => cells.some(isNumber));
  const inDb = numeric.filter((column) => !isNotInDb(column));
  const best = least(inDb, ({ name }) => xRank(name));
  if (best)
    return withoutSpares(
      inDb.filter(({ name }) => xRank(name) === xRank(best.name)),
      columns,
    );
  // A named x that is unfit is to be refused, not replaced by its neighbour.
  const x = numeric[0] ?? named.find(({ cells }) => cells.some(isWords)) ?? findUnnamedX(columns);
  if (needsName && !(x && (namesX(x.name) || suggestsX(x.name)))) return [];
  return columns.filter((column) => column === x || (x?.name && column.name === x.name));
}

/** The x of each column: the one under its heading, or with its tag, or else the nearest on its left. */
export function pairWithX(columns: Column[], xs: Column[]): Map<Column, Column> {
  const isX = new Set(xs);
  const unique = (keyOf: (x: Column) => string | undefined): Map<string | undefined, Column | null> => {
    const found = new Map<string | undefined, Column | null>();
    for (const x of xs) if (keyOf(x)) found.set(keyOf(x), found.has(keyOf(x)) ? null : x);
    return found;
  };
  const [byHeading, byTag] = [unique((x) => x.heading), unique((x) => tagOf(x.name))];
  // Where each x follows its curve, as in Y, X, Y, X, the nearest is on the right.
  const isReversed = !isX.has(columns[0]) && isX.has(columns[columns.length - 1]);
  let [nearest] = xs;
  return new Map(
    (isReversed ? columns.toReversed() : columns).map((column) => {
      if (isX.has(column)) nearest = column;
      return [column, byHeading.get(column.heading) ?? byTag.get(tagOf(column.name)) ?? nearest];
    }),
  );
}

/** By its name, or by values that grow by a constant factor, as no sweep in dB does. */
export function isNotInDb(column: Column): boolean {
  if (isPlainlyNotDb(column.name)) return true;
  const values = [...new Set(valuesOf(column))].sort((a, b) => a - b);
  const factors = pairs(values, (a, b) => b / a);
  const isGeometric =
    factors.length >= 3 &&
    factors.every((factor) => factor > 1.1 && Math.abs(factor / factors[0] - 1) < 0.01);
  const couldBeDoublingDb = values.every((value) => Number.isInteger(value * 4) && value <= 64);
  return isGeometric && !couldBeDoublingDb && !saysDb(column.name);
}

/** Of `snr` and `snr_estimate` side by side, only one is x, unless a curve has the other's tag or heading. */
function withoutSpares(xs: Column[], columns: Column[]): Column[] {
  const isX = new Set(xs);
  const keyOf = ({ name, heading }: Column): string => `${heading}\n${tagOf(name)}`;
  const wanted = new Set(columns.filter((column) => !isX.has(column) && tagOf(column.name)).map(keyOf));
  const kept: Column[] = [];
  for (const [at, column] of columns.entries()) {
    if (!isX.has(column)) continue;
    if (!isX.has(columns[at - 1]) || wanted.has(keyOf(column))) kept.push(column);
    else if (saysDb(column.name) && !tagOf(column.name) && !saysDb(columns[at - 1].name))
      kept.splice(-1, 1, column);
  }
  return kept;
}

/** x comes before the error rates, and after any row numbers and settings. */
function findUnnamedX(columns: Column[]): Column | undefined {
  const numeric = columns.filter(({ cells }) => cells.some(isNumber));
  if (numeric.length > 1 && isFallingSweep(numeric[0], numeric)) return numeric[0];
  const firstRates = numeric.findIndex(looksLikeRates);
  const candidates =
    firstRates > 0
      ? numeric.slice(0, firstRates)
      : numeric.filter(
          (column, at) => !looksLikeRates(column) && (at === 0 || !isWithinOne(column) || isSweep(column)),
        );
  const varying = candidates.filter(
    (column) => column.cells.length === 1 || new Set(valuesOf(column)).size > 1,
  );
  const fit = varying.filter((column) => !isNotInDb(column));
  const isIndex = ({ name }: Column): boolean => /^(|#|id|index|unnamed: 0)$/i.test(name);
  const countsRows = fit.length > 1 && isIndex(fit[0]) && valuesOf(fit[0]).every((value, at) => value === at);
  return (
    fit.find((column) => suggestsX(column.name) && !isWithinOne(column)) ??
    (countsRows && isSweep(fit[1]) ? fit[1] : undefined) ??
    fit.find((column, at) => !isIndex(column) && (firstRates > 0 || at === 0)) ??
    varying.find((column) => !isIndex(column) && isNotInDb(column)) ??
    varying[0] ??
    candidates[0]
  );
}

/** Even steps over a range that dB values can have, perhaps several times over. */
function isSweep(column: Column): boolean {
  const values = [...new Set(valuesOf(column))];
  return (
    isEvenlySpaced(values.map((value) => numberCell(value))) &&
    values.every((value) => Math.abs(value) <= 100)
  );
}

/** A falling sweep under 1 dB looks like error rates, but the true ones then rise beside it. */
function isFallingSweep(column: Column, neighbours: Column[]): boolean {
  const rises = (other: Column): boolean =>
    isWithinOne(other) && likenessToX(other.cells.slice(0, 2)) % 2 === 1;
  return looksLikeRates(column) && !isNamedAsRate(column) && isSweep(column) && neighbours.some(rises);
}

function looksLikeRates(column: Column): boolean {
  const { name, cells } = column;
  return (
    (isNamedAsRate(column) && (isWithinOne(column) || namesPercent(name))) ||
    (isWithinOne(column) && !isPlainlyNotDb(name) && cells.length > 1 && likenessToX(cells) === 0)
  );
}

function isWithinOne(column: Column): boolean {
  return column.cells.some(isFraction) && valuesOf(column).every((value) => value >= 0 && value <= 1);
}
