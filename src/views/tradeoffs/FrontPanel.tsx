import { extent, groups } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import { fixed } from '../../charts/format';
import { schemeLooks, type Look } from '../../charts/looks';
import { Line, Marker } from '../../charts/marks';
import type { Pixel } from '../../charts/size';
import type { PlotPoint } from '../../files/plots/plot';
import { countOf } from '../../model/countOf';
import { schemes } from '../../model/schemes/schemes';
import { neededDb, type Candidate, type Need } from '../../runs/tradeoffs/candidates';
import { bestWithin } from '../../runs/tradeoffs/front';
import { plain } from '../../settings/describe';
import { ebN0Label } from '../explore/errors/names';
import { Panel } from '../shell/Panel';
import { describeConditions, describeNeeded, designName, hardware, openCandidate } from './designs';
import { Winners } from './Winners';

const DASHES = ['', '7 3', '2 3', '9 3 2 3', '4 4', '1 2'];
const chainLook = (rfChains: number): Look => ({
  colour: 'muted',
  shape: null,
  dash: DASHES[(rfChains - 1) % DASHES.length],
  width: 1.2,
});

const pointOf = (each: Candidate): PlotPoint => ({
  x: each.antennas,
  y: neededDb(each),
  isHollow: each.simulatedDb === null,
});

export function FrontPanel({
  need,
  front,
  overlooked,
  controls,
}: {
  need: Need;
  front: readonly Candidate[];
  overlooked: Candidate | null;
  controls: ReactNode;
}): ReactNode {
  const [low = -5, high = 5] = extent(overlooked ? [...front, overlooked] : front, neededDb);
  const best = bestWithin(front, need.mostAntennas, need.mostChains);
  const byChains = groups(front, ({ rfChains }) => rfChains).toSorted(([a], [b]) => a - b);
  const used = [...new Set(front.map(({ settings }) => settings.scheme))];
  return (
    <Panel
      title="Pareto front"
      summary={`${countOf(front.length, 'design')} that no other beats in Eb/N0, antennas and RF chains at once.`}
      table={() => ({
        columns: ['Design', 'Antennas', 'RF chains', 'Eb/N0'],
        rows: front.map((each) => [
          plain(designName(each)),
          String(each.antennas),
          String(each.rfChains),
          describeNeeded(each),
        ]),
      })}
      conditions={describeConditions(need)}
      printNote="Filled: simulated. Hollow: the union bound."
      controls={controls}
      caption="Designs that none beats on all three counts, in i.i.d. Rayleigh fading. Filled: simulated. Hollow: the union bound. Click one to open it."
    >
      <Chart
        label="Needed Eb/N0 against antennas and RF chains"
        x={{ label: 'Transmit antennas', domain: [0.5, need.mostAntennas + 0.5], kind: 'whole' }}
        y={{
          label: ebN0Label(need.noise).replace(' variance', ''),
          domain: [Math.floor(low - 0.12 * (high - low) - 0.3), Math.ceil(high + 0.3)],
        }}
        legend={[
          ...used.map((scheme) => ({
            name: schemes[scheme].name,
            look: { ...schemeLooks[scheme], dash: null },
          })),
          ...byChains.map(([rfChains]) => ({
            name: countOf(rfChains, 'RF chain'),
            look: chainLook(rfChains),
          })),
        ]}
        series={() => [
          ...groups(overlooked ? [...front, overlooked] : front, ({ settings }) => settings.scheme).map(
            ([scheme, designs]) => ({
              name: schemes[scheme].name,
              look: { ...schemeLooks[scheme], dash: null },
              points: designs.map(pointOf),
            }),
          ),
          ...byChains.map(([rfChains, designs]) => ({
            name: countOf(rfChains, 'RF chain'),
            look: chainLook(rfChains),
            points: designs.map(pointOf),
          })),
        ]}
        above={(plot) => <Winners plot={plot} front={front} best={best} overlooked={overlooked} />}
        hotspots={(overlooked ? [...front, overlooked] : front).map((each) => ({
          x: each.antennas,
          y: neededDb(each),
          lines: () => [
            plain(designName(each)),
            hardware(each),
            describeNeeded(each),
            `${fixed(each.rate)} bits`,
          ],
          onClick: () => openCandidate(each),
        }))}
      >
        {({ x, y }) => {
          const pixel = (each: Candidate): Pixel => [x(each.antennas), y(neededDb(each))];
          return (
            <>
              {byChains.map(([rfChains, designs]) => (
                <Line key={rfChains} through={designs.map(pixel)} look={chainLook(rfChains)} />
              ))}
              {front.map((each, i) => (
                <Marker
                  key={i}
                  at={pixel(each)}
                  look={{ ...schemeLooks[each.settings.scheme], hollow: each.simulatedDb === null }}
                  scale={1.2}
                />
              ))}
            </>
          );
        }}
      </Chart>
    </Panel>
  );
}
