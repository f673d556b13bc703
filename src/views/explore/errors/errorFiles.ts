import { color } from 'd3';
import type { ErrorSeries } from '../../../charts/ErrorChart';
import { fixed, scientific } from '../../../charts/format';
import { plainName } from '../../../charts/layOutLegend';
import { plain } from '../../../charts/Maths';
import type { FigureResult } from '../../../runs/errorFigure';
import { withUnionBound } from '../../../runs/simulateCurve';
import type { Scene } from '../../../settings/permalink';
import { scheduler } from '../../../state/browserScheduler';
import { onDemand } from '../../../state/onDemand';
import type { Table } from '../../shell/DataTable';
import type { FileFormat } from '../../shell/exportable';
import { ebN0Label, METRIC_NAMES } from './names';
import type { PlottedCurve } from './plotted';

const loadCsv = onDemand(() => import('../../../files/curvesCsv'));
const loadPgfplots = onDemand(() => import('../../../files/tex/pgfplots'));

export function errorTable(series: readonly ErrorSeries[]): Table {
  return {
    columns: ['Curve', 'Eb/N0', 'Value', '95% interval', 'Method'],
    rows: series.flatMap((each) =>
      each.points.map(({ x, value, low, high, lines }) => [
        plainName(each),
        fixed(x),
        value === null ? 'no errors' : scientific(value, 3),
        each.rate === null ? '' : `${scientific(low)} to ${scientific(high)}`,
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
  series: readonly ErrorSeries[],
  { settings, display }: Scene,
  xRange: readonly [number, number],
): FileFormat[] {
  const simulated = curves.flatMap((plotted) => {
    const points = figure?.curves.get(plotted.curve.key)?.points ?? [];
    return points.length > 0 ? [{ ...plotted, name: plainName(plotted), points }] : [];
  });
  const csv: FileFormat = {
    name: 'CSV',
    extension: 'csv',
    async make({ link }) {
      const { signal } = new AbortController();
      const bounded = simulated.map(async (each) => ({
        ...each,
        points: await withUnionBound(scheduler, each.curve, each.points, signal),
      }));
      return (await loadCsv()).curvesCsv(await Promise.all(bounded), link);
    },
  };
  const pgfplots: FileFormat = {
    name: 'pgfplots',
    extension: 'tex',
    make: async ({ notes }) =>
      (await loadPgfplots()).pgfplotsPicture({
        xLabel: plain(ebN0Label(settings.noise)).replaceAll('_', ''),
        yLabel: METRIC_NAMES[display.metric],
        xRange: [...xRange],
        floor: display.floor,
        curves: series.map((each) => ({
          name: plainName(each),
          colour: printColour(each.look.colour),
          marker: each.look.shape ?? 'none',
          dashed: Boolean(each.look.dash),
          points: [...each.points],
        })),
        comments: [...notes],
      }),
  };
  return simulated.length > 0 ? [csv, pgfplots] : [pgfplots];
}
