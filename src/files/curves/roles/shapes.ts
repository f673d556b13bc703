import { pairs } from 'd3';
import { isFraction } from '../cell';
import { isPlainlyNotDb, saysDb } from '../names';
import { valuesOf, type Column } from '../table';

export type Cells = Pick<Column, 'cells'>;

/** Even steps over a range that dB values can have, perhaps several times over. */
export function isSweep(column: Cells): boolean {
  const values = [...new Set(valuesOf(column))];
  const steps = pairs(values, (a, b) => b - a);
  const isEven = steps.length >= 2 && steps.every((step) => Math.abs(step / steps[0] - 1) < 1e-6);
  return isEven && values.every((value) => Math.abs(value) <= 200);
}

export function rises(column: Cells): boolean {
  const values = valuesOf(column);
  return values[0] < values[values.length - 1];
}

export function isWithinOne(column: Cells): boolean {
  return valuesOf(column).every((value) => value >= 0 && value <= 1);
}

export function holdsFractions(column: Cells): boolean {
  return column.cells.some(isFraction) && isWithinOne(column);
}

/** Values in dB are whole quarters more often than error rates or measured values are. */
export function isOnGrid(column: Cells): boolean {
  return valuesOf(column).every((value) => Number.isInteger(value * 4));
}

export function countsRows(column: Cells): boolean {
  return valuesOf(column).every((value, at) => value === at);
}

export function distinctCount({ cells }: Cells): number {
  return new Set(cells.map((cell) => cell.text)).size;
}

/** By its name, or by values that grow by a constant factor, as no sweep in dB does. */
export function isNotInDb(column: Column): boolean {
  const values = [...new Set(valuesOf(column))].sort((a, b) => a - b);
  const factors = pairs(values, (a, b) => b / a);
  const isEven = factors.every((factor) => factor > 1.1 && Math.abs(factor / factors[0] - 1) < 0.01);
  const couldBeDb =
    /db/i.test(column.name) || (saysDb(column.name) && isOnGrid(column) && values[values.length - 1] <= 64);
  return isPlainlyNotDb(column.name) || (factors.length >= 3 && isEven && !couldBeDb);
}
