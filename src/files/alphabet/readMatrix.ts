import Papa from 'papaparse';
import type { QamPoint } from '../../model/schemes/design';
import { MOST_CUSTOM_SYMBOLS, MOST_ENTRIES } from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';
import { quote } from '../curves/messages';
import { decodeText } from '../decodeText';
import { tidyText } from '../printouts/tidyText';
import { readEntry, type Constants } from './arithmetic';
import { labelColumns, namedIqColumns } from './columnNames';
import { transposed } from './layouts';
import { printedMatrix } from './printedMatrix';

export const OWN_TABLE = /^"?bits"?[,;\t]"?symbol\b/;
/** Room for the largest alphabet, saved by NumPy with all its digits. */
const MOST_BYTES = 16_000_000;

export function checkAlphabetSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new Refusal('this is larger than 16 MB, which no alphabet needs.');
}

/** A saved sparse entry takes four numbers: its row, its column and two parts. The rest is room for headers. */
const MOST_NUMBERS = 4 * MOST_CUSTOM_SYMBOLS * MOST_ENTRIES + 1000;

/** Refuses a long text before the work of splitting it into entries. */
function checkNumberCount(text: string): void {
  const number = /\d[\d.]*(?:e[+-]?\d+)?/gi;
  for (let count = 1; number.test(text); count++)
    if (count > MOST_NUMBERS)
      throw new Refusal(
        `this holds more numbers than ${MOST_CUSTOM_SYMBOLS} symbols on ${MOST_ENTRIES} antennas need.`,
      );
}

/** The `symbol` column of a table that the page or the command wrote; any other text as it is. */
function symbolColumn(text: string): string {
  if (!OWN_TABLE.test(text)) return text;
  const { data } = Papa.parse<{ symbol?: string }>(text, { header: true, skipEmptyLines: true });
  return data.map(({ symbol = '' }) => symbol.replace(/^=/, '')).join('\n');
}

/** Without Markdown's fences, and without vast gaps, which would make every later search slow. */
function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll(/\r\n?/g, '\n')
    .replaceAll(/^```.*|\ufeff/gm, '')
    .replaceAll(/\s{100,}/g, (gap) => (gap.includes('\n') ? '\n' : '   '));
}

/** The numbers of a text. Where I and Q columns are wanted and named, it gives those alone, in pairs. Throws a `Refusal`. */
export function readMatrix(raw: string, wantsIq: boolean): { matrix: QamPoint[][]; isIq: boolean } {
  checkAlphabetSize(raw.length);
  checkNumberCount(raw);
  const text = symbolColumn(tidy(raw));
  const { rows, effects, constants, header = [] } = printedMatrix(text);
  const width = rows[0]?.length;
  // Names that do not fit the rows are a title.
  const names = rows.every((row) => row.length === header.length) ? header : [];
  const iq = wantsIq && rows.every((row) => row.length === width) ? namedIqColumns(names, text, width) : null;
  const labels = labelColumns(names, rows);
  const kept = rows.map((row) => iq?.flat().map((at) => row[at]) ?? row.filter((_, at) => !labels.has(at)));
  let matrix = splitWords(kept).map((row, at) => row.map((entry) => pointOf(entry, at, constants)));
  for (const { onEntry, transposes } of effects)
    matrix = (transposes ? transposed(matrix) : matrix).map((row) => row.map(onEntry));
  return { matrix, isIq: iq !== null };
}

/** A word such as `0011` is a row by itself, also in a flat list. */
function splitWords(rows: string[][]): string[][] {
  const bare = rows.map((row) => row.map((entry) => entry.replace(/^['"]|['"]$/g, '')));
  const isWord = (entry: string): boolean => /^[01]{2,}$/.test(entry);
  if (bare.length === 1 && bare[0].every(isWord)) return bare[0].map((word) => word.split(''));
  // Among plain numbers, 10 is ten.
  const isOnOff = bare.every((row) => row.length === 1 && /^[01]+$/.test(row[0]));
  const hasWords = isOnOff || bare.some((row) => row.length > 1 || /^0\d/.test(row[0]));
  return bare.map((row) => (hasWords && row.length === 1 && isWord(row[0]) ? row[0].split('') : row));
}

function pointOf(entry: string, row: number, constants?: Constants): QamPoint {
  const point = readEntry(entry, constants);
  if (point) return point;
  const fault = `${quote(entry)}, which is neither a string of 0 and 1 nor a number such as 0.3+0.4j`;
  throw new Refusal(`row ${row + 1} has ${entry ? fault : 'an empty entry'}.`);
}

/** Throws a `Refusal`. */
export function alphabetText(bytes: Uint8Array): string {
  checkAlphabetSize(bytes.length);
  return tidyText(decodeText(bytes).text);
}
