import { use, useMemo, type ReactNode } from 'react';
import { schemeLooks } from '../../../charts/looks';
import { PowerChart } from '../../../charts/PowerChart';
import type { Design } from '../../../model/schemes/design';
import { energyClasses } from '../../../model/schemes/shapeByEnergy';
import { frontier } from '../../../model/shaping/frontier';
import { capacityOf } from '../../../model/shaping/optimum';
import { schemeName } from '../../../settings/comparisons';
import { bitsText, significant } from '../../../settings/format';
import { targetRateOf } from '../../../settings/rates';
import { schemeSpecOf } from '../../../settings/specs';
import { useHeld } from '../../../state/useHeld';
import { Panel, PanelSlot } from '../../shell/Panel';
import { plotTable } from '../../shell/plotTable';
import { ringMoves, type PowerPanelProps } from './ringMoves';
import { designSeries, OPTIMUM_LOOK, pinSeries, powerPlot, type PowerSeries } from './powerSeries';
import { mappingLegend, useMappings } from './useMappings';

/** The least power at each rate with a design's own symbols. Where they are not yet shaped, the ring shapes them. */
export function OwnPowerPanel({
  settings,
  asked = settings,
  design,
  pins = [],
  onChange,
}: PowerPanelProps & { design: Design }): ReactNode {
  const { shaping } = design;
  const spectrum = useMemo(() => design.shaping?.spectrum ?? energyClasses(design), [design]);
  const curve = useMemo(() => frontier(spectrum), [spectrum]);
  const capacity = capacityOf(spectrum);
  const target = shaping
    ? { rate: targetRateOf(asked) ?? settings.rate, power: shaping.optimum.power }
    : design;
  const look = schemeLooks[settings.scheme];
  const series: PowerSeries[] = [
    { name: 'Optimum for these symbols', look: { ...OPTIMUM_LOOK, colour: look.colour }, points: curve },
    designSeries(design, settings),
    ...pinSeries(pins, settings, design.isOnOff),
  ];
  const points = series.flatMap((each) => each.points);
  const limits = useHeld({
    rate: Math.ceil(Math.max(Math.min(target.rate, 70), ...points.map(({ rate }) => rate)) + 0.25),
    power: 1.2 * Math.max(...points.map(({ power }) => power)),
  });
  const plot = powerPlot(series, limits, capacity, design.isOnOff);
  const { isSmall } = use(PanelSlot);
  const comparesMappings = !isSmall && shaping !== null;
  const mappings = useMappings(comparesMappings ? schemeSpecOf(settings) : null);
  return (
    <Panel
      title="Power against rate"
      summary={`The greatest rate of these symbols is ${bitsText(capacity)}. The design achieves ${bitsText(design.rate)} at power ${significant(design.power)}.`}
      settings={settings}
      conditions={`${schemeName(settings)}, $N_T$ = ${design.txAntennas}`}
      printNote={`This design: ${bitsText(design.rate)} at power ${significant(design.power)}.`}
      table={() => plotTable(plot)}
      method={`Drag the ring${shaping ? '' : ' to shape these symbols by energy'}. Codewords have whole lengths, so the achieved point moves in steps. The greatest rate has all symbols equally likely.`}
    >
      <PowerChart
        {...{ plot, target }}
        achieved={design}
        legendFoot={comparesMappings ? mappingLegend(mappings) : []}
        {...ringMoves(asked, target.rate, (change) => onChange({ ...change, shaping: 'energy' }))}
      />
    </Panel>
  );
}
