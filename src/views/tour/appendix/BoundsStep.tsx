import { range } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../../charts/Chart';
import type { PlotContent } from '../../../charts/drawing';
import type { Look } from '../../../charts/looks';
import { binomial, floorLog2 } from '../../../model/codes/binomial';
import { boundAtDistance4, boundAtDistance6, boundShares } from '../../../model/theory/appendix';
import { integer } from '../../../settings/field';
import { count } from '../../../settings/format';
import { scenario } from '../../../settings/presets';
import { settingTable } from '../../../settings/settings';
import { Slider } from '../../controls/Slider';
import { Panel } from '../../shell/Panel';
import { plotTable } from '../../shell/plotTable';
import { Step } from '../Step';
import { Tex } from '../Tex';
import { useTried } from '../tried';

const SIZES = range(6, 65, 2);
const KEYS = { nt: { ...settingTable.nt, field: integer(SIZES[0], 64), default: 16 } };
const SERIES: { name: string; look: Look; share: (antennas: number) => number }[] = [
  {
    name: '4 apart',
    look: { colour: 'ee-hssk', shape: 'circle', dash: '' },
    share: (antennas) => boundShares(antennas)[0],
  },
  {
    name: '$2/N_T$',
    look: { colour: 'ink', shape: null, dash: '5 3', width: 1.2 },
    share: (antennas) => 2 / antennas,
  },
  {
    name: '6 apart',
    look: { colour: 'gssk', shape: 'square', dash: '10 3' },
    share: (antennas) => boundShares(antennas)[1],
  },
  {
    name: '$4/N_T$²',
    look: { colour: 'ink', shape: null, dash: '1 3', width: 1.2 },
    share: (antennas) => 4 / antennas ** 2,
  },
];

export function BoundsStep(): ReactNode {
  const [{ nt: antennas }, change] = useTried(KEYS);
  const weight = Math.floor(antennas / 2);
  const all = binomial(antennas, weight);
  const reading = `Of ${count(all)} patterns with ${weight} of ${antennas} antennas on, at most ${count(boundAtDistance4(antennas, weight))} lie 4 apart, and at most ${count(boundAtDistance6(antennas, weight))} lie 6 apart.`;
  const settings = scenario({ scheme: 'gssk', nt: antennas, rate: floorLog2(all) });
  const plot: PlotContent = {
    x: { label: 'Antennas $N_T$', domain: [4, 64], kind: 'whole' },
    y: { label: 'Greatest share of the patterns', domain: [5e-4, 1], kind: 'log' },
    series: SERIES.flatMap(({ name, look, share }) => [
      { name, look: { ...look, shape: null }, points: SIZES.map((x) => ({ x, y: share(x) })) },
      ...(look.shape
        ? [
            {
              name,
              look: { ...look, dash: null, isLarge: true },
              isUnlisted: true,
              points: [{ x: antennas, y: share(antennas) }],
            },
          ]
        : []),
    ]),
  };
  return (
    <Step
      text={[
        'With *$n_t$* of *$N_T$* antennas on, the same count limits the share of patterns that can lie 4 apart, or 6:',
        <Tex key="bounds">{'\\frac{1}{N_T-n_t+1},\\quad \\frac{1}{n_t(N_T-n_t)+1}'}</Tex>,
        'Both vanish as antennas are added. They are upper bounds, and not always reached.',
        reading,
      ]}
      controls={
        <Slider
          label={settingTable.nt.label}
          value={antennas}
          min={SIZES[0]}
          max={64}
          onChange={(nt) => change({ nt })}
        />
      }
      opens={{ settings }}
    >
      <Panel
        title="Bounds at half the antennas on"
        summary={reading}
        settings={settings}
        conditions="Of the patterns of that weight, the greatest share that can lie a given distance apart"
        table={() => plotTable(plot)}
      >
        <Chart label="Share of patterns against antennas" {...plot} />
      </Panel>
    </Step>
  );
}
