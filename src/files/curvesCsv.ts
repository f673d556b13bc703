import type { Design } from '../model/schemes/design';
import type { BoundedPoint } from '../runs/simulateCurve';
import type { Settings } from '../settings/settings';
import { asUserText, flatten, toCsv } from './csv';
import { boundColumn, pointRow, settingsReport } from './reports';

interface CurveRows {
  name: string;
  settings: Settings;
  design: Design;
  points: readonly BoundedPoint[];
}

/** The columns of `simulate --csv`, between a name and a link. Names are made distinct: a reader groups by them. */
export function curvesCsv(curves: readonly CurveRows[], link: string): string {
  return toCsv(
    curves.flatMap(({ name, settings, design, points }, i) => {
      const namesakes = curves.slice(0, i).filter((other) => other.name === name).length;
      const { rate = null, power = null, ebn0 = null, ...others } = settingsReport(settings);
      const shared = flatten({
        rate: design.rate,
        power: design.power,
        settings: { ...others, rate, power, ebn0 },
        link,
      });
      return points.map((point) => ({
        curve: asUserText(namesakes > 0 ? `${name} (${namesakes + 1})` : name),
        ...pointRow(point),
        ...shared,
        ...boundColumn(point),
      }));
    }),
  );
}
