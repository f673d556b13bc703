/** The `symbols` setting as a file or a text box has it: one symbol on each line, with its entries in columns. */
export function writeRows(symbols: string): string {
  const rows = symbols.split(',').map((symbol) => symbol.split(':'));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row.at(column)?.length ?? 0)));
  return rows.map((row) => row.map((entry, column) => entry.padStart(widths[column])).join('  ')).join('\n');
}
