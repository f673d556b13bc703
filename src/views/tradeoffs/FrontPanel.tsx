import { extent, groups } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Point } from '../../charts/drawing';
import { schemeLooks, type Look } from '../../charts/looks';
import { countOf } from '../../model/countOf';
import type { SchemeKey } from '../../model/schemes/schemes';
import {
  isConfirmed,
  isRough,
  neededDb,
  ofScheme,
  paretoFront,
  type Candidate,
  spanOf,
} from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { Need } from '../../runs/tradeoffs/need';
import { type Winner, distinctDesigns } from '../../runs/tradeoffs/winners';
import { designName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { bitsText } from '../../settings/format';
import { ebN0Label } from '../../settings/metricNames';
import { spacingMatters } from '../../settings/relevance';
import { Panel } from '../shell/Panel';
import { hardwareText, hiddenNote, neededText, openCandidate, schemeSeries } from './designs';

const DASHES = ['', '7 3', '2 3', '9 3 2 3', '4 4', '1 2'];

const chainLook = (rfChains: number): Look => ({
  colour: 'muted',
  shape: null,
  dash: DASHES[(rfChains - 1) % DASHES.length],
  width: 1.2,
});
const placeOf = (each: Candidate): Point => ({ x: spanOf(each), y: neededDb(each) });

const MARKS =
  'Lines join the designs that none beats in Eb/N0, antennas and chains at once; the other marks are each scheme’s best. Hollow: screened only.';

interface Props {
  need: Need;
  candidates: readonly Candidate[];
  winners: readonly Winner[];
  hidden: readonly SchemeKey[];
  controls: ReactNode;
}

export function FrontPanel({ need, candidates, winners, hidden, controls }: Props): ReactNode {
  const isShown = ({ settings }: Candidate): boolean => !hidden.includes(settings.scheme);
  const front = paretoFront(candidates.filter(isShown));
  const marked = [
    ...new Set([...front, ...distinctDesigns(winners.filter(({ scheme }) => !hidden.includes(scheme)))]),
  ];
  const [low = -5, high = 5] = extent(marked, neededDb);
  const lines = groups(front, ({ load }) => load.rfChains)
    .filter(([, designs]) => designs.length > 1)
    .toSorted(([a], [b]) => a - b)
    .map(([rfChains, designs]) => ({
      name: countOf(rfChains, 'chain'),
      look: chainLook(rfChains),
      points: designs.map(placeOf),
    }));
  const markers = schemeSeries(candidates, hidden, (scheme) => ({
    look: { ...schemeLooks[scheme], dash: null },
    points: ofScheme(marked, scheme).map((each) => ({
      ...placeOf(each),
      isHollow: !isConfirmed(each),
      isRough: isConfirmed(each) && isRough(each),
      isRinged: each === winners.at(0)?.best,
      lines: () => [
        plain(designName(each.settings)),
        hardwareText(each),
        neededText(each),
        bitsText(each.rate),
      ],
      onClick: () => openCandidate(each),
    })),
  }));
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
        x={{
          label: spacingMatters(need.shared)
            ? 'Antennas of the array, first to last used'
            : 'Transmit antennas',
          domain: [0.5, need.mostAntennas + 0.5],
          kind: 'whole',
        }}
        y={{
          label: ebN0Label(need.shared).replace(' variance', ''),
          domain: [Math.floor(low - 0.3), Math.ceil(high + 0.3)],
        }}
        series={[...markers, ...lines]}
      />
    </Panel>
  );
}
