import { pairs } from 'd3';
import { isFraction, numberCell, type Cell } from '../cell';
import { isPlainlyNotDb, saysDb } from '../names';
import { valuesOf, type Column } from '../table';

/** Values in dB lie on a grid of quarters more often than error rates do, and they rise. */
export function likenessToX(cells: Cell[]): number {
  const values = valuesOf({ cells });
  return (
    2 * Number(values.every((value) => Number.isInteger(value * 4))) +
    Number(values[0] < (values.at(-1) ?? 0))
  );
}

export function isEvenlySpaced(cells: Cell[]): boolean {
  const steps = pairs(valuesOf({ cells }), (a, b) => b - a);
  return steps.length >= 2 && steps.every((step) => step !== 0 && Math.abs(step / steps[0] - 1) < 1e-6);
}

/** Even steps over a range that dB values can have, perhaps several times over. */
export function isSweep(column: Column): boolean {
  const values = [...new Set(valuesOf(column))];
  return (
    isEvenlySpaced(values.map((value) => numberCell(value))) &&
    values.every((value) => Math.abs(value) <= 100)
  );
}

/** Even steps upwards that leave the range of error rates. */
export function isRisingSweep(column: Column): boolean {
  const values = valuesOf(column);
  return isSweep(column) && values[0] < values[1] && values.some((value) => value < 0 || value > 1);
}

export function countsRows(column: Column): boolean {
  return valuesOf(column).every((value, at) => value === at);
}

export function isWithinOne(column: Column): boolean {
  return column.cells.some(isFraction) && valuesOf(column).every((value) => value >= 0 && value <= 1);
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
