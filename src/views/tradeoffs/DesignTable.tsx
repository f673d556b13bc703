import { sort as sortBy } from 'd3';
import type { ReactNode } from 'react';
import { countOf } from '../../model/countOf';
import { schemes } from '../../model/schemes/schemes';
import { neededDb } from '../../runs/tradeoffs/candidate';
import { describeNeed } from '../../runs/tradeoffs/describeNeed';
import type { SearchState } from '../../runs/tradeoffs/search';
import { costOf, type CostKeys, hardwareFor } from '../../runs/tradeoffs/supplyCost';
import { type Winner, isSameDesign, tieNote, tooLargeNote } from '../../runs/tradeoffs/winners';
import { count } from '../../settings/format';
import { describeHardware } from '../../settings/hardwareKeys';
import type { NeedKeys } from '../../settings/needKeys';
import { changeDisplay, useStore } from '../../state/store';
import { Check } from '../controls/Check';
import { Segmented } from '../controls/Segmented';
import { MOST_TABLE_ROWS } from '../shell/DataTable';
import { Panel } from '../shell/Panel';
import { DesignRow } from './DesignRow';
import { columnsFor } from './columns';
import { formatsOf } from './tableFormats';

interface Props {
  keys: CostKeys & NeedKeys;
  searchState: SearchState;
  winners: readonly Winner[];
}

/** Notes on whole schemes. Designs that are too large to assess get no row. */
function footnotesOf(searchState: SearchState, winners: readonly Winner[]): string[] {
  return winners.flatMap(({ scheme, best, note }) =>
    [best && note, tooLargeNote(searchState, scheme)].flatMap((text) =>
      text ? [`${schemes[scheme].name}: ${text}.`] : [],
    ),
  );
}

export function DesignTable({ keys, searchState, winners }: Props): ReactNode {
  const { need, candidates } = searchState;
  const showsAll = useStore(({ display }) => display.designs === 'all');
  const sort = useStore(({ display }) => display.sort ?? 0);
  const columns = columnsFor(need, keys);
  const meeting = candidates.filter((each) => neededDb(each) < Infinity);
  const cost = costOf(need, keys);
  const listed: readonly Winner[] = showsAll
    ? sortBy(meeting, (each) => cost(each, neededDb(each))).map((best) => ({
        scheme: best.settings.scheme,
        best,
        note: null,
      }))
    : winners;
  const column = columns.find(({ number }) => number === Math.abs(sort));
  const sorted = sortBy(listed, ({ best }) =>
    best && column ? Math.sign(sort) * column.of(best) : Number.MAX_VALUE,
  );
  const isAlias = ({ best, tiedWith }: Winner): boolean =>
    Boolean(best && tiedWith && isSameDesign(best, tiedWith));
  const rows = sorted.filter(
    (row) => !isAlias(row) && (row.best ?? row.note !== tooLargeNote(searchState, row.scheme)),
  );

  return (
    <Panel
      title="Designs"
      className="wide designs"
      conditions={describeNeed(need)}
      givens={keys['need-cost'] === 'joules' ? describeHardware(hardwareFor(need, keys)) : undefined}
      formats={formatsOf(need, keys, sorted)}
      summary={`${countOf(meeting.length, 'design')} ${meeting.length === 1 ? 'meets' : 'meet'} the need.`}
      caption={[
        ...(rows.length > MOST_TABLE_ROWS ? [`The first ${count(MOST_TABLE_ROWS)} are listed.`] : []),
        ...footnotesOf(searchState, winners),
      ].join(' ')}
      controls={
        <>
          <Check
            checked={need.staysNearRate}
            onChange={() => changeDisplay({ 'need-surplus': need.staysNearRate ? 'any' : 'least' })}
          >
            Equal rates
          </Check>
          <Segmented
            label="Designs listed"
            options={[
              [false, 'Best of each'],
              [true, `All (${meeting.length})`],
            ]}
            value={showsAll}
            onChange={(isAll) => changeDisplay({ designs: isAll ? 'all' : 'best' })}
          />
        </>
      }
    >
      <div className="scrolls" tabIndex={0} role="group" aria-label="Table of designs">
        <table className="data actions">
          <thead>
            <tr>
              <th scope="col">Design</th>
              {columns.map(({ name, number, isResult }) => (
                <th
                  key={name}
                  scope="col"
                  className={isResult ? undefined : 'detail'}
                  aria-sort={name !== column?.name ? undefined : sort > 0 ? 'ascending' : 'descending'}
                >
                  <button
                    type="button"
                    onClick={() => changeDisplay({ sort: name === column?.name ? -sort : number })}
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
            {rows.slice(0, MOST_TABLE_ROWS).map((row) =>
              row.best ? (
                <DesignRow
                  key={showsAll ? JSON.stringify(row.best.settings) : row.scheme}
                  design={row.best}
                  columns={columns}
                  aliases={listed
                    .filter((other) => isAlias(other) && other.tiedWith === row.best)
                    .map(({ scheme }) => scheme)}
                  tie={tieNote(row)}
                />
              ) : (
                <tr key={row.scheme} className="quiet">
                  <td colSpan={columns.length + 2}>
                    {schemes[row.scheme].name}: {row.note}.
                  </td>
                </tr>
              ),
            )}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}
