import { groups, range } from 'd3';
import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart';
import type { Series } from '../../charts/drawing';
import { schemes, type SchemeKey } from '../../model/schemes/schemes';
import { isConfirmed } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { Need } from '../../runs/tradeoffs/need';
import { mappedRates } from '../../runs/tradeoffs/runTradeoffs';
import type { SearchState } from '../../runs/tradeoffs/search';
import { winnersByLoss, type LossRange } from '../../runs/tradeoffs/supplyCost';
import { bitsText, brief, fixed } from '../../settings/format';
import { describeHardware, type HardwareKeys } from '../../settings/hardwareKeys';
import { changeDisplay, changeSettings } from '../../state/store';
import { LOSS_TRACK } from '../controls/HardwareControls';
import { Panel } from '../shell/Panel';
import { cellLook, hiddenNote, schemeSeries } from './designs';

const STEP_DB = 2.5;
const MARKS = 'A row marked ≈ is screened only.';

interface Props {
  need: Need;
  keys: HardwareKeys;
  rows: readonly SearchState[];
  hidden: readonly SchemeKey[];
}

/** Neighbouring losses at which one scheme wins. */
interface Stretch extends LossRange {
  rate: number;
  isScreened: boolean;
}

function stretchesOf(
  { need, candidates }: SearchState,
  keys: HardwareKeys,
  hidden: readonly SchemeKey[],
  [least, most]: readonly number[],
): Stretch[] {
  const shown = candidates.filter(({ settings }) => !hidden.includes(settings.scheme));
  const ranges = winnersByLoss(need, shown, keys).filter(({ fromDb, toDb }) => toDb > least && fromDb < most);
  const isScreened = !ranges.every(({ best }) => isConfirmed(best));
  const stretches: Stretch[] = [];
  for (const { fromDb, toDb, best } of ranges) {
    const last = stretches.at(-1);
    if (last?.best.settings.scheme === best.settings.scheme) last.toDb = Math.min(most, toDb);
    else
      stretches.push({
        fromDb: Math.max(least, fromDb),
        toDb: Math.min(most, toDb),
        best,
        rate: need.rate,
        isScreened,
      });
  }
  return stretches;
}

/** The scheme that takes the fewest joules, over the rate and the path loss. */
export function LossMap({ need, keys, rows, hidden }: Props): ReactNode {
  const losses = [Math.min(LOSS_TRACK.min, keys.loss), Math.max(LOSS_TRACK.max, keys.loss)] as const;
  const rates = mappedRates(need);
  const stretches = rows.flatMap((row) => stretchesOf(row, keys, hidden, losses));
  const winners = schemeSeries(
    rows.flatMap(({ candidates }) => candidates),
    hidden,
    (scheme) => ({
      kind: 'boxes',
      look: cellLook(scheme),
      points: stretches
        .filter(({ best }) => best.settings.scheme === scheme)
        .map(({ fromDb, toDb, rate, isScreened }) => ({
          x: fromDb,
          y: Math.round(rate),
          isRough: isScreened,
          box: {
            x: [fromDb, toDb],
            y: [Math.round(rate) - 0.5, Math.round(rate) + 0.5],
            text: `${isScreened ? '≈ ' : ''}${schemes[scheme].name}`,
          },
        })),
    }),
  );
  const asked: Series = {
    name: 'The need',
    isUnlisted: true,
    look: { colour: 'ink', shape: null, dash: null },
    points: [{ x: keys.loss, y: Math.round(need.rate), isRinged: true }],
  };
  const ticks = rates.map(Math.round);
  const nameOf = ({ best }: Stretch): string => schemes[best.settings.scheme].name;
  const hotspots = stretches.flatMap((stretch) =>
    range(Math.ceil(stretch.fromDb / STEP_DB) * STEP_DB, stretch.toDb + 1e-9, STEP_DB).map((loss) => ({
      x: loss,
      height: Math.round(stretch.rate),
      lines: () => [
        `${bitsText(stretch.rate)} at ${brief(loss)} dB`,
        `${nameOf(stretch)} wins${stretch.isScreened ? ', as screened' : ''}`,
      ],
      onClick() {
        changeSettings({ rate: stretch.rate, power: null });
        changeDisplay({ loss });
      },
    })),
  );
  return (
    <Panel
      title="Who wins, by rate and loss"
      summary={groups(stretches, ({ rate }) => rate)
        .map(([rate, row]) => `At ${bitsText(rate)}: ${row.map(nameOf).join(', then ')}.`)
        .join(' ')}
      table={() => ({
        columns: ['Bits', 'From (dB)', 'To (dB)', 'Winner', 'Simulated'],
        rows: stretches.map((each) => [
          each.rate,
          fixed(each.fromDb, 1),
          fixed(each.toDb, 1),
          nameOf(each),
          each.isScreened ? 'not yet' : 'yes',
        ]),
      })}
      conditions={describeNeed(need, ['rate'])}
      givens={describeHardware(keys, 'loss', 'traffic')}
      printNote={`${stretches.some(({ isScreened }) => isScreened) ? MARKS : ''}${hiddenNote(hidden)}`.trim()}
      method={`${MARKS} Click to set the rate and the loss.`}
    >
      <Chart
        label="The winner by rate and path loss"
        x={{ label: 'Path loss (dB)', domain: losses }}
        y={{
          label: 'Rate (bits)',
          domain: [ticks[0] - 0.5, ticks[0] + ticks.length - 0.5],
          ticks,
          tickNames: rates.map((rate) => brief(rate)),
        }}
        series={[...winners.filter(({ isOff, points }) => isOff || points.length > 0), asked]}
        hotspots={hotspots}
      />
    </Panel>
  );
}
