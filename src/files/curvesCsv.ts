import type { Design } from '../model/schemes/design';
import type { Metric } from '../model/statistics/estimate';
import { valueAt, type Samples } from '../model/statistics/samples';
import type { BoundedPoint } from '../runs/point';
import { keysOf } from '../settings/keyTable';
import { bitsPerSymbolOf } from '../settings/rates';
import { settingTable, type Settings } from '../settings/settings';
import { asUserText, flatten, requireRows, toCsv, type CsvRow } from './csv';
import { pointRow, settingsReport } from './reports';

/** A curve of the error plot: a simulated one, or the bare points of an overlay or of what ARQ leaves. */
export type DrawnCurve = { name: string } & (
  | { points: readonly { x: number; y: number | null }[] }
  | {
      settings: Settings;
      design: Design;
      simulated: readonly BoundedPoint[];
      formulas: readonly { id: string; points: Samples }[];
    }
);

interface Plot {
  metric: Metric;
  settings: Settings;
  link: string;
}

/** Every file has a column for each setting. */
const NO_SETTINGS = Object.fromEntries(keysOf(settingTable).map((name) => [name, null]));

/** Names are made distinct, since a reader groups by them. */
export function distinctNames(curves: readonly { name: string }[]): string[] {
  return curves.map(({ name }, i) => {
    const namesakes = curves.slice(0, i).filter((other) => other.name === name).length;
    return asUserText(namesakes > 0 ? `${name} (${namesakes + 1})` : name);
  });
}

/** The columns of `simulate --csv` between a name and a link, and last what the plot draws at each point. */
export function curvesCsv(curves: readonly DrawnCurve[], { metric, settings: plot, link }: Plot): string {
  const names = distinctNames(curves);
  const drawn = `drawn_${metric}`;
  // Bare points against the SNR per symbol need a rate to be read back by.
  const axis: CsvRow =
    plot.energy === 'symbol' ? { rate: bitsPerSymbolOf(plot), settings_energy: plot.energy } : {};
  const rows = curves.flatMap((curve, i): CsvRow[] => {
    if ('points' in curve)
      return curve.points.map(({ x, y }) => ({
        curve: names[i],
        ebn0: x,
        ...axis,
        settings_noise: plot.noise,
        link,
        [drawn]: y,
      }));
    const { settings, design, simulated, formulas } = curve;
    const shared = flatten({
      rate: design.rate,
      power: design.power,
      settings: { ...NO_SETTINGS, ...settingsReport(settings) },
      link,
    });
    return simulated.map((point) => ({
      curve: names[i],
      ...pointRow(point),
      ...shared,
      [drawn]: point[metric]?.value ?? null,
      ...Object.fromEntries(formulas.map(({ id, points }) => [id, valueAt(points, point.ebn0)])),
    }));
  });
  return toCsv(requireRows(rows));
}
