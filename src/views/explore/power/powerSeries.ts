import { plainName } from '../../../charts/legendNames';
import { schemeLooks, type Look } from '../../../charts/looks';
import type { PowerSeries } from '../../../charts/PowerChart';
import { achievedPoints, type PowerCurves, type PowerProblem } from '../../../model/schemes/powerCurves';
import { schemes } from '../../../model/schemes/schemes';
import { designOf } from '../../../settings/feasibility';
import { fixed } from '../../../settings/format';
import { withColours, type Pin } from '../../../settings/pins';
import { attempt, Refusal } from '../../../settings/refusal';
import type { Settings } from '../../../settings/settings';
import type { Table } from '../../shell/DataTable';
import { pinLabel } from '../pinLabel';

export const OPTIMUM_LOOK: Look = { colour: 'ee-hssk', shape: null, dash: '', width: 2.4 };
export const UNLIMITED_LOOK: Look = { colour: 'muted', shape: null, dash: '', width: 1 };

/** The thin lines first, so that the chosen optimum is drawn over them. */
export function optimumSeries({ limited, unlimited }: PowerCurves, rfChains: number): PowerSeries[] {
  return [
    ...unlimited.map(({ minDistance, points }) => ({
      name: `Optimum, $d_min$ = ${minDistance}, $M$ = $N_T$`,
      tag: `$d_min$ = ${minDistance}`,
      look: UNLIMITED_LOOK,
      points,
    })),
    { name: `Optimum, $M$ = ${rfChains}`, look: OPTIMUM_LOOK, points: limited },
  ];
}

/** The schemes of the paper's power figure. The lowest marker is hollow, so that those on top of it show. */
export function schemeSeries(problem: PowerProblem, greatestRate: number): PowerSeries[] {
  return (['gssk', 'hssk', 'ee-hssk'] as const).map((scheme, layer) => ({
    name: schemes[scheme].name,
    look: { ...schemeLooks[scheme], dash: null, hollow: layer === 0 },
    points: achievedPoints(scheme, problem, greatestRate),
  }));
}

/** The pins that have a place here. A power that counts antennas says nothing of QAM points, nor theirs of it. */
export function pinSeries(pins: readonly Pin[], view: Settings, isOnOff: boolean): PowerSeries[] {
  return withColours(pins).flatMap((pin) => {
    const design = pin.hidden ? null : attempt(() => designOf(pin.settings));
    if (!design || design instanceof Refusal || design.isOnOff !== isOnOff) return [];
    const { name, isUserText, look } = pinLabel(pin, view);
    return [{ name, isUserText, look: { ...look, dash: null }, points: [design], isLarge: true }];
  });
}

export function powerTable(series: readonly PowerSeries[]): Table {
  return {
    columns: ['Series', 'Rate', 'Power'],
    rows: series
      .toReversed()
      .flatMap((each) =>
        each.points.map((point) => [plainName(each), fixed(point.rate, 4), fixed(point.power, 4)]),
      ),
  };
}
