import { plain } from '../../settings/describe';
import { asUserText, requireRows, toCsv, type CsvRow } from '../csv';
import type { PlotData } from './plot';

/** One row for each point, under the axes' own labels. The first row also has the columns of `origin`. */
export function plotCsv({ x, y, series }: PlotData<unknown>, origin: CsvRow): string {
  const rows = series
    .filter(({ kind }) => kind !== 'region')
    .flatMap(({ name, isUserText, points }) =>
      points.map((point): CsvRow => {
        // An axis with no label only sets bars apart.
        const place = { [plain(x.label)]: point.x, ...(y.label && { [plain(y.label)]: point.y }) };

        return {
          curve: isUserText ? asUserText(name) : plain(name),
          ...place,
          ...(point.box && { from: point.box.x[0], to: point.box.x[1] }),
          ...(point.box?.text !== undefined && { label: point.box.text.replace('−', '-') }),
          ...(point.high !== undefined && { low: point.low ?? null, high: point.high }),
          ...(point.xHigh !== undefined && { x_low: point.xLow ?? null, x_high: point.xHigh }),
          ...(point.isRough !== undefined && { rough: point.isRough }),
        };
      }),
    );
  const blank = Object.fromEntries(
    requireRows(rows)
      .flatMap(Object.keys)
      .map((column) => [column, null]),
  );
  return toCsv([{ ...blank, ...rows.at(0), ...origin }, ...rows.slice(1)]);
}
