import type { ReactNode } from 'react';
import { Maths } from '../../charts/Maths';
import { countOf } from '../../model/countOf';
import { schemes } from '../../model/schemes/schemes';
import { varianceText } from '../../runs/measures/words';
import { isRough, neededDb, type Candidate } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { ErrorNeed, Need } from '../../runs/tradeoffs/need';
import { costOf, joulesCost, type CostKeys } from '../../runs/tradeoffs/supplyCost';
import { ranked, type Winner } from '../../runs/tradeoffs/winners';
import { designName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { brief, count, fixed, withPrefix } from '../../settings/format';
import { describeHardware } from '../../settings/hardwareKeys';
import type { NeedKeys } from '../../settings/needKeys';
import { isPinned } from '../../settings/pins';
import { onDemand } from '../../state/onDemand';
import { addPin, changeDisplay, useStore } from '../../state/store';
import { sentence } from '../controls/Refused';
import { Segmented } from '../controls/Segmented';
import { MOST_TABLE_ROWS } from '../shell/DataTable';
import type { FileFormat } from '../shell/exportable';
import { Panel } from '../shell/Panel';
import { fullName, openCandidate, roughly } from './designs';

const loadReport = onDemand(() =>
  Promise.all([import('../../files/csv'), import('../../files/tradeoffsReport')]),
);

interface Column {
  name: string;
  of: (candidate: Candidate) => number;
  write?: (value: number, candidate: Candidate) => string;
}

function columnsFor(need: Need, keys: CostKeys): Column[] {
  const cost = joulesCost(need, keys);
  const joules = (each: Candidate): number => cost(each, neededDb(each));
  const energy: Column[] = [
    { name: 'Per bit', of: joules, write: (value, each) => roughly(each) + withPrefix(value, 'J') },
    { name: 'Bits per joule', of: (each) => 1 / joules(each), write: (value) => withPrefix(value, 'bit/J') },
  ];
  return [
    { name: 'Bits', of: ({ rate }) => rate },
    { name: 'Antennas', of: ({ antennas }) => antennas },
    { name: 'RF chains', of: ({ load }) => load.rfChains },
    { name: 'Peak to average', of: ({ load }) => load.peakToAverage },
    {
      name: 'Eb/N0 (dB)',
      of: neededDb,
      write: (value, each) =>
        isRough(each)
          ? `≈ ${fixed(value, 1)}`
          : `${fixed(value)} ± ${fixed(Math.max(0.01, (each.simulated?.reading?.high ?? value) - value))}`,
    },
    ...(keys['need-cost'] === 'joules' ? energy : []),
  ];
}

function formatsOf(need: ErrorNeed, keys: CostKeys & NeedKeys, rows: readonly Winner[]): FileFormat[] {
  const caption = [
    `${describeNeed(need)}; $E_b/N_0$ in dB, ${varianceText(need.shared.noise)}.`,
    keys['need-cost'] === 'joules' && `${describeHardware(keys)}.`,
  ];
  return [
    {
      name: 'CSV',
      extension: 'csv',
      async make({ link }) {
        const [{ requireRows, toCsv }, { tradeoffsReport, tradeoffsRows }] = await loadReport();
        return toCsv(
          tradeoffsRows(tradeoffsReport(need, keys, requireRows(rows))).map((row) => ({ ...row, link })),
        );
      },
    },
    {
      name: 'LaTeX',
      extension: 'tex',
      async make({ notes }) {
        const [{ requireRows }, { tradeoffsReport, tradeoffsTex }] = await loadReport();
        return tradeoffsTex(
          tradeoffsReport(need, keys, requireRows(rows)),
          caption.filter(Boolean).join(' '),
          notes,
        );
      },
    },
  ];
}

interface Props {
  need: ErrorNeed;
  keys: CostKeys & NeedKeys;
  candidates: readonly Candidate[];
  winners: readonly Winner[];
}

export function DesignTable({ need, keys, candidates, winners }: Props): ReactNode {
  const showsAll = useStore(({ display }) => display.designs === 'all');
  const sort = useStore(({ display }) => display.sort ?? 0);
  const columns = columnsFor(need, keys);
  const meeting = candidates.filter((each) => neededDb(each) < Infinity);
  const listed = showsAll
    ? ranked(
        meeting.map((best) => ({ scheme: best.settings.scheme, best, note: null })),
        costOf(need, keys),
      )
    : winners;
  const column = columns.find((_, i) => i + 1 === Math.abs(sort));
  const keyOf = ({ best }: Winner): number =>
    best && column ? Math.sign(sort) * column.of(best) : Number.MAX_VALUE;
  const rows = listed.toSorted((a, b) => keyOf(a) - keyOf(b));
  const notes = rows.flatMap(({ scheme, best, note }) =>
    best && note ? [`${schemes[scheme].name}: ${note}.`] : [],
  );

  return (
    <Panel
      title="Designs"
      className="wide"
      conditions={describeNeed(need)}
      givens={keys['need-cost'] === 'joules' ? describeHardware(keys) : undefined}
      formats={formatsOf(need, keys, rows)}
      summary={`${countOf(meeting.length, 'design')} ${meeting.length === 1 ? 'meets' : 'meet'} the need.`}
      caption={[
        ...(rows.length > MOST_TABLE_ROWS ? [`The first ${count(MOST_TABLE_ROWS)} are listed.`] : []),
        ...notes,
      ].join(' ')}
      controls={
        <Segmented
          label="Designs listed"
          options={[
            [false, 'Best of each'],
            [true, `All (${meeting.length})`],
          ]}
          value={showsAll}
          onChange={(isAll) => changeDisplay({ designs: isAll ? 'all' : 'best' })}
        />
      }
    >
      <div className="scrolls" tabIndex={0} role="group" aria-label="Table of designs">
        <table className="data actions">
          <thead>
            <tr>
              <th scope="col">Design</th>
              {columns.map(({ name }, i) => (
                <th
                  key={name}
                  scope="col"
                  aria-sort={name !== column?.name ? undefined : sort > 0 ? 'ascending' : 'descending'}
                >
                  <button
                    type="button"
                    onClick={() => changeDisplay({ sort: name === column?.name ? -sort : i + 1 })}
                  >
                    {name}
                  </button>
                </th>
              ))}
              <th scope="col">
                <span className="unseen">Pin</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_TABLE_ROWS).map(({ scheme, best, note }) =>
              best ? (
                <Row
                  key={showsAll ? JSON.stringify(best.settings) : scheme}
                  design={best}
                  columns={columns}
                />
              ) : (
                <tr key={scheme} className="quiet">
                  <td>{schemes[scheme].name}</td>
                  <td colSpan={columns.length + 1}>{sentence(note ?? '')}.</td>
                </tr>
              ),
            )}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}

function Row({ design, columns }: { design: Candidate; columns: readonly Column[] }): ReactNode {
  const pinned = useStore(({ pins }) => isPinned(pins, design.settings));
  const label = plain(fullName(design));
  return (
    <tr>
      <td>
        <button
          type="button"
          className="link"
          aria-label={`Open ${label}`}
          onClick={() => openCandidate(design)}
        >
          <Maths>{designName(design.settings)}</Maths>
        </button>
      </td>
      {columns.map(({ name, of, write }) => (
        <td key={name}>{write?.(of(design), design) ?? brief(of(design))}</td>
      ))}
      <td>
        <button
          type="button"
          className="link"
          aria-label={`Pin ${label}`}
          disabled={pinned}
          onClick={() => addPin(design.settings)}
        >
          {pinned ? 'Pinned' : 'Pin'}
        </button>
      </td>
    </tr>
  );
}
