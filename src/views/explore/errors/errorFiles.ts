import type { ErrorSeries } from '../../../charts/ErrorChart';
import { fixed, scientific } from '../../../charts/format';
import { plainName } from '../../../charts/layOutLegend';
import type { FigureResult } from '../../../runs/errorFigure';
import { withUnionBound } from '../../../runs/simulateCurve';
import { scheduler } from '../../../state/browserScheduler';
import { onDemand } from '../../../state/onDemand';
import type { Table } from '../../shell/DataTable';
import type { FileFormat } from '../../shell/exportable';
import type { PlottedCurve } from './plotted';

const loadCsv = onDemand(() => import('../../../files/curvesCsv'));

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

export function errorFormats(curves: readonly PlottedCurve[], figure: FigureResult | null): FileFormat[] {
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
  return simulated.length > 0 ? [csv] : [];
}
