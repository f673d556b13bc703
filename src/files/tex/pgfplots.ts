import { commentLines } from './commentLines';
import { escapeTex } from './escapeTex';

export interface TexCurve {
  name: string;
  /** #rrggbb */
  colour: string;
  marker: 'circle' | 'square' | 'triangle' | 'diamond' | 'star' | 'cross' | 'none';
  dashed: boolean;
  /** A null value means that only the upper bound `high` is known. */
  points: { x: number; value: number | null; low: number; high: number }[];
}

export interface TexPlot {
  xLabel: string;
  yLabel: string;
  xRange: [number, number];
  /** The bottom of the y axis, whose top is 1. */
  floor: number;
  curves: TexCurve[];
  comments: string[];
}

type Estimate = TexCurve['points'][number] & { value: number };

const MARKS: Record<TexCurve['marker'], string> = {
  circle: '*',
  square: 'square*',
  triangle: 'triangle*',
  diamond: 'diamond*',
  star: 'star',
  cross: '+',
  none: 'none',
};

/** A semilogarithmic `tikzpicture` to `\input`. */
export function pgfplotsPicture(plot: TexPlot): string {
  const [xMin, xMax] = plot.xRange.map(formatNumber);
  return [
    ...commentLines([
      ...plot.comments,
      'Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16} or later.',
    ]),
    '\\begin{tikzpicture}',
    ...plot.curves.map(
      ({ colour }, at) => `\\definecolor{curve${at + 1}}{HTML}{${colour.slice(1).toUpperCase()}}`,
    ),
    '\\begin{semilogyaxis}[',
    `  xlabel={${escapeTex(plot.xLabel)}},`,
    `  ylabel={${escapeTex(plot.yLabel)}},`,
    `  xmin=${xMin}, xmax=${xMax}, ymin=${formatNumber(plot.floor)}, ymax=1,`,
    '  grid=major, grid style={black!10},',
    '  legend pos=outer north east, legend cell align=left, legend style={font=\\footnotesize},',
    '  upper bound/.style={only marks, mark=triangle, mark options={solid, rotate=180}, mark size=3pt},',
    ']',
    ...plot.curves.flatMap((curve, at) => curveLines(curve, `curve${at + 1}`, plot)),
    '\\end{semilogyaxis}',
    '\\end{tikzpicture}',
    '',
  ].join('\n');
}

function curveLines(curve: TexCurve, colour: string, plot: TexPlot): string[] {
  const drawable = curve.points.filter(({ x, value, high }) => isNearAxes(x, value ?? high, plot));
  const estimates = drawable.filter((point): point is Estimate => point.value !== null);
  const bounds = drawable.filter((point) => point.value === null);
  const dash = curve.dashed ? 'dashed' : 'solid';
  const style = `${colour}, thick, ${dash}, mark=${MARKS[curve.marker]}, mark options={solid}`;
  const errorBars = 'error bars/.cd, y dir=both, y explicit, error bar style={solid, thin}, error mark=none';
  return [
    // pgfplots skips an empty plot, which would hand its legend entry to the next curve.
    ...(estimates.length > 0
      ? addPlot(`${style},\n  ${errorBars}`, estimates.map(withErrorBar))
      : [`\\addlegendimage{${bounds.length > 0 ? `${colour}, upper bound` : style}}`]),
    `\\addlegendentry{${escapeTex(curve.name)}}`,
    ...estimates
      .filter((point) => reachesFarDown(point) && point.value > plot.floor)
      .map(({ x, value, low }) => {
        const [top, bottom] = [value, Math.max(low, plot.floor)].map((y) => `(axis cs:${pair(x, y)})`);
        return `\\draw[${colour}, thin] ${top} -- ${bottom};`;
      }),
    ...addPlot(
      `${colour}, upper bound, forget plot`,
      bounds.map(({ x, high }) => `(${pair(x, high)})`),
    ),
  ];
}

function addPlot(options: string, coordinates: string[]): string[] {
  if (coordinates.length === 0) return [];
  return [`\\addplot[${options}] coordinates {`, ...coordinates.map((point) => `  ${point}`), '};'];
}

function withErrorBar(point: Estimate): string {
  const { x, value, low, high } = point;
  const above = Number.isFinite(high) && high > value ? high - value : 0;
  const below = low < value && !reachesFarDown(point) ? value - low : 0;
  return `(${pair(x, value)})${above || below ? ` += (${pair(0, above)}) -= (${pair(0, below)})` : ''}`;
}

/** pgfplots subtracts in about five digits, too few to land on such a lower end: a line stands in for the bar. */
function reachesFarDown({ value, low }: Estimate): boolean {
  return low < value / 1000;
}

/** A log axis has no zero, and a point very far outside the axes overflows TeX's largest length. */
function isNearAxes(x: number, y: number, { xRange: [xMin, xMax], floor }: TexPlot): boolean {
  return Math.abs(x - xMin) <= 10 * Math.max(xMax - xMin, 1) && y > floor * 1e-20 && y < 1e20;
}

function pair(x: number, y: number): string {
  return `${formatNumber(x)},${formatNumber(y)}`;
}

function formatNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}
