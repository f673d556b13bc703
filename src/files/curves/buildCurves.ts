import { group, transpose } from 'd3';
import { countOf } from '../../model/countOf';
import type { Metric } from '../../model/statistics/estimate';
import { isFilled, isWords, type Cell } from './cell';
import { checkPointCount, DEEPEST } from './limits';
import { onLines, quote } from './messages';
import { metricNamedBy, scaleIn } from './names';
import type { Assignment } from './roles/assignRoles';
import { decadesOf, rateIn, type Series } from './roles/series';
import { headingOf } from './table';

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
  // The curves of one label stay together.
  const series = assignments.flatMap(({ rates, title }) =>
    transpose(rates.map((rate) => rate.series)).flatMap((same) => same.map((one) => ({ ...one, title }))),
  );
  const names = namesOf(series);
  const xWithRate = new Set(series.flatMap(({ pairs }) => pairs.map(([x, y]) => isFilled(y) && x)));
  const curves: FileCurve[] = [];
  const notes: string[] = [];
  let total = 0;
  for (const [at, { column, label, pairs }] of series.entries()) {
    const [name, decades] = [names[at], decadesOf(column)];
    // A curve that is only shorter than its neighbours loses no row by its empty cells.
    const rows = pairs
      .filter(([x, y]) => isFilled(y) || (isFilled(x) && !xWithRate.has(x)))
      .map(([x, y]) => ({ point: readPoint(x, y, decades), line: y.line }));
    const points = rows.flatMap(({ point }) => (typeof point === 'string' ? [] : [point]));
    points.sort(([a], [b]) => a - b);
    checkPointCount((total += points.length));
    const metric = metricNamedBy(column.name) ?? metricNamedBy(label) ?? metricNamedBy(headingOf(column));
    if (points.length > 0) curves.push({ name, points, metric });
    else notes.push(`${quote(name)} has no point to plot.`);

    const faults = rows.filter(({ point }) => typeof point === 'string');
    const reasons = [...group(faults, ({ point }) => String(point))].map(
      ([reason, same]) => `${same.length} with ${reason}${onLines(same.map(({ line }) => line))}`,
    );
    if (faults.length > 0)
      notes.push(`Left out ${countOf(faults.length, 'row')} of ${quote(name)}: ${reasons.join('; ')}.`);
    const repeat = points.find(([x], index) => x === points[index - 1]?.[0]);
    if (repeat) notes.push(`${quote(name)} has more than one point at x = ${repeat[0]}.`);
  }
  return { curves, notes };
}

/** Namesakes get as many of their headings as tell them apart, or their table's title, or at last a number. */
function namesOf(series: (Series & { title?: string })[]): string[] {
  const hasOneColumn = new Set(series.map(({ column }) => column)).size === 1;
  let names = series.map(({ column, label }, at) => {
    // A heading stands in for a bare `Y`.
    const own = scaleIn((/^y$/i.test(column.name) && headingOf(column)) || column.name).bareName;
    return label && !hasOneColumn ? `${label} ${own || at + 1}` : label || own || `Curve ${at + 1}`;
  });
  const tellApart = (longer: (at: number) => string): void => {
    const namesakes = group(names.keys(), (at) => names[at]);
    const helps = new Map([...namesakes].map(([name, same]) => [name, new Set(same.map(longer)).size > 1]));
    names = names.map((name, at) => (helps.get(name) ? longer(at).trim() : name));
  };
  for (let depth = 1; depth <= DEEPEST; depth++)
    tellApart((at) => `${series[at].column.headings?.at(-depth) ?? ''} ${names[at]}`);
  tellApart((at) => `${series[at].title ?? ''} ${names[at]}`);
  tellApart((at) => `${names[at]} (${at + 1})`);
  return names;
}

/** The point, or the reason for leaving it out. */
function readPoint(x: Cell, y: Cell, decades: number): Point | string {
  const rate = rateIn(y, decades);
  if (isWords(x) || isWords(y)) return 'text that is not a number';
  if (x.value === null) return 'no x value';
  if (rate === null) return isFilled(y) ? 'a mark such as NaN for the error rate' : 'an empty error rate';
  if (rate <= 0) return 'a rate of zero or less, which a log axis cannot show';
  return rate <= 1 ? [x.value, rate] : 'a value above 1, which as a percentage needs “(%)” in the header';
}
