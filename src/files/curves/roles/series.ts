import { group, range } from 'd3';
import { isFilled, isNumber, type Cell } from '../cell';
import { scaleIn } from '../names';
import { cellOf, headingOf, type Column } from '../table';

interface Curve {
  /** What its label columns say. */
  label: string;
  rows: number[];
}

/** The cells of one curve, before any is checked. */
export interface Series {
  column: Column;
  label: string;
  pairs: [x: Cell, y: Cell][];
}

export function splitRowsBy(labels: Column[], height: number): Curve[] {
  const titlesFirst = labels.toSorted((a, b) => Number(!a.titles) - Number(!b.titles));
  const parts = titlesFirst.map((label) => {
    let last = cellOf(label, 0);
    return range(height).map((row) => {
      // An empty label repeats the one above, as under a merged cell.
      if (isFilled(cellOf(label, row))) last = cellOf(label, row);
      return isNumber(last) && label.name ? `${label.name} = ${last.text}` : last.text;
    });
  });
  const alike = group(range(height), (row) => parts.map((texts) => texts[row].normalize('NFKC')).join('\0'));
  return [...alike.values()].map((rows) => ({ label: parts.map((texts) => texts[rows[0]]).join(' '), rows }));
}

export function seriesOf(curves: Curve[], x: Column, column: Column): Series[] {
  const pairAt = (row: number): [Cell, Cell] => [cellOf(x, row), cellOf(column, row)];
  const { length } = column.cells;
  return curves.map(({ label, rows }) => ({ column, label, pairs: rows.slice(0, length).map(pairAt) }));
}

export function decadesOf(column: Column): number {
  return scaleIn(column.name).decades || scaleIn(headingOf(column)).decades;
}

/** A cell with its own percent sign is a fraction already. */
export function rateIn({ text, value }: Cell, decades: number): number | null {
  return value && decades && !text.endsWith('%') ? Number((value / 10 ** decades).toPrecision(15)) : value;
}

/** The cell at which x starts again, which would draw a zigzag. A few repeated points are no second sweep. */
export function findRestart({ pairs }: Series): Cell | undefined {
  const seen = new Set<number | null>();
  const xCells = pairs.filter((pair) => pair.every(isNumber)).map(([x]) => x);
  const repeats = xCells.filter(({ value }) => seen.has(value) || !seen.add(value));
  const count = new Set(repeats.map((cell) => cell.value)).size;
  return count >= Math.max(2, seen.size / 2) ? repeats[0] : undefined;
}
