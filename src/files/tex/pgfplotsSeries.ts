import { groups } from 'd3-array';
import {
  barPlace,
  heightOfBound,
  isGap,
  markerStride,
  OPACITY,
  type PlotAxis,
  type PlotData,
  type PlotPoint,
  type PlotSeries,
} from '../plots/plot';
import { at, formatNumber, pair, type Axes } from './coordinates';
import { escapeTex } from './escapeTex';
import { boxLines, regionLines } from './pgfplotsAreas';
import { markStyle, type Shape } from './plotMarks';
import { typeset } from './typeset';

export interface TexLook {
  /** #rrggbb */
  colour: string;
  shape: Shape | null;
  /** As in SVG. Empty for a solid line; null for no line. */
  dash: string | null;
  width?: number;
  hollow?: boolean;
  isLarge?: boolean;
  shade?: number;
}

type Plot = PlotData<TexLook> & Axes;
type Series = PlotSeries<TexLook>;
type Estimate = PlotPoint & { y: number };

/** Points to a unit of the figure on the screen. */
const POINTS = 0.5;
const errorBars = (axis: 'x' | 'y'): string =>
  `\n  error bars/.cd, ${axis} dir=both, ${axis} explicit, error bar style={solid, thin}, error mark=none`;

export function seriesLines(series: Series, colour: string, plot: Plot): string[] {
  return [...markLines(series, colour, plot), ...annotations(series, plot)];
}

/** The rings around points, and the labels beside them. */
function annotations(series: Series, plot: Plot): string[] {
  const shift = series.kind === 'bars' ? barPlace(series, plot.series).shift : 0;
  const inSight = series.points.filter(isEstimate).filter(({ x, y }) => holds(plot.x, x) && holds(plot.y, y));
  return inSight.flatMap(({ x, y, label, isRinged }) => [
    ...(isRinged ? [`\\node[circle, draw, thick, inner sep=3.5pt] at ${at(x, y)} {};`] : []),
    ...(label
      ? [`\\node[${label.side}=3pt, font=\\footnotesize] at ${at(x + shift, y)} {${escapeTex(label.text)}};`]
      : []),
  ]);
}

function markLines(series: Series, colour: string, plot: Plot): string[] {
  if (series.kind === 'boxes') return boxLines(series, colour, plot);
  if (series.kind === 'region') return regionLines(series, colour, plot);
  const entry = `\\addlegendentry{${(series.isUserText ? escapeTex : typeset)(series.name)}}`;
  const [style, coordinates, extras] = (series.kind === 'bars' ? barsOf : curveOf)(series, colour, plot);
  if (series.isUnlisted) return [...addPlot(`forget plot, ${style}`, coordinates), ...extras];
  // pgfplots skips an empty plot, which would hand its legend entry to the next curve.
  return [
    ...(coordinates.length > 0 ? addPlot(style, coordinates) : [`\\addlegendimage{${style}}`]),
    entry,
    ...extras,
  ];
}

/** Neighbouring tags stand at two heights, so that they do not run into each other. */
function tagLines(series: Series, plot: Plot): string[] {
  const { tag, points } = series;
  const shift = 8 * (plot.series.filter((each) => each.tag).indexOf(series) % 2);
  const end = points.filter(isEstimate).findLast(({ x, y }) => holds(plot.x, x) && holds(plot.y, y));
  if (!tag || !end) return [];
  const isAtTop = end.y - plot.y.domain[0] > 0.9 * (plot.y.domain[1] - plot.y.domain[0]);
  return [
    `\\node[${isAtTop ? `below left, yshift=${-shift}` : `above, yshift=${shift}`}pt, inner sep=2.5pt, font=\\footnotesize] at ${at(end.x, end.y)} {${typeset(tag)}};`,
  ];
}

type Drawn = [style: string, coordinates: string[], extras: string[]];

const isEstimate = (point: PlotPoint): point is Estimate => point.y !== null;

function curveOf(series: Series, colour: string, plot: Plot): Drawn {
  const { look } = series;
  const points: PlotPoint[] = series.points
    .filter(({ x, y }) => isNear(x, plot.x) && (y === null || isNear(y, plot.y)))
    .map((point) => ({ ...point, isHollow: point.isHollow ?? look.hollow }));
  const estimates = points.filter(isEstimate);
  const bounds = points.flatMap(({ x, y, high }) =>
    y === null && high !== undefined ? [`(${pair(x, heightOfBound(high, plot.y))})`] : [],
  );
  const extras = [
    ...longBars(estimates, colour, plot),
    ...otherMarks(estimates, look, colour, plot),
    ...gapMarks(series, colour, plot),
    ...tagLines(series, plot),
    ...addPlot(`${colour}, upper bound, forget plot`, bounds),
  ];
  const style = [
    colour,
    lineStyle(look),
    ...markOptions(estimates, look),
    ...(series.isFaint ? [`opacity=${OPACITY.faint}`] : []),
    ...(look.isLarge ? ['mark size=3.4pt'] : []),
    ...(points.some(isGap) ? ['unbounded coords=jump'] : []),
    ...(estimates.some(({ y, high = y }) => high > y) ? [errorBars('y')] : []),
    ...(estimates.some(({ xHigh }) => xHigh !== undefined) ? [errorBars('x')] : []),
  ].join(', ');
  if (estimates.length === 0) return [bounds.length > 0 ? `${colour}, upper bound` : style, [], extras];
  const coordinates = points.flatMap((point) => {
    if (isEstimate(point)) return [withErrorBar(point, plot.y)];
    return isGap(point) ? [`(${formatNumber(point.x)},nan)`] : [];
  });
  return [style, coordinates, extras];
}

