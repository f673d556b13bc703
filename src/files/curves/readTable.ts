import { buildCurves } from './buildCurves';
import { textOf, countNumbers, isNumber, isWords, type Row } from './cell';
import type { CurveFile } from './curveFile';
import { findBody } from './findBody';
import { checkWidths, findHeader, type Header } from './findHeader';
import { countOf } from '../../model/countOf';
import { lineList, quote, refusal, shortList } from './messages';
import { guessAxes } from './names';
import { turnRowsToColumns } from './orientation';
import { pickColumns, type Column } from './pickColumns';
import { splitRows } from './splitRows';
import { tableSeries } from './tableSeries';

/** Reads a table of x and error rates from any program. */
export function readTable(text: string): CurveFile {
  const sheet = splitRows(text);
  const totals = sheet.rows.slice(-1).filter((row) => /^(total|sum)s?:?$/i.test(row.cells[0].text));
  const table = sheet.rows.slice(0, sheet.rows.length - totals.length);
  const turned = turnRowsToColumns({ ...sheet, rows: table });
  const { above, body: rows, below } = findBody(turned?.rows ?? table);
  const header = findHeader(above, turned ? [] : sheet.comments, rows);
  // Whatever holds a number under the header is data, however badly typed.
  const oddRows = above.filter((row) => header && row.line > header.line && countNumbers(row) > 0);
  const { body, textRows } = setTextAside([...oddRows, ...rows], above);
  if (header) checkWidths(header, body);
  else checkNotOneVector(body);

  const columns = pickColumns(header, body);
  const { series, labels } = tableSeries(columns, header);
  const { curves, notes } = buildCurves(series);
  const xName = columns.curves[0].x.name;
  const titles = [...(turned?.titles ?? above), ...sheet.comments].filter((row) => row.line !== header?.line);
  const strayRows = titles.filter((row) => /^[-+−(]?\d[-+−\d.,;|()e ]*$/i.test(textOf(row)));
  return {
    curves,
    notes: [
      ...(turned
        ? ['Read each row as a curve, with x from the first row.']
        : describeNumericNames(header, above)),
      ...describeColumns(
        columns.others.filter((column) => column !== labels),
        xName,
      ),
      ...describeRows([...strayRows, ...textRows, ...(turned?.textRows ?? below), ...totals]),
      ...notes,
    ],
    guess: guessAxes(
      xName,
      columns.curves.map(({ y }) => y.name),
      titles.map(textOf),
    ),
  };
}

/** A remark or the header again is skipped; a new header means that the columns change their meaning. */
function setTextAside(rows: Row[], above: Row[]): { body: Row[]; textRows: Row[] } {
  const isText = (row: Row): boolean => !row.cells.some(isNumber) && row.cells.some(isWords);
  const textRows = rows.filter(isText);
  const known = new Set(above.map(textOf));
  const isRemark = (row: Row): boolean => row.cells.filter(isWords).length === 1 && !/\d/.test(textOf(row));
  const stranger = textRows.find((row) => !known.has(textOf(row)) && !isRemark(row));
  if (stranger) {
    throw refusal(
      stranger.line,
      `${quote(textOf(stranger))} interrupts the numbers. Keep one table in a file, and start remarks with #.`,
    );
  }
  return { body: rows.filter((row) => !isText(row)), textRows };
}

function checkNotOneVector(body: Row[]): void {
  if (body.length === 1 && countNumbers(body[0]) > 2) {
    throw refusal(
      body[0].line,
      'one row of numbers is not a curve. Give a row of x values and a row of error rates.',
    );
  }
}

function describeNumericNames(header: Header | null, above: Row[]): string[] {
  const row = above.find(({ line }) => line === header?.line);
  return row?.cells.some(isNumber) ? [`Read the numbers on line ${row.line} as names of curves.`] : [];
}

function describeColumns(others: Column[], xName: string): string[] {
  if (others.length === 0) return [];
  const names = others.map(({ name, index }) => (name ? quote(name) : `column ${index + 1}`));
  const source = xName ? ` x is ${quote(xName)}.` : '';
  return [`Left out ${countOf(others.length, 'column')} without error rates: ${shortList(names)}.${source}`];
}

function describeRows(rows: Row[]): string[] {
  if (rows.length === 0) return [];
  const lines = lineList(rows.map((row) => row.line));
  return [`Left out ${countOf(rows.length, 'row')} of text, of totals or outside the table (${lines}).`];
}
