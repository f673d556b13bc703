import { color } from 'd3';
import { fixed, scientific } from '../../../charts/format';
import { plainName } from '../../../charts/layOutLegend';
import { plain } from '../../../charts/Maths';
import type { FigureResult } from '../../../runs/errorFigure';
import type { Scene } from '../../../settings/permalink';
import type { Table } from '../../shell/DataTable';
import type { FileFormat } from '../../shell/exportable';
import { ebN0Label, METRIC_NAMES } from './names';
import type { PlottedCurve } from './plotted';
import type { Trace } from './traces';

export function errorTable(traces: readonly Trace[]): Table {
  return {
    columns: ['Curve', 'Eb/N0', 'Value', '95% interval', 'Method'],
    rows: traces.flatMap((trace) =>
      trace.points.map(({ x, value, low, high, lines }) => [
        plainName(trace),
        fixed(x),
        value === null ? 'no errors' : scientific(value, 3),
        trace.isUserText ? '' : `${scientific(low)} to ${scientific(high)}`,
        lines().at(-1) ?? '',
      ]),
    ),
  };
}

/** Paper is white, so the light theme's colours are taken whatever the screen shows. */
function printColour(name: string): string {
  const sample = Object.assign(document.createElement('i'), { className: 'light' });
  document.body.append(sample);
  const colour = getComputedStyle(sample).getPropertyValue(`--${name}`);
  sample.remove();
  return color(colour)?.formatHex() ?? '#000000';
}

export function errorFormats(
  curves: readonly PlottedCurve[],
  figure: FigureResult | null,
  traces: readonly Trace[],
  { settings, display }: Scene,
  xRange: readonly [number, number],
): FileFormat[] {
  const simulated = curves.flatMap((plotted) => {
    const result = figure?.curves.get(plotted.curve.key);
    return result?.points.length
      ? [
          {
            ...plotted,
            name: plain(plotted.name),
            points: result.points,
            pairs: result.pairsAreExact ? result.pairs : null,
          },
        ]
      : [];
  });
  const csv: FileFormat = {
    name: 'CSV',
    extension: 'csv',
    make: async ({ link }) => (await import('../../../files/curvesCsv')).curvesCsv(simulated, link),
  };
  const pgfplots: FileFormat = {
    name: 'pgfplots',
    extension: 'tex',
    make: async ({ notes }) =>
      (await import('../../../files/tex/pgfplots')).pgfplotsPicture({
        xLabel: plain(ebN0Label(settings.noise)).replaceAll('_', ''),
        yLabel: METRIC_NAMES[display.metric],
        xRange: [...xRange],
        floor: display.floor,
        curves: traces.map((trace) => ({
          name: plainName(trace),
          colour: printColour(trace.look.colour),
          marker: trace.look.shape ?? 'none',
          dashed: Boolean(trace.look.dash),
          points: [...trace.points],
        })),
        comments: [...notes],
      }),
  };
  return simulated.length > 0 ? [csv, pgfplots] : [pgfplots];
}
