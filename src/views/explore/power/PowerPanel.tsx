import { use, useMemo, type ReactNode } from 'react';
import { bitsText, brief, fixed } from '../../../charts/format';
import { plainName } from '../../../charts/layOutLegend';
import { schemeLooks } from '../../../charts/looks';
import { PowerChart } from '../../../charts/PowerChart';
import { paperCode } from '../../../model/codes/lexicode';
import { ifFeasible } from '../../../model/infeasible';
import type { Design } from '../../../model/schemes/design';
import { leastPowerUpTo, powerCurves } from '../../../model/schemes/powerCurves';
import { solveShaping } from '../../../model/schemes/solveShaping';
import type { RatePower } from '../../../model/shaping/frontier';
import type { Pin } from '../../../settings/pins';
import { targetRateOf } from '../../../settings/rates';
import type { Fix } from '../../../settings/refusal';
import type { Settings } from '../../../settings/settings';
import { schemeSpecOf } from '../../../settings/specs';
import { useHeld } from '../../../state/useHeld';
import { RATE_STEP } from '../../controls/DesignSliders';
import { Panel, PanelSlot } from '../../shell/Panel';
import { OPTIMUM_LOOK, optimumSeries, pinSeries, schemeSeries, UNLIMITED_LOOK } from './powerSeries';
import { mappingLegend, useMappings } from './useMappings';

interface Props {
  settings: Settings;
  /** The settings whose target the ring marks, where that is out of reach and `settings` fall short of it. */
  asked?: Settings;
  design: Design | null;
  pins?: readonly Pin[];
  onChange: (change: Fix) => void;
}

const snap = (value: number): number =>
  Math.max(1, Number((Math.round(value / RATE_STEP) * RATE_STEP).toFixed(2)));

export function PowerPanel({ settings, asked = settings, design, pins = [], onChange }: Props): ReactNode {
  const spec = useMemo(() => schemeSpecOf(settings), [settings]);
  const { txAntennas, rfChains, minDistance, code: codeChoice } = spec;
  const solved = useMemo(() => design?.shaping ?? ifFeasible(() => solveShaping(spec)), [design, spec]);
  const code = useMemo(
    () => solved?.code ?? paperCode(txAntennas, minDistance),
    [solved, txAntennas, minDistance],
  );
  const curves = useMemo(
    () => powerCurves({ txAntennas, rfChains, minDistance }, code),
    [txAntennas, rfChains, minDistance, code],
  );
  const { capacity } = curves;
  const optima = useMemo(() => optimumSeries(curves, rfChains), [curves, rfChains]);
  const rate = useMemo(() => targetRateOf(asked) ?? settings.rate, [asked, settings]);
  const target = {
    rate,
    power: solved?.optimum.power ?? settings.power ?? optima.at(-1)?.points.at(-1)?.power ?? 1,
  };
  const greatestRate = Math.ceil(
    Math.max(Math.min(rate + 0.5, 70), Math.min(txAntennas, Math.max(10, 1.4 * (capacity ?? 0)))),
  );
  const powerAtEdge = leastPowerUpTo(code, greatestRate);
  const pinned = pinSeries(pins);
  const pinPoints = pinned.flatMap(({ points }) => points);
  const limits = useHeld({
    rate: Math.max(greatestRate, ...pinPoints.map((point) => Math.ceil(point.rate))),
    power:
      Math.ceil(2.3 * Math.max(powerAtEdge, target.power, ...pinPoints.map(({ power }) => power)) + 0.5) / 2,
  });
  const marks = useMemo(
    () => schemeSeries({ txAntennas, rfChains, minDistance, code: codeChoice }, limits.rate),
    [txAntennas, rfChains, minDistance, codeChoice, limits.rate],
  );
  const { isSmall } = use(PanelSlot);
  const mappings = useMappings(isSmall ? null : spec);

  const move = (to: RatePower): void =>
    onChange(asked.power === null ? { rate: snap(to.rate) } : { power: snap(to.power) });
  const series = [...optima, ...marks, ...pinned];
  const optimum =
    solved && asked === settings
      ? `The least power for ${brief(rate)} bits is ${fixed(target.power)}.`
      : 'The target is out of reach.';
  return (
    <Panel
      title="Power against rate"
      summary={`${optimum} The capacity is ${brief(capacity ?? 0)} bits.${design ? ` The design achieves ${brief(design.rate)} bits at power ${fixed(design.power)}.` : ''}`}
      settings={settings}
      conditions={`$N_T$ = ${txAntennas}, $M$ = ${rfChains}, $d_min$ = ${minDistance}`}
      printNote={
        design?.isOnOff ? `This design: ${bitsText(design.rate)} at power ${fixed(design.power)}.` : undefined
      }
      table={() => ({
        columns: ['Series', 'Rate', 'Power'],
        rows: series
          .toReversed()
          .flatMap((each) =>
            each.points.map((point) => [plainName(each), fixed(point.rate, 4), fixed(point.power, 4)]),
          ),
      })}
      method="Drag the ring. Codewords have whole lengths, so the achieved point, joined to it, moves in steps. Capacity is the rate with all symbols equally likely."
    >
      <PowerChart
        series={series}
        legend={[
          { name: `Optimum, $M$ = ${rfChains}`, look: OPTIMUM_LOOK },
          { name: rfChains < txAntennas ? 'Optimum, $M$ = $N_T$' : 'Other distances', look: UNLIMITED_LOOK },
          ...marks.map(({ name, look }) => ({ name, look })).toReversed(),
          ...pinned.map(({ name, isUserText, look }) => ({ name, isUserText, look })),
          ...(isSmall ? [] : mappingLegend(mappings)),
        ]}
        limits={limits}
        capacity={capacity}
        target={target}
        achieved={
          design?.isOnOff
            ? { rate: design.rate, power: design.power, look: schemeLooks[settings.scheme] }
            : null
        }
        onMove={move}
        onStep={(direction) =>
          move({ rate: rate + direction * RATE_STEP, power: (asked.power ?? 0) + direction * RATE_STEP })
        }
      />
    </Panel>
  );
}
