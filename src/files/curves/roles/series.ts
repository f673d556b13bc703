import { group, range } from 'd3';
import { isFilled, isNumber, type Cell } from '../cell';
import { namesPercent } from '../names';
import { cellOf, type Column } from '../table';

/** The cells of one curve, before any is checked. */
export interface Series {
  column: Column;
  /** What its label columns say. */
  label: string;
  pairs: [x: Cell, y: Cell][];
}

/** The rows of each curve, with the cell that each label column has for them. */
export function splitRowsBy(labels: Column[], height: number): { cells: Cell[]; rows: number[] }[] {
  // An empty label repeats the one above, as under a merged cell.
  const filledDown = labels.map((label) => {
    let last = cellOf(label, 0);
    return range(height).map((row) => (last = isFilled(cellOf(label, row)) ? cellOf(label, row) : last));
  });
  const alike = group(range(height), (row) =>
    filledDown.map((cells) => cells[row].text.normalize()).join('\0'),
  );
  return [...alike.values()].map((rows) => ({ cells: filledDown.map((cells) => cells[rows[0]]), rows }));
}

/** Cuts any pair of columns into one series for each label. */
export function seriesCutter(labels: Column[], height: number): (x: Column, y: Column) => Series[] {
  const titlesFirst = labels.toSorted((a, b) => Number(!a.titles) - Number(!b.titles));
  const groups = splitRowsBy(titlesFirst, height).map(({ cells, rows }) => {
    const parts = cells.map((cell, at) =>
      isNumber(cell) && titlesFirst[at].name ? `${titlesFirst[at].name} = ${cell.text}` : cell.text,
    );
    return { label: parts.join(' '), rows };
  });
  return (x, y) =>
    groups.map(({ label, rows }) => ({
      column: y,
      label,
      pairs: rows.slice(0, y.cells.length).map((row) => [cellOf(x, row), cellOf(y, row)]),
    }));
}

export function rateIn({ text, value }: Cell, { name, heading = '' }: Column): number | null {
  const isPercent = (namesPercent(name) || namesPercent(heading)) && !text.endsWith('%');
  return value !== null && isPercent ? Number((value / 100).toPrecision(15)) : value;
}

/** The cell at which x starts again, which would draw a zigzag. A few repeated points are no second sweep. */
export function findRestart({ pairs }: Series): Cell | undefined {
  const seen = new Set<number | null>();
  const xCells = pairs.filter((pair) => pair.every(isNumber)).map(([x]) => x);
  const repeats = xCells.filter(({ value }) => seen.has(value) || !seen.add(value));
  return new Set(repeats.map((cell) => cell.value)).size >= Math.max(2, seen.size / 2)
    ? repeats[0]
    : undefined;
}
