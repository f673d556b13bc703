import type { SimulatedCurve } from '../../../files/errorPlotCsv';
import type { FigureResult } from '../../../runs/errorFigure';
import type { FigureCurve } from '../../../runs/figureCurves';
import { withUnionBound } from '../../../runs/simulateCurve';
import { plainName } from '../../../settings/describe';
import { fixed, scientific } from '../../../settings/format';
import { onAxis } from '../../../settings/metricNames';
import type { Scene } from '../../../settings/permalink';
import type { Settings } from '../../../settings/settings';
import { resultCache } from '../../../state/browserCache';
import { onDemand } from '../../../state/onDemand';
import type { Table } from '../../shell/DataTable';
import type { FileFormat } from '../../shell/exportable';
import type { ErrorSeries } from './errorPlot';

const loadCsv = onDemand(() => import('../../../files/errorPlotCsv'));

export function errorTable(series: readonly ErrorSeries[], settings: Settings): Table {
  return {
    columns: ['Curve', onAxis('Eb/N0', settings), 'Value', '95% interval', 'Method'],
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

export function errorCsv(
  curves: readonly FigureCurve[],
  figure: FigureResult | null,
  scene: Scene,
): FileFormat {
  async function simulated(curve: FigureCurve): Promise<SimulatedCurve> {
    const { points = [], formulas = {} } = figure?.curves.get(curve.curve.key) ?? {};
    const { signal } = new AbortController();
    return { ...curve, formulas, points: await withUnionBound(resultCache, curve.curve, points, signal) };
  }
  return {
    name: 'CSV',
    extension: 'csv',
    make: async ({ link }) =>
      (await loadCsv()).errorPlotCsv(await Promise.all(curves.map(simulated)), scene, link),
  };
}
