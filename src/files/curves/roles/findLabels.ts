import { pairs, range, sum } from 'd3';
import { isFilled, isNumber } from '../cell';
import { cellOf, valuesOf, type Column } from '../table';
import { splitRowsBy } from './series';
import { distinctCount } from './shapes';

/** The columns among `candidates` that tell stacked curves apart. `before` holds those on the left of x. */
export function findLabels(candidates: Column[], x: Column, before: ReadonlySet<Column>): Column[] {
  const height = x.cells.length;
  const isText = ({ cells }: Column): boolean => !cells.some(isNumber);
  const measure = (labels: Column[]): [curves: number, points: number] => {
    const curves = splitRowsBy(labels, height).map(({ rows }) => ({ cells: rows.map((at) => x.cells[at]) }));
    return [curves.length, sum(curves, distinctCount)];
  };
  const repeats = (column: Column): boolean => distinctCount(column) < height && isFilled(column.cells[0]);
  const usable = candidates.filter((one) => distinctCount(one) > 1 && (one.titles || repeats(one)));
  const order = (column: Column): number => (column.titles === 'mayContinue' ? 2 : Number(!isText(column)));
  let labels: Column[] = [];
  const sure = new Set<Column>();
  let [curves, points] = measure([]);
  const isStacked = points <= height * 0.75;

  for (const column of usable.toSorted((a, b) => order(a) - order(b))) {
    const isSure =
      column.titles === 'separate' ||
      (before.has(column) && isText(column) && column.cells.every(isFilled)) ||
      ((before.has(column) || isText(column)) && marksRestarts(column, x));
    if (!isSure && !(isStacked && points < height)) continue;
    const next = measure([...labels, column]);
    // A count may tell a repeated point from its twin by chance, but it then makes more curves than points.
    const isWorthIt = isSure || next[1] - points >= next[0] - curves;
    if (next[0] === curves || !isWorthIt || (next[0] === height && !column.titles)) continue;
    labels.push(column);
    if (isSure && isText(column)) sure.add(column);
    [curves, points] = next;
  }
  for (const column of labels.toReversed()) {
    const others = labels.filter((label) => label !== column);
    if (!sure.has(column) && others.length > 0 && measure(others)[1] === points) labels = others;
  }
  return labels;
}

/** Whether x mostly steps back where the column changes, as it does where a new sweep begins. */
function marksRestarts({ cells }: Column, x: Column): boolean {
  const direction = Math.sign(sum(pairs(valuesOf(x), (a, b) => Math.sign(b - a)))) || 1;
  const stepTo = (row: number): number => (cellOf(x, row).value ?? NaN) - (cellOf(x, row - 1).value ?? NaN);
  const changes = range(1, cells.length).filter((at) => ![cells[at - 1].text, ''].includes(cells[at].text));
  const restarts = changes.filter((row) => stepTo(row) * direction < 0);
  return (changes.length + 1) * 2 <= cells.length && restarts.length * 2 >= Math.max(1, changes.length);
}
