import { max, range } from 'd3';
import type { ReactNode } from 'react';
import type { CurveFile } from '../../files/curves/readCurveFile';
import type { Role } from '../../files/curves/roles/choice';
import { countOf } from '../../model/countOf';
import { shorten } from '../../settings/format';
import { Select } from '../controls/Select';

const ROLE_NAMES = [
  ['x', 'x'],
  ['y', 'error rate'],
  ['by', 'label'],
  ['unused', 'unused'],
] as const;
const MOST_COLUMNS = 100;
const LONGEST_CELL = 26;

interface Props {
  table: CurveFile['tables'][number];
  onRole: (column: number, role: Role | null) => void;
}

/** The first rows of a table, with each column's role over it. */
export function RoleTable({ table, onRole }: Props): ReactNode {
  const columns = table.columns
    .slice(0, MOST_COLUMNS)
    .map((column) => ({ ...column, name: column.name || `Column ${column.number}` }));
  const rows = max(columns, ({ firstCells }) => firstCells.length) ?? 0;
  const more = { row: table.rows - rows, column: table.columns.length - columns.length };
  const hidden = Object.entries(more).flatMap(([noun, count]) =>
    count ? countOf(count, `more ${noun}`) : [],
  );
  return (
    <div className="scrolls" tabIndex={0} role="group" aria-label="Table in the file">
      <table className="data roles">
        <thead>
          <tr>
            {columns.map(({ number, name, role, isGuessed }) => (
              <th key={number} scope="col" data-role={role}>
                <Select
                  label={`Role of ${name}`}
                  options={ROLE_NAMES}
                  value={role ?? 'unused'}
                  onChange={(chosen) => onRole(number, chosen === 'unused' ? null : chosen)}
                />
                <div title={name}>
                  {shorten(name, LONGEST_CELL)} {isGuessed && <span className="guess">guessed</span>}
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(rows).map((row) => (
            <tr key={row}>
              {columns.map(({ number, role, firstCells }) => (
                <td key={number} data-role={role}>
                  {shorten(firstCells[row] ?? '', LONGEST_CELL)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {hidden.length > 0 && <p className="help">And {hidden.join(' and ')}.</p>}
    </div>
  );
}