/** A plot has one mark, at full strength. It is the filled one, unless all the points are hollow. */
function ownMarks(points: readonly Estimate[]): { isHollow: boolean; isOwn: (point: Estimate) => boolean } {
  const isHollow = points.every((point) => point.isHollow);
  return { isHollow, isOwn: (point) => !point.isRough && Boolean(point.isHollow) === isHollow };
}

function markOptions(points: readonly Estimate[], look: TexLook): string[] {
  if (points.length === 0) return [markStyle(look.shape, look.hollow ?? false)];
  const { isHollow, isOwn } = ownMarks(points);
  const stride = markerStride(points.length, look);
  const style = markStyle(look.shape, isHollow);
  if (points.every(isOwn)) return stride > 1 ? [style, `mark repeat=${stride}`] : [style];
  const indices = points.flatMap((point, i) => (isOwn(point) && i % stride === 0 ? [i + 1] : []));
  // An empty list would mark every point. The legend's line has three points, and would take the list too.
  return [
    style,
    `mark indices={${indices.join() || points.length + 1}}`,
    'legend image post style={mark indices={2}}',
  ];
}

/** These are drawn and not plotted, so that the file still lists each curve once. */
function otherMarks(points: readonly Estimate[], look: TexLook, colour: string, axes: Axes): string[] {
  const { isOwn } = ownMarks(points);
  const stride = markerStride(points.length, look);
  const others = points.filter(
    (point, i) => !isOwn(point) && i % stride === 0 && holds(axes.x, point.x) && holds(axes.y, point.y),
  );
  const styleOf = ({ isRough, isHollow = false }: Estimate): string =>
    `[${colour}${isRough ? `, opacity=${OPACITY.rough}` : ''}] plot[only marks, ${markStyle(look.shape, isHollow)}]`;
  return groups(others, styleOf).map(
    ([style, alike]) => `\\draw${style} coordinates {${alike.map(({ x, y }) => at(x, y)).join(' ')}};`,
  );
}

function longBars(points: readonly Estimate[], colour: string, axes: Axes): string[] {
  const [floor] = axes.y.domain;
  return points
    .filter((point) => reachesFarDown(point, axes.y) && point.y > floor)
    .map(({ x, y, low = y }) => `\\draw[${colour}, thin] ${at(x, y)} -- ${at(x, Math.max(low, floor))};`);
}

/** A curve's gaps are crosses in a row of its own at the top. */
function gapMarks(series: Series, colour: string, plot: Plot): string[] {
  const row = plot.series.filter(({ points }) => points.some(isGap)).indexOf(series);
  return series.points
    .filter((point) => isGap(point) && holds(plot.x, point.x))
    .map(
      ({ x }) => `\\node[${colour}, yshift=${-5 * (row + 1)}pt] at ${at(x, plot.y.domain[1])} {$\\times$};`,
    );
}

function lineStyle({ dash, width = 1.9 }: TexLook): string {
  if (dash === null) return 'only marks';
  const inPoints = (length: number): string => `${formatNumber(length * POINTS)}pt`;
  const pattern = dash
    .split(' ')
    .map((length, i) => `${i % 2 === 0 ? 'on' : 'off'} ${inPoints(Number(length))}`);
  return `line width=${inPoints(width)}, ${dash ? `dash pattern=${pattern.join(' ')}` : 'solid'}`;
}

function barsOf(series: Series, colour: string, plot: Plot): Drawn {
  const { points } = series;
  const { width, shift } = barPlace(series, plot.series);
  return [
    `ybar, area legend, bar width=${formatNumber(width)}, bar shift=${formatNumber(shift)}, fill=${colour}, draw=none`,
    points.map(({ x, y }) => `(${pair(x, y ?? 0)})`),
    [],
  ];
}

function addPlot(options: string, coordinates: string[]): string[] {
  if (coordinates.length === 0) return [];
  return [`\\addplot[${options}] coordinates {`, ...coordinates.map((point) => `  ${point}`), '};'];
}

function withErrorBar(point: Estimate, axis: PlotAxis): string {
  const { x, y, low = y, high = y, xLow = x, xHigh = x } = point;
  const above = Number.isFinite(high) && high > y ? high - y : 0;
  const below = low < y && !reachesFarDown(point, axis) ? y - low : 0;
  return `(${pair(x, y)})${above || below || xHigh > xLow ? ` += (${pair(xHigh - x, above)}) -= (${pair(x - xLow, below)})` : ''}`;
}

/** pgfplots computes to about five digits, too few for a bar whose lower end is this small. A plain line is drawn instead. */
function reachesFarDown({ y, low = y }: Estimate, { kind }: PlotAxis): boolean {
  return kind === 'log' ? low < y / 1000 : low === -Infinity;
}

/** A log axis has no zero, and a point very far outside the axes overflows TeX's largest length. */
function isNear(value: number, { kind, domain }: PlotAxis): boolean {
  const [place, low, high] = [value, ...domain].map((each) => (kind === 'log' ? Math.log10(each) : each));
  return Math.abs(place - low) <= 10 * (high - low || 1);
}

const holds = ({ domain: [low, high] }: PlotAxis, value: number): boolean => value >= low && value <= high;
