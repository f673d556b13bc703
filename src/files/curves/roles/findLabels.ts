import { pairs, range, sum } from 'd3';
import { isFilled, isNumber } from '../cell';
import { cellOf, valuesOf, type Column } from '../table';
import { splitRowsBy } from './series';

/** The columns among `candidates` that tell stacked curves apart. `before` holds those on the left of x. */
export function findLabels(candidates: Column[], x: Column, before: ReadonlySet<Column>): Column[] {
  const height = x.cells.length;
  const isText = ({ cells }: Column): boolean => !cells.some(isNumber);
  const measure = (labels: Column[]): { curves: number; points: number } => {
    const curves = splitRowsBy(labels, height);
    return {
      curves: curves.length,
      points: sum(curves, ({ rows }) => new Set(rows.map((row) => x.cells[row].text)).size),
    };
  };
  const usable = candidates.filter((column) => {
    const distinct = new Set(column.cells.map((cell) => cell.text)).size;
    return column.titles === 'separate' || (distinct > 1 && distinct < height && isFilled(column.cells[0]));
  });
  const order = (column: Column): number => (column.titles === 'mayContinue' ? 2 : Number(!isText(column)));
  const isStacked = measure([]).points <= height * 0.75;

  let labels: Column[] = [];
  const sure = new Set<Column>();
  let now = measure([]);
  for (const column of usable.toSorted((a, b) => order(a) - order(b))) {
    const leads = before.has(column);
    const isSure =
      column.titles === 'separate' ||
      (leads && isText(column) && column.cells.every(isFilled)) ||
      ((leads || isText(column)) && marksRestarts(column, x));
    if (!isSure && !(isStacked && now.points < height)) continue;
    const next = measure([...labels, column]);
    // A count may tell a repeated point from its twin by chance, but it then makes more curves than points.
    const isWorthIt = isSure || next.points - now.points >= next.curves - now.curves;
    if (next.curves === now.curves || !isWorthIt || (next.curves === height && !column.titles)) continue;
    labels.push(column);
    if (isSure && isText(column)) sure.add(column);
    now = next;
  }
  for (const column of labels.toReversed()) {
    const others = labels.filter((label) => label !== column);
    if (!sure.has(column) && others.length > 0 && measure(others).points === now.points) labels = others;
  }
  return labels;
}

/** Whether x mostly steps back where the column changes, as it does where a new sweep begins. */
function marksRestarts({ cells }: Column, x: Column): boolean {
  const direction = Math.sign(sum(pairs(valuesOf(x), (a, b) => Math.sign(b - a)))) || 1;
  const changes = range(1, cells.length).filter(
    (row) => isFilled(cells[row]) && cells[row].text !== cells[row - 1].text,
  );
  const restarts = changes.filter(
    (row) => ((cellOf(x, row).value ?? NaN) - (cellOf(x, row - 1).value ?? NaN)) * direction < 0,
  );
  return (changes.length + 1) * 2 <= cells.length && restarts.length * 2 >= Math.max(1, changes.length);
}
