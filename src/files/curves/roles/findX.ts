import { least } from 'd3';
import { isNumber, isWords } from '../cell';
import { isPlainlyNotDb, namesLevel, namesPercent, namesX, suggestsX, tagOf, xRank } from '../names';
import { valuesOf, type Column } from '../table';
import { isNamedAsRate } from './judgeRates';
import { withoutSpares } from './pairWithX';
import { countsRows, isNotInDb, isSweep, isWithinOne, likenessToX } from './shapes';

/**
 * The likeliest columns of x, whether or not they are fit for it: one, or one for each curve. `needsName` says
 * that the file names an x somewhere, so that its tables without one hold something else.
 */
export function findX(columns: Column[], needsName: boolean): Column[] {
  // A curve may be called `SNR-adaptive`; its values give it away.
  const named = columns.filter(
    (column, at) =>
      namesX(column.name) &&
      (at === 0 ||
        tagOf(column.name) === '' ||
        !isWithinOne(column) ||
        (isSweep(column) && !namesLevel(column.name))),
  );
  const numeric = named.filter(({ cells }) => cells.some(isNumber));
  const inDb = numeric.filter((column) => !isNotInDb(column));
  const best = least(inDb, ({ name }) => xRank(name));
  const equals = inDb.filter(({ name }) => best && xRank(name) === xRank(best.name));
  if (best) return withoutSpares(equals, columns);
  // A named x that is unfit is to be refused, not replaced by its neighbour.
  const x = numeric[0] ?? named.find(({ cells }) => cells.some(isWords)) ?? findUnnamedX(columns);
  if (needsName && !(x && (namesX(x.name) || suggestsX(x.name)))) return [];
  return columns.filter((column) => column === x || (x?.name && column.name === x.name));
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
  // Beside a sweep of something else, such as an erasure probability, only another sweep can be x, and no count.
  const [first] = varying;
  const isOtherSweep = first && isNotInDb(first) && new Set(valuesOf(first)).size === first.cells.length;
  const fit = varying.filter(
    (column) => !isNotInDb(column) && (!isOtherSweep || suggestsX(column.name) || isSweep(column)),
  );
  const isIndex = ({ name }: Column): boolean => /^(|#|id|idx|index|row|run|trial|unnamed: 0)$/i.test(name);
  const isNumbered = fit.length > 1 && isIndex(fit[0]) && countsRows(fit[0]);
  return (
    fit.find((column) => suggestsX(column.name) && !isWithinOne(column)) ??
    (isNumbered && isSweep(fit[1]) ? fit[1] : undefined) ??
    fit.find((column, at) => !isIndex(column) && (firstRates > 0 || at === 0)) ??
    varying.find((column) => !isIndex(column) && isNotInDb(column)) ??
    varying[0] ??
    candidates[0]
  );
}

/** A falling sweep under 1 dB looks like error rates, but its name is that of an x, or the true ones rise beside it. */
function isFallingSweep(column: Column, neighbours: Column[]): boolean {
  if (!looksLikeRates(column) || isNamedAsRate(column)) return false;
  if (suggestsX(column.name) && !namesLevel(column.name)) return true;
  return neighbours.some((other) => {
    const values = valuesOf(other);
    const later = isNamedAsRate(other) ? values[values.length - 1] : values[1];
    return isWithinOne(other) && values[0] < later && (isNamedAsRate(other) || isSweep(column));
  });
}

function looksLikeRates(column: Column): boolean {
  const { name, cells } = column;
  return (
    (isNamedAsRate(column) && (isWithinOne(column) || namesPercent(name))) ||
    (isWithinOne(column) && !isPlainlyNotDb(name) && cells.length > 1 && likenessToX(cells) === 0)
  );
}
