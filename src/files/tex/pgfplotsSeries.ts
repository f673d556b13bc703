import type { PlotAxis, PlotData, PlotPoint, PlotSeries } from '../plots/plot';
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
  shade?: number;
}

type Plot = PlotData<TexLook> & Axes;
type Series = PlotSeries<TexLook>;
type Estimate = PlotPoint & { y: number };

/** Points to a unit of the figure on the screen. */
const POINTS = 0.5;
/** Above this many, markers would hide their line. */
const MOST_MARKERS = 25;
const ERROR_BARS =
  '\n  error bars/.cd, y dir=both, y explicit, error bar style={solid, thin}, error mark=none';

export function seriesLines(series: Series, colour: string, plot: Plot): string[] {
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

const isGap = ({ y, high }: PlotPoint): boolean => y === null && high === undefined;
const isEstimate = (point: PlotPoint): point is Estimate => point.y !== null;

function curveOf(series: Series, colour: string, plot: Plot): Drawn {
  const { look } = series;
  const points: PlotPoint[] = series.points
    .filter(
      (point) => isNear(point.x, plot.x) && (isGap(point) || isNear(point.y ?? point.high ?? NaN, plot.y)),
    )
    .map((point) => ({ ...point, isHollow: point.isHollow ?? look.hollow }));
  const estimates = points.filter(isEstimate);
  const bounds = points.flatMap(({ x, y, high }) =>
    y === null && high !== undefined ? [`(${pair(x, high)})`] : [],
  );
  const extras = [
    ...longBars(estimates, colour, plot),
    ...hollowMarks(estimates, look, colour, plot),
    ...gapMarks(series, colour, plot),
    ...tagLines(series, plot),
    ...addPlot(`${colour}, upper bound, forget plot`, bounds),
  ];
  const style = [
    colour,
    lineStyle(look),
    ...markOptions(estimates, look),
    ...(series.isLarge ? ['mark size=3.4pt'] : []),
    ...(points.some(isGap) ? ['unbounded coords=jump'] : []),
    ...(estimates.some(({ y, high = y }) => high > y) ? [ERROR_BARS] : []),
  ].join(', ');
  if (estimates.length === 0) return [bounds.length > 0 ? `${colour}, upper bound` : style, [], extras];
  const coordinates = points.flatMap((point) => {
    if (isEstimate(point)) return [withErrorBar(point, plot.y)];
    return isGap(point) ? [`(${formatNumber(point.x)},nan)`] : [];
  });
  return [style, coordinates, extras];
}

const isMixed = (points: readonly Estimate[]): boolean =>
  points.some(({ isHollow }) => isHollow) && points.some(({ isHollow }) => !isHollow);

/** A plot has one mark. Where the points have two, it marks the filled ones. */
function markOptions(points: readonly Estimate[], { shape, dash, hollow }: TexLook): string[] {
  if (isMixed(points)) {
    const filled = points.flatMap(({ isHollow }, i) => (isHollow ? [] : [i + 1]));
    return [markStyle(shape, false), `mark indices={${filled.join()}}`];
  }
  const isCrowded = dash !== null && points.length > MOST_MARKERS;
  return [
    markStyle(shape, points.at(0)?.isHollow ?? hollow ?? false),
    ...(isCrowded ? [`mark repeat=${Math.ceil(points.length / 10)}`] : []),
  ];
}

/** These are drawn and not plotted, so that the file still lists each curve once. */
function hollowMarks(points: readonly Estimate[], { shape }: TexLook, colour: string, axes: Axes): string[] {
  const places = points
    .filter(({ x, y, isHollow }) => isHollow && holds(axes.x, x) && holds(axes.y, y))
    .map(({ x, y }) => at(x, y));
  if (!isMixed(points) || places.length === 0) return [];
  return [`\\draw[${colour}] plot[only marks, ${markStyle(shape, true)}] coordinates {${places.join(' ')}};`];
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

/** The series of bars stand side by side at each x. */
function barsOf(series: Series, colour: string, plot: Plot): Drawn {
  const { points } = series;
  const all = plot.series.filter(({ kind }) => kind === 'bars');
  const gap = Math.min(2, ...points.slice(1).map(({ x }, i) => x - points[i].x));
  const width = (0.8 * gap) / all.length;
  const shift = width * (all.indexOf(series) - (all.length - 1) / 2);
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
  const { x, y, low = y, high = y } = point;
  const above = Number.isFinite(high) && high > y ? high - y : 0;
  const below = low < y && !reachesFarDown(point, axis) ? y - low : 0;
  return `(${pair(x, y)})${above || below ? ` += (${pair(0, above)}) -= (${pair(0, below)})` : ''}`;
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
