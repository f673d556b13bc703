import type { Design } from '../model/schemes/design';
import type { BoundedPoint } from '../runs/point';
import type { Settings } from '../settings/settings';
import { asUserText, flatten, toCsv } from './csv';
import { boundColumn, pointRow, settingsReport } from './reports';

interface CurveRows {
  name: string;
  settings: Settings;
  design: Design;
  points: readonly BoundedPoint[];
}

/** Names are made distinct, since a reader groups by them. */
export function distinctNames(curves: readonly { name: string }[]): string[] {
  return curves.map(({ name }, i) => {
    const namesakes = curves.slice(0, i).filter((other) => other.name === name).length;
    return asUserText(namesakes > 0 ? `${name} (${namesakes + 1})` : name);
  });
}

/** The columns of `simulate --csv`, between a name and a link. */
export function curvesCsv(curves: readonly CurveRows[], link: string): string {
  const names = distinctNames(curves);
  return toCsv(
    curves.flatMap(({ settings, design, points }, i) => {
      const { rate = null, power = null, ebn0 = null, ...others } = settingsReport(settings);
      const shared = flatten({
        rate: design.rate,
        power: design.power,
        settings: { ...others, rate, power, ebn0 },
        link,
      });
      return points.map((point) => ({
        curve: names[i],
        ...pointRow(point),
        ...shared,
        ...boundColumn(point),
      }));
    }),
  );
}
