import { extent, groups } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import { schemeLooks, type Look } from '../../charts/looks';
import { Line, Marker } from '../../charts/marks';
import type { PlotPoint } from '../../files/plots/plot';
import { countOf } from '../../model/countOf';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { isConfirmed, neededDb, paretoFront, type Candidate } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { ErrorNeed } from '../../runs/tradeoffs/need';
import type { Winner } from '../../runs/tradeoffs/winners';
import { designName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { bitsText } from '../../settings/format';
import { ebN0Label } from '../../settings/metricNames';
import { Panel } from '../shell/Panel';
import { hardwareText, hiddenNote, neededText, openCandidate, schemeSwitches } from './designs';

const DASHES = ['', '7 3', '2 3', '9 3 2 3', '4 4', '1 2'];

const chainLook = (rfChains: number): Look => ({
  colour: 'muted',
  shape: null,
  dash: DASHES[(rfChains - 1) % DASHES.length],
  width: 1.2,
});
const markerLook = (scheme: SchemeKey): Look => ({ ...schemeLooks[scheme], dash: null });
const pointOf = (each: Candidate): PlotPoint => ({
  x: each.antennas,
  y: neededDb(each),
  isHollow: !isConfirmed(each),
});

const MARKS =
  'Lines join the designs that none beats in Eb/N0, antennas and chains at once; the other marks are each scheme’s best. Hollow: screened only.';

interface Props {
  need: ErrorNeed;
  candidates: readonly Candidate[];
  winners: readonly Winner[];
  hidden: readonly SchemeKey[];
  controls: ReactNode;
}

export function FrontPanel({ need, candidates, winners, hidden, controls }: Props): ReactNode {
  const isShown = ({ settings }: Candidate): boolean => !hidden.includes(settings.scheme);
  const front = paretoFront(candidates.filter(isShown));
  const marked = [...new Set([...front, ...winners.flatMap(({ best }) => best ?? []).filter(isShown)])];
  const [low = -5, high = 5] = extent(marked, neededDb);
  const lines = groups(front, ({ load }) => load.rfChains)
    .filter(([, designs]) => designs.length > 1)
    .toSorted(([a], [b]) => a - b)
    .map(([rfChains, designs]) => ({
      name: countOf(rfChains, 'chain'),
      look: chainLook(rfChains),
      points: designs.map(pointOf),
    }));
  const markers = groups(marked, ({ settings }) => settings.scheme).map(([scheme, designs]) => ({
    name: schemes[scheme].name,
    look: markerLook(scheme),
    points: designs.map(pointOf),
  }));
  const best = winners.at(0)?.best;
  return (
    <Panel
      title="Pareto front"
      summary={`${countOf(front.length, 'design')} that no other beats in Eb/N0, antennas and RF chains at once.`}
      table={() => ({
        columns: ['Design', 'Antennas', 'RF chains', 'Eb/N0'],
        rows: front.map((each) => [
          plain(designName(each.settings)),
          each.antennas,
          each.load.rfChains,
          neededText(each),
        ]),
      })}
      conditions={describeNeed(need)}
      printNote={MARKS + hiddenNote(hidden)}
      controls={controls}
      method={`${MARKS} Click one to open it.`}
    >
      <Chart
        label="Needed Eb/N0 against antennas and RF chains"
        x={{ label: 'Transmit antennas', domain: [0.5, need.mostAntennas + 0.5], kind: 'whole' }}
        y={{
          label: ebN0Label(need.shared.noise).replace(' variance', ''),
          domain: [Math.floor(low - 0.3), Math.ceil(high + 0.3)],
        }}
        legend={[...schemeSwitches(candidates, hidden, markerLook), ...lines]}
        series={() => [...markers, ...lines]}
        hotspots={marked.map((each) => ({
          x: each.antennas,
          y: neededDb(each),
          lines: () => [
            plain(designName(each.settings)),
            hardwareText(each),
            neededText(each),
            bitsText(each.rate),
          ],
          onClick: () => openCandidate(each),
        }))}
      >
        {({ x, y }) => (
          <>
            {lines.map(({ name, look, points }) => (
              <Line key={name} through={points.map((point) => [x(point.x), y(point.y ?? 0)])} look={look} />
            ))}
            {marked.map((each, i) => (
              <Marker
                key={i}
                at={[x(each.antennas), y(neededDb(each))]}
                look={{ ...markerLook(each.settings.scheme), hollow: !isConfirmed(each) }}
                scale={1.2}
              />
            ))}
            {best && isShown(best) && (
              <circle className="ring" cx={x(best.antennas)} cy={y(neededDb(best))} r={8.5} />
            )}
          </>
        )}
      </Chart>
    </Panel>
  );
}
