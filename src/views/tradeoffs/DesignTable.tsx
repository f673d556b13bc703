import { useState, type ReactNode } from 'react';
import { count, fixed } from '../../charts/format';
import { Maths } from '../../charts/Maths';
import { countOf } from '../../model/countOf';
import { MOST_LISTED_SYMBOLS } from '../../model/schemes/design';
import { neededDb, type Candidate } from '../../runs/tradeoffs/candidates';
import type { SearchResult } from '../../runs/tradeoffs/search';
import { schemeName } from '../../settings/comparisons';
import { plain } from '../../settings/describe';
import { isPinned } from '../../settings/pins';
import { onDemand } from '../../state/onDemand';
import { addPin, useStore } from '../../state/store';
import { Segmented } from '../controls/Segmented';
import { MOST_TABLE_ROWS } from '../shell/DataTable';
import type { FileFormat } from '../shell/exportable';
import { Panel } from '../shell/Panel';
import { designName, hardware, openCandidate } from './designs';

const loadCsv = onDemand(() => Promise.all([import('../../files/csv'), import('../../files/reports')]));

const COLUMNS: { name: string; of: (candidate: Candidate) => number | null; decimals: number }[] = [
  { name: 'Antennas', of: ({ antennas }) => antennas, decimals: 0 },
  { name: 'RF chains', of: ({ rfChains }) => rfChains, decimals: 0 },
  { name: 'Bits', of: ({ rate }) => rate, decimals: 2 },
  { name: 'Bound (dB)', of: ({ boundDb }) => boundDb, decimals: 2 },
  { name: 'Simulated (dB)', of: ({ simulatedDb }) => simulatedDb, decimals: 2 },
];

function describeLeftOut({ tooLarge, tooWeak }: SearchResult): string {
  const names = [...new Set(tooLarge.map(schemeName))].join(', ');
  const fewest = Math.min(...tooLarge.map(({ nt }) => nt));
  return [
    tooLarge.length > 0 &&
      `Left out for size, at over ${count(MOST_LISTED_SYMBOLS)} symbols: ${countOf(tooLarge.length, 'design')} (${names}; from ${fewest} antennas up).`,
    tooWeak > 0 && `Never reach the SER: ${countOf(tooWeak, 'design')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function csvOf(designs: readonly Candidate[]): FileFormat {
  return {
    name: 'CSV',
    extension: 'csv',
    async make({ link }) {
      const [{ flatten, requireRows, toCsv }, { settingsReport }] = await loadCsv();
      return toCsv(
        requireRows(designs).map((each) =>
          flatten({
            design: plain(designName(each)),
            ...each,
            settings: settingsReport(each.settings),
            link,
          }),
        ),
      );
    },
  };
}

export function DesignTable({ result }: { result: SearchResult }): ReactNode {
  const pins = useStore((state) => state.pins);
  const [showsAll, setShowsAll] = useState(false);
  const [order, setOrder] = useState({ by: 'Simulated (dB)', sign: 1 });
  const column = COLUMNS.find(({ name }) => name === order.by);
  const compare = (a: Candidate, b: Candidate): number =>
    column
      ? (column.of(a) ?? neededDb(a)) - (column.of(b) ?? neededDb(b))
      : designName(a).localeCompare(designName(b));
  const rows = (showsAll ? result.candidates : result.front).toSorted((a, b) => order.sign * compare(a, b));
  const cut = rows.length > MOST_TABLE_ROWS ? `The first ${count(MOST_TABLE_ROWS)} are listed. ` : '';
  return (
    <Panel
      title="Designs"
      className="wide"
      formats={[csvOf(rows)]}
      summary={`${countOf(result.candidates.length, 'design')} meet the need, ${result.front.length} of them on the front.`}
      caption={cut + describeLeftOut(result)}
      controls={
        <Segmented
          label="Designs listed"
          options={[
            [false, `Front (${result.front.length})`],
            [true, `All (${result.candidates.length})`],
          ]}
          value={showsAll}
          onChange={setShowsAll}
        />
      }
    >
      <div className="scrolls">
        <table className="data actions">
          <thead>
            <tr>
              {['Design', ...COLUMNS.map(({ name }) => name)].map((name) => (
                <th
                  key={name}
                  scope="col"
                  aria-sort={name !== order.by ? undefined : order.sign > 0 ? 'ascending' : 'descending'}
                >
                  <button
                    type="button"
                    onClick={() => setOrder({ by: name, sign: name === order.by ? -order.sign : 1 })}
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
            {rows.slice(0, MOST_TABLE_ROWS).map((each) => {
              const label = `${plain(designName(each))} with ${hardware(each)}`;
              const pinned = isPinned(pins, each.settings);
              return (
                <tr key={JSON.stringify(each.settings)}>
                  <td>
                    <button
                      type="button"
                      className="link"
                      aria-label={`Open ${label}`}
                      onClick={() => openCandidate(each)}
                    >
                      <Maths>{designName(each)}</Maths>
                    </button>
                  </td>
                  {COLUMNS.map(({ name, of, decimals }) => (
                    <td key={name}>{of(each) === null ? '–' : fixed(of(each) ?? 0, decimals)}</td>
                  ))}
                  <td>
                    <button
                      type="button"
                      className="link"
                      aria-label={`Pin ${label}`}
                      disabled={pinned}
                      onClick={() => addPin(each.settings)}
                    >
                      {pinned ? 'Pinned' : 'Pin'}
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </Panel>
  );
}
