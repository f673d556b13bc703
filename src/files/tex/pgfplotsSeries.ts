import type { PlotAxis, PlotData, PlotPoint, PlotSeries } from '../plots/plot';
import { at, formatNumber, pair, type Axes } from './coordinates';
import { escapeTex } from './escapeTex';
import { cellLines } from './pgfplotsCells';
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
}

type Plot = PlotData<TexLook> & Axes;
type Series = PlotSeries<TexLook>;
type Estimate = PlotPoint & { y: number };

/** Points to a unit of the figure on the screen. */
const POINTS = 0.5;
/** Above this many, markers would hide their line. */
const MOST_MARKERS = 25;

export function seriesLines(series: Series, colour: string, plot: Plot): string[] {
  if (series.kind === 'cells') return cellLines(series.points, colour, plot);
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

type Drawn = [style: string, coordinates: string[], extras: string[]];

function curveOf({ look, points }: Series, colour: string, plot: Plot): Drawn {
  const isGap = ({ y, high }: PlotPoint): boolean => y === null && high === undefined;
  const drawable = points.filter(
    (point) => isGap(point) || (isNear(point.x, plot.x) && isNear(point.y ?? point.high ?? NaN, plot.y)),
  );
  const estimates = drawable.filter((point): point is Estimate => point.y !== null);
  const bounds = drawable.flatMap(({ x, y, high }) =>
    y === null && high !== undefined ? [pair(x, high)] : [],
  );
  const isHollow = (point: PlotPoint): boolean => point.isHollow ?? look.hollow ?? false;
  const isMixed = estimates.some(isHollow) && !estimates.every(isHollow);
  const allHollow = estimates.length > 0 ? estimates.every(isHollow) : (look.hollow ?? false);
  const filledAt = estimates.flatMap((point, i) => (isHollow(point) ? [] : [i + 1]));
  const options = [
    colour,
    lineStyle(look),
    markStyle(look.shape, allHollow),
    ...(isMixed ? [`mark indices={${filledAt.join()}}`] : []),
    ...(!isMixed && look.dash !== null && estimates.length > MOST_MARKERS
      ? [`mark repeat=${Math.ceil(estimates.length / 10)}`]
      : []),
    ...(drawable.some(isGap) ? ['unbounded coords=jump'] : []),
    ...(estimates.some(({ y, high = y }) => high > y)
      ? ['\n  error bars/.cd, y dir=both, y explicit, error bar style={solid, thin}, error mark=none']
      : []),
  ];
  const coordinates = drawable.flatMap(({ y, ...point }) => {
    if (y !== null) return [withErrorBar({ ...point, y }, plot.y)];
    return point.high === undefined ? [`(${formatNumber(point.x)},nan)`] : [];
  });
  const [floor] = plot.y.domain;
  const isWithin = ({ x, y }: Estimate): boolean => holds(plot.x, x) && holds(plot.y, y);
  const extras = [
    ...estimates
      .filter((point) => reachesFarDown(point, plot.y) && point.y > floor)
      .map(({ x, y, low = y }) => `\\draw[${colour}, thin] ${at(x, y)} -- ${at(x, Math.max(low, floor))};`),
    // These are drawn and not plotted, so that the file still lists each curve once.
    ...(isMixed ? [markStyle(look.shape, true)] : []).map((mark) => {
      const places = estimates
        .filter((point) => isHollow(point) && isWithin(point))
        .map(({ x, y }) => at(x, y));
      return `\\draw[${colour}, thin] plot[only marks, ${mark}] coordinates {${places.join(' ')}};`;
    }),
    ...addPlot(
      `${colour}, upper bound, forget plot`,
      bounds.map((bound) => `(${bound})`),
    ),
  ];
  if (estimates.length > 0) return [options.join(', '), coordinates, extras];
  return [bounds.length > 0 ? `${colour}, upper bound` : options.join(', '), [], extras];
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

/** pgfplots subtracts in about five digits, too few to land on such a lower end: a line stands in for the bar. */
function reachesFarDown({ y, low = y }: Estimate, { kind }: PlotAxis): boolean {
  return kind === 'log' ? low < y / 1000 : low === -Infinity;
}

/** A log axis has no zero, and a point very far outside the axes overflows TeX's largest length. */
function isNear(value: number, { kind, domain }: PlotAxis): boolean {
  const [place, low, high] = [value, ...domain].map((each) => (kind === 'log' ? Math.log10(each) : each));
  return Math.abs(place - low) <= 10 * (high - low || 1);
}

const holds = ({ domain: [low, high] }: PlotAxis, value: number): boolean => value >= low && value <= high;
