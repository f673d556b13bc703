import type { ReactNode } from 'react';
import { count } from '../../settings/format';

export interface Table {
  columns: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}

export const MOST_TABLE_ROWS = 1000;

interface Props {
  label: string;
  table: Table;
  mostRows?: number;
}

export function DataTable({ label, table: { columns, rows }, mostRows = MOST_TABLE_ROWS }: Props): ReactNode {
  return (
    <div className="scrolls" tabIndex={0} role="group" aria-label={label}>
      <table className="data">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, mostRows).map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => (
                <td key={j}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > mostRows && <p className="help">And {count(rows.length - mostRows)} more rows.</p>}
    </div>
  );
}
