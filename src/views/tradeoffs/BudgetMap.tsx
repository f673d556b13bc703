import { groups } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Series } from '../../charts/drawing';
import { countOf } from '../../model/countOf';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { isRough, type Candidate } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { Need } from '../../runs/tradeoffs/need';
import { limitsText } from '../../runs/tradeoffs/winners';
import { designName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { fixed, signed } from '../../settings/format';
import { Panel } from '../shell/Panel';
import { budgetCells } from './budgetCells';
import { cellLook, hiddenNote, neededText, openCandidate } from './designs';

const MARKS =
  'Each cell shows the winner, and the dB by which EE-HSSK trails it, if EE-HSSK fits. A tie goes to the simpler design.';

/** The winner for each number of antennas and RF chains. */
export function BudgetMap({
  need,
  candidates,
  hidden,
}: {
  need: Need;
  candidates: readonly Candidate[];
  hidden: readonly SchemeKey[];
}): ReactNode {
  const cells = budgetCells(need, candidates, hidden);
  const series = groups(cells, ({ winner }) => winner.settings.scheme).map(([scheme, won]): Series => ({
    name: schemes[scheme].name,
    kind: 'boxes',
    look: cellLook(scheme),
    points: won.map(({ antennas: x, rfChains: y, winner, shaped }) => ({
      x,
      y,
      isRough: isRough(winner),
      box: {
        x: [x - 0.5, x + 0.5],
        y: [y - 0.5, y + 0.5],
        text: shaped
          ? (isRough(winner) || isRough(shaped.design) ? '≈' : '') +
            (shaped.isTie ? 'tie' : fixed(shaped.gapDb, 1))
          : undefined,
      },
      lines: () => [
        `Up to ${limitsText({ mostAntennas: x, mostChains: y })}`,
        ...[...new Set([winner, shaped?.design ?? winner])].map(
          (each) => `${plain(designName(each.settings))}: ${neededText(each)}`,
        ),
      ],
      onClick: () => openCandidate(winner),
    })),
  }));
  return (
    <Panel
      title="Who wins, and EE-HSSK’s gap (dB)"
      summary={`Of ${countOf(cells.length, 'budget')} of antennas and RF chains, ${series.map(({ name, points }) => `${name} wins ${points.length}`).join(', ') || 'none has a design'}.`}
      table={() => ({
        columns: ['Antennas', 'RF chains', 'Winner', 'Eb/N0', 'EE-HSSK’s gap (dB)'],
        rows: cells.map(({ antennas, rfChains, winner, shaped }) => [
          antennas,
          rfChains,
          plain(designName(winner.settings)),
          neededText(winner),
          shaped?.isTie ? 'tie' : ((shaped && signed(shaped.gapDb)) ?? '–'),
        ]),
      })}
      conditions={describeNeed(need, ['limits'])}
      printNote={MARKS + hiddenNote(hidden)}
      caption={hiddenNote(hidden)}
      method={`${MARKS} Click one to open its winner.`}
    >
      <Chart
        label="The winner by antennas and RF chains"
        x={{ label: 'Most antennas', domain: [0.5, need.mostAntennas + 0.5], kind: 'whole' }}
        y={{
          label: 'Most RF chains',
          domain: [0.5, Math.min(need.mostChains, need.mostAntennas) + 0.5],
          kind: 'whole',
        }}
        series={series}
      />
    </Panel>
  );
}
