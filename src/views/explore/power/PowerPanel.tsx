import { use, useMemo, type ReactNode } from 'react';
import { PowerChart } from '../../../charts/PowerChart';
import { paperCode } from '../../../model/codes/lexicode';
import { ifFeasible } from '../../../model/infeasible';
import { leastPowerUpTo, powerCurves } from '../../../model/schemes/powerCurves';
import { solveShaping } from '../../../model/schemes/solveShaping';
import { describeSetting } from '../../../settings/describe';
import { bitsText, fixed } from '../../../settings/format';
import { targetRateOf } from '../../../settings/rates';
import { schemeSpecOf } from '../../../settings/specs';
import { useHeld } from '../../../state/useHeld';
import { Panel, PanelSlot } from '../../shell/Panel';
import { plotTable } from '../../shell/plotTable';
import { designSeries, optimumSeries, pinSeries, powerPlot, schemeSeries } from './powerSeries';
import { ringMoves, type PowerPanelProps } from './ringMoves';
import { mappingLegend, useMappings } from './useMappings';

export function PowerPanel({
  settings,
  asked = settings,
  design,
  pins = [],
  onChange,
}: PowerPanelProps): ReactNode {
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
  const optima = useMemo(
    () => optimumSeries(curves, { rfChains, txAntennas }),
    [curves, rfChains, txAntennas],
  );
  const rate = useMemo(() => targetRateOf(asked) ?? settings.rate, [asked, settings]);
  const target = {
    rate,
    power: solved?.optimum.power ?? settings.power ?? curves.limited.at(-1)?.power ?? 1,
  };
  const greatestRate = Math.ceil(
    Math.max(Math.min(rate + 0.5, 70), Math.min(txAntennas, Math.max(10, 1.4 * (capacity ?? 0)))),
  );
  const powerAtEdge = leastPowerUpTo(code, greatestRate);
  const pinned = pinSeries(pins, settings, true);
  const pinPoints = pinned.flatMap(({ points }) => points);
  const limits = useHeld({
    rate: Math.max(greatestRate, ...pinPoints.map((point) => Math.ceil(point.rate))),
    power:
      Math.ceil(2.3 * Math.max(powerAtEdge, target.power, ...pinPoints.map(({ power }) => power)) + 0.5) / 2,
  });
  const isHuffman = settings.mapping === 'huffman';
  const marks = useMemo(
    () => schemeSeries({ txAntennas, rfChains, minDistance, code: codeChoice }, limits.rate, isHuffman),
    [txAntennas, rfChains, minDistance, codeChoice, limits.rate, isHuffman],
  );
  const { isSmall } = use(PanelSlot);
  const mappings = useMappings(isSmall ? null : spec);

  const achieved = design?.isOnOff ? design : null;
  const plot = powerPlot(
    [...optima, ...marks, ...(achieved ? [designSeries(achieved, settings)] : []), ...pinned],
    limits,
    capacity,
  );
  const optimum =
    solved && asked === settings
      ? `The least power for ${bitsText(rate)} is ${fixed(target.power)}.`
      : 'The target is out of reach.';
  return (
    <Panel
      title="Power against rate"
      summary={`${optimum}${capacity === null ? '' : ` The greatest rate is ${bitsText(capacity)}.`}${design ? ` The design achieves ${bitsText(design.rate)} at power ${fixed(design.power)}.` : ''}`}
      settings={settings}
      conditions={`$N_T$ = ${txAntennas}, $M$ = ${rfChains}, $d_min$ = ${minDistance}, ${describeSetting('mapping', settings)}`}
      printNote={
        design?.isOnOff ? `This design: ${bitsText(design.rate)} at power ${fixed(design.power)}.` : undefined
      }
      table={() => plotTable(plot)}
      method="Drag the ring. Codewords have whole lengths, so the achieved point, joined to it, moves in steps. The greatest rate has all symbols equally likely."
    >
      <PowerChart
        {...{ plot, target, achieved }}
        legendFoot={isSmall ? [] : mappingLegend(mappings)}
        {...ringMoves(asked, rate, onChange)}
      />
    </Panel>
  );
}
