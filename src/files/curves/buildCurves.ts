import { isFilled, isWords, type Cell } from './cell';
import type { CurveFile } from './curveFile';
import { checkPointCount } from './limits';
import { countOf } from '../../model/countOf';
import { lineList, quote, refusal } from './messages';
import { namesPercent } from './names';

/** A curve as it stands in the file, before any value is checked. */
export interface Series {
  name: string;
  pairs: [x: Cell, y: Cell][];
}

type Point = [number, number];

/** Checks each point, sorts them, and counts in the notes those that a log axis cannot show. */
export function buildCurves(series: Series[]): Pick<CurveFile, 'curves' | 'notes'> {
  const curves: CurveFile['curves'] = [];
  const notes: string[] = [];
  let total = 0;
  for (const [index, { name: givenName, pairs }] of series.entries()) {
    const name = givenName || `Curve ${index + 1}`;
    const points: Point[] = [];
    const leftOut = new Map<string, number[]>();
    for (const [x, y] of pairs) {
      const point = readPoint(x, y, name);
      if (typeof point !== 'string') points.push(point);
      else if (leftOut.has(point)) leftOut.get(point)?.push(y.line);
      else leftOut.set(point, [y.line]);
    }
    checkPointCount((total += points.length));
    if (points.length > 0) curves.push({ name, points: points.sort(([a], [b]) => a - b) });
    else notes.push(`${quote(name)} has no point to plot.`);
    if (leftOut.size > 0) notes.push(describeLeftOut(name, leftOut));
    const repeats = points.filter(([x], at) => x === points[at - 1]?.[0]);
    if (repeats.length > 0) notes.push(`${quote(name)} has more than one point at x = ${repeats[0][0]}.`);
  }
  if (curves.length === 0) {
    const line = series[0]?.pairs[0]?.[1].line ?? 1;
    throw refusal(
      line,
      'no row has an error rate above zero. Give the rates themselves, not their logarithms or empty cells.',
    );
  }
  return { curves, notes };
}

/** The point, or the reason for leaving it out. */
function readPoint(x: Cell, y: Cell, name: string): Point | string {
  const words = [x, y].find(isWords);
  if (words) {
    throw refusal(words.line, `${quote(words.text)} is not a number. Correct it, or start the line with #.`);
  }
  if (x.value === null) return 'no x value';
  if (y.value === null) return isFilled(y) ? 'a mark such as NaN for the error rate' : 'an empty error rate';
  if (y.value <= 0) return 'a rate of zero or less, which a log axis cannot show';
  const isPercent = namesPercent(name) && !y.text.endsWith('%');
  const rate = isPercent ? Number((y.value / 100).toPrecision(15)) : y.value;
  if (rate <= 1) return [x.value, rate];
  if (/bound/i.test(name)) return 'a bound above 1';
  throw refusal(
    y.line,
    `${quote(y.text)} is above 1, so it is no error rate. ` +
      'Name each column in a header, with “(%)” for percentages, and use semicolons if commas are decimal.',
  );
}

function describeLeftOut(name: string, leftOut: Map<string, number[]>): string {
  const total = [...leftOut.values()].reduce((sum, lines) => sum + lines.length, 0);
  const reasons = [...leftOut].map(
    ([reason, lines]) => `${lines.length} with ${reason} (${lineList(lines)})`,
  );
  return `Left out ${countOf(total, 'row')} of ${quote(name)}: ${reasons.join('; ')}.`;
}
