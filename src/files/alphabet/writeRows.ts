/** The `symbols` setting as a file or a text box has it: one symbol on each line. */
export function writeRows(symbols: string): string {
  return symbols.replaceAll(',', '\n').replaceAll(':', '  ');
}
