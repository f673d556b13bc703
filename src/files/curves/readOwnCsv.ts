import { group } from 'd3';
import type { Metric } from '../../model/statistics/estimate';
import { buildCurves, type Series } from './buildCurves';
import { cellAt, isFilled, type Row } from './cell';
import type { CurveFile } from './curveFile';
import { DELIMITERS, delimitedRow, delimitedRows } from './delimitedRows';
import { checkWidths, filledWidth } from './findHeader';
import { checkPointCount } from './limits';
import { countOf } from '../../model/countOf';
import { lineList, refusal } from './messages';

/** A spreadsheet's user may have put a title above the header. */
const LINES_SEARCHED = 20;

/** Reads the CSV that the page and `simulate --csv` write; null for any other file. */
export function readOwnCsv(text: string, metric: Metric): CurveFile | null {
  const header = findOwnHeader(text);
  if (!header) return null;
  const { names, line, delimiter } = header;
  const [x, y] = [names.indexOf('ebn0'), names.indexOf(columnKey(metric))];
  if (y < 0)
    throw refusal(line, `the header has no column “${metric}”. Show another error rate, or export again.`);
  const textIn = (row: Row, name: string): string => cellAt(row, names.indexOf(columnKey(name))).text;
  const allRows = delimitedRows(text, delimiter).filter((row) => row.line > line && !isComment(row));
  const cut = allRows.find((row) => row.cells.length < Math.min(y + 2, names.length));
  if (cut) throw refusal(cut.line, 'the row is cut short. Remove it, or export again.');
  // A row of totals, added in a spreadsheet, has no method.
  const isTotal = (row: Row): boolean =>
    names.includes('method') &&
    textIn(row, 'method') === '' &&
    /^(total|sum|mean|average)\b/i.test(row.cells[0].text);
  const rows = allRows.filter((row) => !isTotal(row));
  if (rows.length === 0)
    throw refusal(line, 'no row follows the header. Export again once the curves have points.');
  checkPointCount(rows.length);
  checkWidths(header, rows);

  const nameOf = (row: Row): string =>
    unescapeFormula(textIn(row, 'curve')) || textIn(row, 'settings_scheme').toUpperCase();
  const series = [...group(rows, nameOf)].map(([name, ownRows]): Series => ({
    name,
    pairs: ownRows.map((row) => [cellAt(row, x), cellAt(row, y)]),
  }));
  if (!rows.some((row) => isFilled(cellAt(row, y)))) {
    throw refusal(
      rows[0].line,
      `no row has a value for “${metric}”. Simulate at a lower Eb/N0, where errors occur.`,
    );
  }
  const { curves, notes } = buildCurves(series);
  const noises = new Set(rows.map((row) => textIn(row, 'settings_noise').toLowerCase()).filter(Boolean));
  const noise = (['paper', 'textbook'] as const).find((name) => noises.size === 1 && noises.has(name));
  const totals = allRows.filter(isTotal).map((row) => row.line);
  if (totals.length > 0)
    notes.push(`Left out ${countOf(totals.length, 'row')} of totals (${lineList(totals)}).`);
  if (noises.size > 1) notes.push('The curves do not share one noise convention.');
  return {
    curves,
    notes: [`Read the column “${metric}”.`, ...notes],
    guess: { x: 'ebn0', noise: noise ?? null, metric },
  };
}

function findOwnHeader(text: string): { names: string[]; line: number; delimiter: string } | null {
  for (const [index, line] of text.split('\n', LINES_SEARCHED).entries()) {
    if (!/scheme|stopped/i.test(line)) continue;
    for (const delimiter of DELIMITERS) {
      const row = delimitedRow(line, delimiter, index + 1);
      const names = row.cells.slice(0, filledWidth(row)).map((cell) => columnKey(cell.text));
      const has = (name: string): boolean => names.includes(columnKey(name));
      if (has('ebn0') && (has('settings_scheme') || (has('stopped') && has('ser_low')))) {
        return { names, line: row.line, delimiter };
      }
    }
  }
  return null;
}

function columnKey(name: string): string {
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
