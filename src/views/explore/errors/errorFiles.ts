import { plainName } from '../../../charts/legendNames';
import type { DrawnCurve } from '../../../files/curvesCsv';
import type { FigureResult } from '../../../runs/errorFigure';
import { withUnionBound } from '../../../runs/simulateCurve';
import type { Display } from '../../../settings/display';
import { fixed, scientific } from '../../../settings/format';
import type { Settings } from '../../../settings/settings';
import { resultCache } from '../../../state/browserCache';
import { onDemand } from '../../../state/onDemand';
import type { Table } from '../../shell/DataTable';
import type { FileFormat } from '../../shell/exportable';
import type { ErrorSeries } from './errorPlot';

const loadCsv = onDemand(() => import('../../../files/curvesCsv'));

export function errorTable(series: readonly ErrorSeries[]): Table {
  return {
    columns: ['Curve', 'Eb/N0', 'Value', '95% interval', 'Method'],
    rows: series.flatMap((each) =>
      each.points.map(({ x, y, low, high, isRough, lines }) => [
        plainName(each),
        fixed(x),
        y === null ? 'no errors' : (isRough ? '≈ ' : '') + scientific(y, 3),
        each.rate === null ? '' : `${scientific(low)} to ${scientific(high)}`,
        lines().at(-1) ?? '',
      ]),
    ),
  };
}

/** All that is drawn. A simulated curve brings its other error rates and its settings too. */
export function errorCsv(
  series: readonly ErrorSeries[],
  figure: FigureResult | null,
  { metric }: Display,
  noise: Settings['noise'],
): FileFormat {
  async function rowsOf(each: ErrorSeries): Promise<DrawnCurve> {
    const { source, points, formulas } = each;
    const name = plainName(each);
    if (!source || each.metric !== metric) return { name, points };
    const { signal } = new AbortController();
    const simulated = figure?.curves.get(source.curve.key)?.points ?? [];
    return {
      name,
      ...source,
      simulated: await withUnionBound(resultCache, source.curve, simulated, signal),
      formulas: formulas.filter(({ id }) => id !== 'union'),
    };
  }
  return {
    name: 'CSV',
    extension: 'csv',
    make: async ({ link }) =>
      (await loadCsv()).curvesCsv(await Promise.all(series.map(rowsOf)), { metric, noise, link }),
  };
}
