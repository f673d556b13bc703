import { cross, superset } from 'd3';
import { codeRate } from '../../../model/conditions';
import { defaultSettings } from '../../../settings/settings';
import { conditionsOf } from '../../../settings/specs';
import { fromUserText } from '../../csv';
import { cellAt, filledWidth, numberCell, textCell, type Cell, type Row } from '../cell';
import { checkRowCount } from '../limits';
import { leftOut, refusal } from '../messages';
import type { Contents } from '../table';
import { DELIMITERS, delimitedRow, delimitedRows } from './delimitedRows';

/** A spreadsheet's user may have put a title above the header. */
const LINES_SEARCHED = 20;
/** Beside `ebn0`, any of these sets of columns marks a file as ours. */
const OWN_COLUMNS = [['settingsscheme'], ['settingsnoise', 'curve'], ['stopped', 'serlow']];
const TOTAL = /^(total|sum|mean|average)\b/i;

/** The CSV of the page and of `simulate --csv`, whose curves may be named like comments; null for any other file. */
export function readOwnCsv(text: string): Contents | null {
  const lines = text.split('\n', LINES_SEARCHED).map((line) => (/settings|stopped/i.test(line) ? line : ''));
  const found = cross(lines.entries(), DELIMITERS)
    .map(([[at, line], mark]) => ({ mark, header: delimitedRow(line, mark, at + 1) }))
    .find(({ header }) => OWN_COLUMNS.some((own) => superset(keysOf(header), ['ebn0', ...own])));
  if (!found) return null;
  checkRowCount(text);
  const { mark, header } = found;
  const keys = keysOf(header);
  const textIn = (row: Row, key: string): string => cellAt(row, keys.indexOf(key)).text;
  // A curve may be called `#1`, so a comment is a row with no other cell.
  const isComment = (row: Row): boolean => filledWidth(row) === 1 && /^[#%`]/.test(row.cells[0].text);
  // A row of totals, added in a spreadsheet, has no method.
  const isTotal = (row: Row): boolean =>
    keys.includes('method') && !textIn(row, 'method') && TOTAL.test(row.cells[0].text);
  const body = delimitedRows(text, mark).filter((row) => row.line > header.line && !isComment(row));
  const rows = body.filter((row) => !isTotal(row));
  if (rows.length === 0) throw refusal(header.line, 'no row follows the header. Export again later.');
  const lastRate = keys.findLastIndex((key) => /^(ser|fer|ferarq|ber)$/.test(key));
  const cut = rows.find((row) => row.cells.length < Math.min(lastRate + 2, keys.length));
  if (cut) throw refusal(cut.line, 'the row is cut short. Remove it, or export again.');
  const wide = rows.find((row) => filledWidth(row) > keys.length);
  if (wide) throw refusal(wide.line, 'the row has too many cells. Use semicolons with decimal commas.');

  const names = keys.map((_, at) => header.cells[at].text);
  const columns = names.map((name, at) => ({ name, cells: rows.map((row) => cellAt(row, at)) }));
  const x = keys.indexOf('ebn0');
  columns[x].cells = rows.map((row) => asEbN0(cellAt(row, x), (key) => cellAt(row, keys.indexOf(key))));
  const nameOf = (row: Row): string =>
    fromUserText(textIn(row, 'curve')) || textIn(row, 'settingsscheme').toUpperCase();
  const cells = rows.map((row) => textCell(nameOf(row), row.line));
  columns[keys.includes('curve') ? keys.indexOf('curve') : keys.length] = { name: 'curve', cells };
  const noises = [...new Set(rows.map((row) => textIn(row, 'settingsnoise').toLowerCase()).filter(Boolean))];
  const totals = body.filter(isTotal).map((row) => row.line);
  const notes = leftOut('row', 'of totals', totals);
  if (noises.length > 1) notes.push('The curves do not share one noise convention.');
  const y = keys.findIndex((key) => key.startsWith('drawn')) + 1 || keys.indexOf('ser') + 1 || [];
  const usualChoice = { x: x + 1, y, by: 'curve' };
  return { tables: [{ columns }], usualChoice, remarks: noises.map((noise) => `noise: ${noise}`), notes };
}

/** A row may give the SNR per symbol, which its own rate turns into Eb/N0. */
function asEbN0(x: Cell, cellOf: (key: string) => Cell): Cell {
  if (x.value === null || cellOf('settingsenergy').text !== 'symbol') return x;
  const [rate, frame, depth] = ['rate', 'settingsframe', 'settingsdepth'].map((key) => cellOf(key).value);
  const isCoded = cellOf('settingsfec').text === 'conv';
  if (!rate || (isCoded && !(frame && depth)))
    throw refusal(x.line, 'x is the SNR per symbol, and the row lacks its rate or coding. Export again.');
  const share =
    isCoded && frame && depth ? codeRate(conditionsOf({ ...defaultSettings, fec: 'conv', frame, depth })) : 1;
  return numberCell(x.value - 10 * Math.log10(rate * share), x.line);
}

function keysOf(header: Row): string[] {
  const names = header.cells.slice(0, filledWidth(header));
  return names.map(({ text }) => text.toLowerCase().replace(/[^a-z\d]/g, ''));
}
