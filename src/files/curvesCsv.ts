import type { Design } from '../model/schemes/design';
import type { PairClass } from '../model/theory/pairSpectrum';
import type { Point } from '../runs/point';
import type { Settings } from '../settings/settings';
import { asUserText, flatten, toCsv } from './csv';
import { pointReports, pointRow, settingsReport } from './reports';

export interface SimulatedCurve {
  name: string;
  settings: Settings;
  design: Design;
  points: readonly Point[];
  pairs: readonly PairClass[] | null;
}

/** The columns of `simulate --csv`, between a name and a link. Names are made distinct: a reader groups by them. */
export function curvesCsv(curves: readonly SimulatedCurve[], link: string): string {
  return toCsv(
    curves.flatMap(({ name, settings, design, points, pairs }, i) => {
      const namesakes = curves.slice(0, i).filter((other) => other.name === name).length;
      const { rate = null, power = null, ebn0 = null, ...others } = settingsReport(settings);
      const shared = flatten({
        rate: design.rate,
        power: design.power,
        settings: { ...others, rate, power, ebn0 },
        link,
      });
      return pointReports(settings, design, points, pairs).map((point) => ({
        curve: asUserText(namesakes > 0 ? `${name} (${namesakes + 1})` : name),
        ...pointRow(point),
        ...shared,
      }));
    }),
  );
}
