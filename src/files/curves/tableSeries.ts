import { group } from 'd3';
import type { Series } from './buildCurves';
import { isFilled, isNumber, type Cell } from './cell';
import type { Header } from './findHeader';
import { quote, refusal } from './messages';
import type { Column, Columns } from './pickColumns';

/** One series for each column of error rates, or for each label where a column of labels stacks several. */
export function tableSeries(columns: Columns, header: Header | null): { series: Series[]; labels?: Column } {
  const { curves, others } = columns;
  const rows = curves[0].x.cells.map((_, row) => row);
  const hasRate = rows.map((row) => curves.some(({ y }) => isFilled(y.cells[row])));
  // A curve shorter than its neighbours loses no row by its empty cells.
  const pairsIn = (x: Column, y: Column, someRows: number[]): Series['pairs'] =>
    someRows
      .filter((row) => isFilled(y.cells[row]) || (!hasRate[row] && isFilled(x.cells[row])))
      .map((row) => [x.cells[row], y.cells[row]]);
  const names = curveNames(columns, header);

  const labels = others.find((column) => labelsCurves(column, curves[0].x));
  if (!labels) {
    for (const x of new Set(curves.map((curve) => curve.x))) checkNotStacked(x.cells);
    return { series: curves.map(({ x, y }, at) => ({ name: names[at], pairs: pairsIn(x, y, rows) })) };
  }
  const series = [...group(rows, (row) => labels.cells[row].text.normalize()).values()].flatMap(
    (someRows) => {
      const label = labels.cells[someRows[0]];
      const prefix = isNumber(label) ? `${labels.name} = ${label.text}` : label.text;
      checkNotStacked(someRows.map((row) => curves[0].x.cells[row]));
      return curves.map(({ x, y }, at) => ({
        name: curves.length > 1 ? `${prefix} ${names[at]}` : prefix,
        pairs: pairsIn(x, y, someRows),
      }));
    },
  );
  return { series, labels };
}

function curveNames({ curves }: Columns, header: Header | null): string[] {
  const isShared = new Set(curves.map(({ y }) => y.name)).size < curves.length;
  return curves.map(({ x, y }) => {
    const groupName = header?.groups[y.index] || header?.groups[x.index];
    if (groupName && /^y$/i.test(y.name)) return groupName;
    return groupName && isShared ? `${groupName} ${y.name}` : y.name;
  });
}

/** Labels tell repeats of x apart, or stand before x as `scheme` does in `scheme,ebn0,ser`. */
function labelsCurves({ cells, index }: Column, x: Column): boolean {
  const distinct = (keys: unknown[]): number => new Set(keys).size;
  const labelCount = distinct(cells.map((cell) => cell.text));
  if (labelCount < 2 || labelCount === cells.length || !cells.every(isFilled)) return false;
  if (index < x.index && !cells.some(isNumber)) return true;
  const xValues = x.cells.map((cell) => cell.value);
  const labelled = cells.map((cell, row) => `${xValues[row]} ${cell.text}`);
  return distinct(xValues) <= cells.length * 0.75 && distinct(labelled) === cells.length;
}

/** Joining several sweeps into one curve would draw a zigzag. */
function checkNotStacked(xCells: Cell[]): void {
  const seen = new Set<number>();
  const repeats = xCells.filter(isNumber).filter(({ value }) => seen.has(value) || !seen.add(value));
  if (new Set(repeats.map((cell) => cell.value)).size < Math.max(2, seen.size / 2)) return;
  throw refusal(
    repeats[0].line,
    `x starts again at ${quote(repeats[0].text)}, as if a second curve began. Give each curve its own column or file.`,
  );
}
