import { range, transpose } from 'd3';
import type { QamPoint } from '../../model/schemes/design';
import { MOST_ENTRIES } from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';

/** How a matrix holds its symbols. */
export const LAYOUTS = ['rows', 'columns', 'iq', 'indices'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** Each completes “read from …”. */
export const LAYOUT_NAMES: Record<Layout, string> = {
  rows: 'rows',
  columns: 'columns',
  iq: 'I and Q columns',
  indices: 'antenna numbers',
};

type Matrix = QamPoint[][];

const isIndex = ([real, imaginary]: QamPoint): boolean =>
  imaginary === 0 && Number.isInteger(real) && real >= 0;

export function transposed(matrix: Matrix): Matrix {
  const odd = matrix.findIndex((row) => row.length !== matrix[0].length);
  if (odd < 0) return transpose(matrix);
  throw new Refusal(`row ${odd + 1} is ${matrix[odd].length} long, but row 1 is ${matrix[0].length} long.`);
}

/** A row for each symbol, with antenna 0 last. Throws a `Refusal`. */
export function symbolsIn(matrix: Matrix, layout: Layout): Matrix {
  if (layout === 'iq') return matrix.map(fromPairs);
  // A flat list is a constellation on one antenna.
  const rows = layout === 'columns' || matrix.length === 1 ? transposed(matrix) : matrix;
  return layout === 'indices' ? fromIndices(rows) : rows;
}

/** The layouts that unnamed numbers may well have. Antennas that are only on or off stand in rows. */
export function likelyLayouts(matrix: Matrix): Layout[] {
  const [level, ...others] = new Set(matrix.flatMap((row) => row.map(([real]) => real).filter(Boolean)));
  const isOnOff = others.length === 0 && level > 0 && (level === 1 || !Number.isInteger(level));
  return matrix.length < 2 || isOnOff ? ['rows'] : ['rows', 'iq', 'indices'];
}

function fromPairs(row: QamPoint[], at: number): QamPoint[] {
  if (row.length % 2 === 1 || row.some(([, imaginary]) => imaginary !== 0))
    throw new Refusal(`row ${at + 1} is no pair of real numbers for each antenna, as I and Q columns are.`);
  return range(0, row.length, 2).map((column) => [row[column][0], row[column + 1][0]]);
}

/** Antennas count from 0 if a 0 appears, and else from 1. */
function fromIndices(matrix: Matrix): Matrix {
  const isList = (row: QamPoint[]): boolean => new Set(row.filter(isIndex).map(String)).size === row.length;
  const odd = matrix.findIndex((row) => !isList(row)) + 1;
  if (odd) throw new Refusal(`row ${odd} is no list of antennas, by different whole numbers.`);
  const numbers = matrix.flat().map(([real]) => real);
  const [first, last] = [numbers.includes(0) ? 0 : 1, numbers.reduce((a, b) => Math.max(a, b), 0)];
  if (last - first >= MOST_ENTRIES)
    throw new Refusal(`antenna ${last} is past the limit of ${MOST_ENTRIES} antennas.`);
  return matrix.map((row) =>
    range(last, first - 1, -1).map((antenna) => [Number(row.some(([real]) => real === antenna)), 0]),
  );
}
