import { groups, range } from 'd3';
import type { Axis } from '../../charts/Axes';
import type { Series } from '../../charts/drawing';
import { leastSnrDb } from '../../model/information/shannon';
import { perInformationBitDb } from '../../runs/information/threshold';
import { measures } from '../../runs/measures/measures';
import { antennasForLimit } from '../../runs/measures/needed';
import type { Question } from '../../runs/sweep/question';
import type { SweepPoint } from '../../runs/sweep/sweepPoint';
import type { Settings } from '../../settings/settings';
import type { Measure } from '../../settings/sweepKeys';
import type { Curve } from './curves';

/** What no design can reach: the area between an edge and a corner of the plot, in the units of the axes. */
export interface Limit {
  name: string;
  edge: readonly (readonly [x: number, y: number])[];
  corner: 'topLeft' | 'bottomLeft';
}

/** The shaded region, whose name stands in its corner, and its edge. */
export function limitSeries(limit: Limit | null, x: Axis, y: Axis): Series[] {
  if (!limit) return [];
  const { name, corner } = limit;
  const edge = limit.edge.map(([across, up]) => ({ x: across, y: up }));
  const [left, side] = [x.domain[0], y.domain[corner === 'topLeft' ? 1 : 0]];
  const label = { text: 'out of reach', side: corner === 'topLeft' ? 'below right' : 'above right' } as const;
  return [
    {
      name: label.text,
      kind: 'region',
      look: { colour: 'faint', shape: null, dash: null },
      points: [
        { x: left, y: side, label },
        { x: left, y: edge[0].y },
        ...edge,
        { x: edge[edge.length - 1].x, y: side },
      ],
    },
    { name, look: { colour: 'muted', shape: null, dash: '', width: 1.2 }, points: edge },
  ];
}

const limited = (curves: readonly Curve[]): SweepPoint[] =>
  curves.flatMap(({ points }) => points.filter(({ shannon }) => shannon !== undefined));

/** At each value, the most generous of the curves' limits. Empty if any curve has none. */
export function limitEdge(measure: Measure, curves: readonly Curve[]): [x: number, limit: number][] {
  const points = limited(curves);
  if (points.some(({ shannon }) => shannon === null)) return [];
  const mostGenerous = measures[measure].better === 'more' ? Math.max : Math.min;
  return groups(points, ({ x }) => x)
    .map(([x, alike]): [number, number] => [x, mostGenerous(...alike.map(({ shannon }) => shannon ?? 0))])
    .toSorted(([a], [b]) => a - b);
}

/** The antennas of the limits that make up the edge. */
function antennasOnEdge(measure: Measure, curves: readonly Curve[]): [tx: number, rx: number][] {
  const edge = new Map(limitEdge(measure, curves));
  const all = limited(curves).flatMap(({ x, shannon, settings }) =>
    edge.get(x) === shannon ? [antennasForLimit(settings)] : [],
  );
  return [...new Map(all.flatMap((pair) => (pair ? [[pair.join(), pair]] : []))).values()];
}

function nameOf(antennas: readonly (readonly number[])[]): string {
  const sizes =
    antennas.length > 2 ? 'each value’s antennas' : antennas.map((pair) => pair.join('×')).join(' and ');
  return `Shannon’s limit, ${sizes}`;
}

/** Shannon's limit on the plot of a sweep, where its measure has one. */
export function limitOf({ measure }: Question, curves: readonly Curve[]): Limit | null {
  const edge = limitEdge(measure, curves);
  if (edge.length < 2) return null;
  return {
    name: nameOf(antennasOnEdge(measure, curves)),
    edge,
    corner: measures[measure].better === 'more' ? 'topLeft' : 'bottomLeft',
  };
}

/** The same in the plane, where it runs from no throughput up to `top`, past the curves' own values. */
export function planeLimitOf(
  { measure }: Question,
  curves: readonly Curve[],
  noise: Settings['noise'],
  top: number,
): Limit | null {
  const antennas = antennasOnEdge(measure, curves);
  if (antennas.length === 0) return null;
  const edge = range(13).map((step): [number, number] => {
    const bits = (top * Math.max(step, 0.001)) / 12;
    return [
      Math.min(...antennas.map((pair) => leastSnrDb(...pair, bits))) + perInformationBitDb(bits, noise),
      bits,
    ];
  });
  return { name: nameOf(antennas), edge, corner: 'topLeft' };
}
