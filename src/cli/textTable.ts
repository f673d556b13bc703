import { format } from 'd3-format';

/** Columns padded to their widest cell, for people to read. */
export function textTable(rows: readonly (readonly string[])[], indent = ''): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column])).join('  ')).trimEnd())
    .join('\n');
}

export function significant(value: number, digits = 5): string {
  return format(`.${digits}~g`)(value).replace('−', '-');
}
