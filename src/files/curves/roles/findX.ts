import { isFilled, isFraction, isNumber, isWords } from '../cell';
import { atLine, quote } from '../messages';
import { isPlainlyNotDb, namesLevel, namesRate, NOT_X, saysDb, tagOf, xRank } from '../names';
import { titleOf, valuesOf, type Column } from '../table';
import { isNamedRate, looksLikeRates } from './findRates';
import { decadesOf } from './series';
import { countsRows, distinctCount, holdsFractions, isNotInDb, isOnGrid, isSweep, rises } from './shapes';

const ROW_NUMBERS = /^(|#|id|idx|index|row|run|trial|unnamed: 0)$/i;

/** The columns whose names say that they are x. One that is unfit is to be refused, not replaced by a guess. */
export function namedXs(columns: Column[]): Column[] {
  const named = columns.filter((column, at) => {
    const { name, cells } = column;
    if (xRank(name) === NOT_X || !cells.some(isFilled)) return false;
    if (saysDb(name) && tagOf(name) === '') return true;
    // `BER vs SNR`, `SNR-adaptive` and `K = 3 dB` may name curves, as their values show.
    if (namesRate(name) || namesLevel(name)) return risesPastOne(column);
    return cells.some(isNumber) && (at === 0 || !cells.some(isFraction) || rises(column) || isSweep(column));
  });
  const fit = named.filter((column) => column.cells.some(isNumber) && !isNotInDb(column));
  const ranked = [2, 3, 4].map((worse) => fit.filter(({ name }) => xRank(name) < worse));
  return ranked.find((some) => some.length > 0) ?? named.slice(0, 1);
}

/** The first column that is no error rate, setting or row number, and its namesakes. */
export function guessedXs(columns: Column[]): Column[] {
  const numeric = columns.filter(({ cells }) => cells.some(isNumber));
  const rising = numeric.filter((column) => holdsFractions(column) && rises(column));
  const candidates = numeric.filter((column, at) => {
    if (isNamedRate(column)) return at === 0 && risesPastOne(column);
    if (!holdsFractions(column)) return column.cells.length === 1 || distinctCount(column) > 1;
    if (rises(column)) return numeric.length > 1;
    // A falling sweep between 0 and 1 moves against the error rates.
    return at === 0 && (isPlainlyNotDb(column.name) || rising.some((y) => isNamedRate(y) || isSweep(column)));
  });
  const x = candidates.find((column, at) => {
    const next = candidates.at(at + 1);
    if (!next || isNotInDb(next) || looksLikeRates(numeric[numeric.indexOf(column) + 1])) return true;
    if (isNotInDb(column)) return distinctCount(column) === column.cells.length && !isSweep(next);
    return !ROW_NUMBERS.test(column.name) || !(next.name || (countsRows(column) && isSweep(next)));
  });
  return numeric.filter((column) => column === x || (x?.name && column.name === x.name));
}

/** The other sweeps that are some curve's own x: they stand between two curves, or share a name with one. */
export function furtherXs(columns: Column[], x: Column): Column[] {
  const wordsIn = ({ name }: Column): string[] => tagOf(name).match(/\d+|\p{L}+/gu) ?? [];
  const curveWords = new Set(columns.filter(looksLikeRates).flatMap(wordsIn));
  const sharesName = (column: Column): boolean => wordsIn(column).some((word) => curveWords.has(word));
  const [isNamed, isShared, isTraced] = [xRank(x.name) < NOT_X, sharesName(x), !isSweep(x) && !isOnGrid(x)];
  return columns.filter((column, at) => {
    if (!rises(column) || looksLikeRates(column) || isNotInDb(column)) return false;
    const isBetween = [columns[at - 1], columns[at + 1]].every((other) => other && looksLikeRates(other));
    if (isSweep(column)) return sharesName(column) ? isBetween || isShared : isBetween && !isNamed;
    // Counts and timings rise too, and in uneven steps. So do a digitizer's points, but for every curve.
    return isBetween && !isNamed && isTraced && valuesOf(column).every((value) => value <= 100);
  });
}

export function faultOfX(x: Column, next?: Column): string | undefined {
  const [words, title] = [x.cells.find(isWords), titleOf(x)];
  if (words) return atLine(words.line, `${quote(words.text)} is not a number, so ${title} is not read as x.`);
  if (next && countsRows(x) && isNamedRate(next) && isSweep(next) && risesPastOne(next))
    return atLine(0, `${title} only counts the rows, so the names seem to stand over the wrong columns.`);
  return isNotInDb(x) ? atLine(0, `${title} is not in dB, so it is not read as x.`) : undefined;
}

function risesPastOne(column: Column): boolean {
  return rises(column) && !holdsFractions(column) && !decadesOf(column);
}
