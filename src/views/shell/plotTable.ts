import { switchedOn, type PlotContent } from '../../charts/drawing';
import { flatText, plainName } from '../../settings/describe';
import { significant } from '../../settings/format';
import type { Table } from './DataTable';

/** A plot's points, under its axes' own labels. */
export function plotTable({ x, y, series }: PlotContent): Table {
  return {
    columns: ['Series', flatText(x.label), flatText(y.label)],
    rows: switchedOn(series)
      .filter(({ kind }) => kind !== 'region')
      .flatMap((each) =>
        each.points.map((point) => [
          plainName(each),
          significant(point.x, 5),
          point.y === null ? '' : significant(point.y, 5),
        ]),
      ),
  };
}
