import { extent } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../../charts/Chart';
import { schemeLooks, type Look } from '../../../charts/looks';
import { distanceCost, type Cost } from '../../../runs/distanceCost';
import { plain } from '../../../settings/describe';
import { count, fixed } from '../../../settings/format';
import { noiseVariance } from '../../../settings/metricNames';
import type { Settings } from '../../../settings/settings';
import { resultCache } from '../../../state/browserCache';
import { useRun } from '../../../state/useRun';
import { RunStatus } from '../../controls/RunStatus';
import { Panel } from '../../shell/Panel';

const LEVEL = 1e-3;
const SERIES: { name: string; look: Look; of: (cost: Cost) => number }[] = [
  {
    name: 'For each antenna',
    look: { colour: 'muted', shape: 'circle', dash: '5 3' },
    of: (cost) => cost.perAntennaDb,
  },
  {
    name: 'For each bit: $E_b/N_0$',
    look: { ...schemeLooks.hssk, dash: '', width: 3 },
    of: (cost) => cost.perBitDb,
  },
];

/** The energy that each distance needs for the same error rate, for one antenna and for one bit. */
export function CostPanel({ cases, marked }: { cases: readonly Settings[]; marked: number }): ReactNode {
  const run = useRun<Cost[]>('costs', async (signal, report) => {
    const found = await Promise.all(
      cases.map((settings) => distanceCost(resultCache, settings, LEVEL, signal)),
    );
    report(() => found);
  });
  if (run.failure) throw new Error(run.failure);
  const costs = run.result ?? [];
  const distances = cases.map(({ dmin }) => dmin);
  const [low = -3, high = 3] = extent(SERIES.flatMap(({ of }) => costs.map(of)));
  return (
    <Panel
      title={`Energy for one wrong symbol in ${count(1 / LEVEL)}`}
      summary={costs
        .map(
          ({ dmin, perAntennaDb, perBitDb }) =>
            `Distance ${dmin} needs ${fixed(perAntennaDb, 1)} dB for each antenna and ${fixed(perBitDb, 1)} dB for each bit.`,
        )
        .join(' ')}
      settings={cases.find(({ dmin }) => dmin === marked)}
      varied="dmin"
      controls={<RunStatus run={run} progress={costs.length / cases.length} />}
      table={() => ({
        columns: ['Distance', 'Power', ...SERIES.map(({ name }) => `${plain(name)} (dB)`)],
        rows: costs.map((cost) => [
          String(cost.dmin),
          fixed(cost.power),
          ...SERIES.map(({ of }) => fixed(of(cost))),
        ]),
      })}
    >
      <Chart
        label="Energy needed against distance"
        x={{
          label: 'Distance $d_min$',
          domain: [Math.min(...distances) - 0.4, Math.max(...distances) + 0.4],
          kind: 'whole',
        }}
        y={{
          label: `Energy over noise (dB), noise variance ${noiseVariance(cases[0].noise)}`,
          domain: [Math.floor(low - 0.3), Math.ceil(high + 0.3)],
          kind: 'whole',
        }}
        series={SERIES.map(({ name, look, of }) => ({
          name,
          look: { ...look, isLarge: true },
          points: costs.map((cost) => ({
            x: cost.dmin,
            y: of(cost),
            isRinged: cost.dmin === marked,
            label: {
              text: `${fixed(of(cost), 1)} dB`,
              side: of(cost) < Math.max(cost.perAntennaDb, cost.perBitDb) ? 'below' : 'above',
              isStrong: cost.dmin === marked,
            },
          })),
        }))}
      />
    </Panel>
  );
}
