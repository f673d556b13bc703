import { cellAt, filledWidth, textCell, type Row } from '../cell';
import { checkRowCount } from '../limits';
import { leftOut, refusal } from '../messages';
import type { Contents } from '../table';
import { DELIMITERS, delimitedRow, delimitedRows } from './delimitedRows';

/** A spreadsheet's user may have put a title above the header. */
const LINES_SEARCHED = 20;

/**
 * Reads the CSV that the page and `simulate --csv` write; null for any other file. Its curves may have
 * names that would pass for comments or numbers in another table.
 */
export function readOwnCsv(text: string): Contents | null {
  const header = findOwnHeader(text);
  if (!header) return null;
  checkRowCount(text);
  const { names, line, delimiter } = header;
  const keys = names.map(keyOf);
  const textIn = (row: Row, name: string): string => cellAt(row, keys.indexOf(keyOf(name))).text;
  const allRows = delimitedRows(text, delimiter).filter((row) => row.line > line && !isComment(row));
  // A row of totals, added in a spreadsheet, has no method.
  const isTotal = (row: Row): boolean =>
    keys.includes('method') &&
    textIn(row, 'method') === '' &&
    /^(total|sum|mean|average)\b/i.test(row.cells[0].text);
  const rows = allRows.filter((row) => !isTotal(row));
  if (rows.length === 0)
    throw refusal(line, 'no row follows the header. Export again once the curves have points.');
  const lastRate = keys.findLastIndex((key) => /^(ser|fer|ferarq|ber)$/.test(key));
  const cut = rows.find((row) => row.cells.length < Math.min(lastRate + 2, names.length));
  if (cut) throw refusal(cut.line, 'the row is cut short. Remove it, or export again.');
  const wide = rows.find((row) => filledWidth(row) > names.length);
  if (wide)
    throw refusal(wide.line, 'the row has more cells than the header. Use semicolons with decimal commas.');

  const columns = names.map((name, at) => ({ name, cells: rows.map((row) => cellAt(row, at)) }));
  const curveNames = rows.map((row) =>
    textCell(unescapeFormula(textIn(row, 'curve')) || textIn(row, 'settings_scheme').toUpperCase(), row.line),
  );
  columns[keys.includes('curve') ? keys.indexOf('curve') : keys.length] = {
    name: 'curve',
    cells: curveNames,
  };
  const noises = [...new Set(rows.map((row) => textIn(row, 'settings_noise').toLowerCase()).filter(Boolean))];
  const totals = allRows.filter(isTotal).map((row) => row.line);
  return {
    tables: [{ columns }],
    usualChoice: {
      x: keys.indexOf('ebn0') + 1,
      y: names.find((name) => /^drawn/i.test(name)) ?? (keys.includes('ser') ? 'ser' : []),
      by: 'curve',
    },
    remarks: noises.map((noise) => `noise: ${noise}`),
    notes: [
      ...leftOut('row', 'of totals', totals),
      ...(noises.length > 1 ? ['The curves do not share one noise convention.'] : []),
    ],
  };
}

function findOwnHeader(text: string): { names: string[]; line: number; delimiter: string } | null {
  for (const [index, line] of text.split('\n', LINES_SEARCHED).entries()) {
    if (!/settings|stopped/i.test(line)) continue;
    for (const delimiter of DELIMITERS) {
      const row = delimitedRow(line, delimiter, index + 1);
      const names = row.cells.slice(0, filledWidth(row)).map((cell) => cell.text);
      const has = (name: string): boolean => names.map(keyOf).includes(keyOf(name));
      if (
        has('ebn0') &&
        (has('settings_scheme') ||
          (has('settings_noise') && has('curve')) ||
          (has('stopped') && has('ser_low')))
      ) {
        return { names, line: row.line, delimiter };
      }
    }
  }
  return null;
}

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** A curve may be called `#1`, so a comment is a row with no other cell. */
function isComment(row: Row): boolean {
  return filledWidth(row) === 1 && /^[#%`]/.test(row.cells[0].text);
}

/** Undoes Papa Parse's `escapeFormulae`. Decoding has turned an escaped CR into LF. */
function unescapeFormula(name: string): string {
  return name.replace(/^'(?=[-=+@\t])/, '').replace(/^'\n/, '\r');
}
