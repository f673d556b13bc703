import { isListed, type PlotAxis, type PlotData } from '../plots/plot';
import { commentLines } from './commentLines';
import { formatNumber } from './coordinates';
import { escapeTex } from './escapeTex';
import { seriesLines, type TexLook } from './pgfplotsSeries';
import { declareMarks } from './plotMarks';
import { typeset } from './typeset';

export interface TexPlot extends PlotData<TexLook> {
  /** Of the whole picture, in inches. */
  width: number;
  /** Of the axes alone. */
  height: number;
  /** Markup, or empty for none. */
  caption: string;
  comments: readonly string[];
}

/** In inches: what the labels take beside the axes, a legend's sample, and a wide character of its type. */
const [LABELS, SAMPLE, CHARACTER] = [0.87, 0.4, 0.062];

/** A y label wraps once it is longer than its axis by this much. */
const LABEL_OVERHANG = 0.2;

/** A `tikzpicture` to `\input`. */
export function pgfplotsPicture(plot: TexPlot): string {
  const { x, y, series, width, height, caption } = plot;
  const names = series.filter(isListed).map(({ name }) => name.replaceAll(/[$_]/g, ''));
  const entryWidth = SAMPLE + CHARACTER * Math.max(0, ...names.map((name) => name.length));
  const columns = Math.max(1, Math.floor(width / entryWidth));
  const environment = { '': 'axis', x: 'semilogxaxis', y: 'semilogyaxis', xy: 'loglogaxis' }[
    `${x.kind === 'log' ? 'x' : ''}${y.kind === 'log' ? 'y' : ''}` as const
  ];
  return [
    ...commentLines([
      ...plot.comments,
      'Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16} or later.',
    ]),
    '\\begin{tikzpicture}[font=\\small]',
    ...series.map(
      ({ look }, at) => `\\definecolor{curve${at + 1}}{HTML}{${look.colour.slice(1).toUpperCase()}}`,
    ),
    ...declareMarks(series.map(({ look }) => look.shape)),
    `\\begin{${environment}}[`,
    `  scale only axis, width=${formatNumber(width - LABELS)}in, height=${formatNumber(height)}in,`,
    ...axisOptions('x', x),
    ...axisOptions('y', y),
    `  ylabel style={text width=${formatNumber(height + LABEL_OVERHANG)}in, align=flush center},`,
    ...(series.some(({ kind }) => kind && kind !== 'region')
      ? ['  axis on top,']
      : ['  grid=major, grid style={black!10},']),
    `  legend columns=${columns}, legend cell align=left,`,
    '  legend style={at={(0.5,0)}, anchor=north, xshift=-0.25in, yshift=-0.45in, draw=none, font=\\footnotesize,',
    '    /tikz/every even column/.append style={column sep=0.6em}},',
    ...(entryWidth > width - SAMPLE
      ? [
          `  legend style={nodes={text width=${formatNumber(width - LABELS)}in, text depth=, align=flush left}},`,
        ]
      : []),
    '  upper bound/.style={only marks, mark=triangle, mark options={solid, rotate=180}, mark size=3pt},',
    ']',
    ...series.flatMap((each, at) => seriesLines(each, `curve${at + 1}`, { ...plot, width: width - LABELS })),
    `\\end{${environment}}`,
    ...(caption
      ? [
          `\\node[below right, inner xsep=0pt, align=flush left, text width=${formatNumber(width - 0.1)}in, font=\\footnotesize]`,
          `  at (current bounding box.south west) {${typeset(caption).replaceAll(' = ', '~=~')}};`,
        ]
      : []),
    '\\end{tikzpicture}',
    '',
  ].join('\n');
}

const MOST_TICKS = 10;

function axisOptions(
  name: 'x' | 'y',
  { label, domain: [low, high], kind, ticks, tickNames }: PlotAxis,
): string[] {
  const options = [`${name}min=${formatNumber(low)}`, `${name}max=${formatNumber(high)}`];
  if (ticks && tickNames)
    return [
      `  ${options.join(', ')}, ${name}tick={${ticks.join()}}, ${name}ticklabels={${tickNames.map(escapeTex).join()}},`,
    ];
  if (ticks) {
    const kept = ticks.filter((_, i) => i % Math.ceil(ticks.length / MOST_TICKS) === 0);
    const list = `{${kept.map(formatNumber).join()}}`;
    // A log axis would write each as a power of ten.
    options.push(`${name}tick=${list}`, ...(kind === 'log' ? [`${name}ticklabels=${list}`] : []));
  } else if (kind === 'whole' && high - low < MOST_TICKS) options.push(`${name}tick distance=1`);
  if (kind !== 'log')
    options.push(
      `scaled ${name} ticks=false`,
      `${name}ticklabel style={/pgf/number format/.cd, ${high - low < 0.01 ? 'std=-2:5' : 'fixed'}, precision=4}`,
    );
  return [`  ${name}label={${typeset(label)}},`, `  ${options.join(', ')},`];
}
