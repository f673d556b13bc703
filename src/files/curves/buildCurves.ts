import { group, transpose } from 'd3';
import { countOf } from '../../model/countOf';
import type { Metric } from '../../model/statistics/estimate';
import { isFilled, isWords, type Cell } from './cell';
import { checkPointCount } from './limits';
import { onLines, quote } from './messages';
import { metricNamedBy } from './names';
import type { Assignment } from './roles/assignRoles';
import { rateIn, type Series } from './roles/series';
import type { Column } from './table';

type Point = [x: number, rate: number];

export interface FileCurve {
  name: string;
  /** Sorted by x. */
  points: Point[];
  /** The error rate that its names speak of. */
  metric: Metric | null;
}

/** Names the curves and sorts their points. The notes count the points that a log axis cannot show. */
export function buildCurves(assignments: Assignment[]): { curves: FileCurve[]; notes: string[] } {
  const names = columnNames(assignments);
  // The curves of one label stay together.
  const series = assignments.flatMap(({ rates }) => transpose(rates.map((rate) => rate.series)).flat());
  const xWithRate = new Set(
    series.flatMap(({ pairs }) => pairs.filter(([, y]) => isFilled(y)).map(([x]) => x)),
  );
  const curves: FileCurve[] = [];
  const notes: string[] = [];
  let total = 0;
  for (const [at, { column, label, pairs }] of series.entries()) {
    const own = names.get(column);
    const name = label && names.size > 1 ? `${label} ${own || at + 1}` : label || own || `Curve ${at + 1}`;
    // A curve that is only shorter than its neighbours loses no row by its empty cells.
    const { points, faults } = readPoints(
      pairs.filter(([x, y]) => isFilled(y) || (isFilled(x) && !xWithRate.has(x))),
      column,
    );
    checkPointCount((total += points.length));
    const metric = metricNamedBy(column.name) ?? metricNamedBy(label) ?? metricNamedBy(column.heading ?? '');
    if (points.length > 0) curves.push({ name, points, metric });
    else notes.push(`${quote(name)} has no point to plot.`);

    const reasons = [...group(faults, ({ reason }) => reason)].map(
      ([reason, rows]) => `${rows.length} with ${reason}${onLines(rows.map(({ line }) => line))}`,
    );
    if (faults.length > 0)
      notes.push(`Left out ${countOf(faults.length, 'row')} of ${quote(name)}: ${reasons.join('; ')}.`);
    const repeat = points.find(([x], index) => x === points[index - 1]?.[0]);
    if (repeat) notes.push(`${quote(name)} has more than one point at x = ${repeat[0]}.`);
  }
  return { curves, notes };
}

/** A heading stands in for a bare `Y`. It tells namesakes apart, or else the title of their table does. */
function columnNames(assignments: Assignment[]): Map<Column, string> {
  const columns = assignments.flatMap(({ rates, title }) =>
    rates.map(({ y }) => ({ column: y, origin: y.heading || title })),
  );
  const origins = group(
    columns,
    ({ column }) => column.name,
    ({ origin }) => origin,
  );
  const nameOf = ({ name, heading }: Column, origin?: string): string => {
    if (heading && /^y$/i.test(name)) return heading;
    return origin && origins.get(name)?.size !== 1 ? `${origin} ${name}`.trim() : name;
  };
  return new Map(columns.map(({ column, origin }) => [column, nameOf(column, origin)]));
}

function readPoints(
  pairs: Series['pairs'],
  column: Column,
): { points: Point[]; faults: { reason: string; line: number }[] } {
  const points: Point[] = [];
  const faults = [];
  for (const [x, y] of pairs) {
    const point = readPoint(x, y, column);
    if (typeof point === 'string') faults.push({ reason: point, line: y.line });
    else points.push(point);
  }
  return { points: points.sort(([a], [b]) => a - b), faults };
}

/** The point, or the reason for leaving it out. */
function readPoint(x: Cell, y: Cell, column: Column): Point | string {
  const rate = rateIn(y, column);
  if (isWords(x) || isWords(y)) return 'text for a number';
  if (x.value === null) return 'no x value';
  if (rate === null) return isFilled(y) ? 'a mark such as NaN for the error rate' : 'an empty error rate';
  if (rate <= 0) return 'a rate of zero or less, which a log axis cannot show';
  return rate <= 1 ? [x.value, rate] : 'a value above 1';
}
