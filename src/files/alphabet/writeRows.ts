/** The `symbols` setting as a file or a text box has it: one symbol on each line, with its entries in columns. */
export function writeRows(symbols: string): string {
  const rows = symbols.split(',').map((symbol) => symbol.split(':'));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row.at(column)?.length ?? 0)));
  return rows.map((row) => row.map((entry, column) => entry.padStart(widths[column])).join('  ')).join('\n');
}

export const OWN_HEADING = '# A symbol on each row';

/** The heading keeps real entries from passing for I and Q, or for antenna numbers. */
export const rowsFile = (symbols: string): string => `${OWN_HEADING}\n${writeRows(symbols)}\n`;
