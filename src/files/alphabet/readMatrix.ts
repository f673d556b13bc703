import Papa from 'papaparse';
import type { QamPoint } from '../../model/schemes/design';
import { MOST_CUSTOM_SYMBOLS, MOST_ENTRIES } from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';
import { matchesMoreThan } from '../curves/limits';
import { quote } from '../curves/messages';
import { decodeText } from '../decodeText';
import { tidyText } from '../printouts/tidyText';
import { readEntry, type Constants } from './arithmetic';
import { labelColumns, namedIqColumns } from './columnNames';
import { likelyLayouts, transposed, type Layout } from './layouts';
import { printedMatrix } from './printedMatrix';
import { OWN_HEADING } from './writeRows';

const OWN_TABLE = /^\s*"?bits"?[,;\t]"?symbol\b/;
/** Room for the largest alphabet, saved by NumPy with all its digits. */
const MOST_BYTES = 16_000_000;

export function checkAlphabetSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw new Refusal('this is larger than 16 MB, which no alphabet needs.');
}

/** A saved sparse entry takes four numbers: its row, its column and two parts. The rest is room for headers. */
const MOST_NUMBERS = 4 * MOST_CUSTOM_SYMBOLS * MOST_ENTRIES + 1000;
const TOO_MANY = `this holds more numbers than ${MOST_CUSTOM_SYMBOLS} symbols on ${MOST_ENTRIES} antennas need.`;

/** Without Markdown's fences, Excel's `sep=`, and vast gaps, which slow every search. Of our own table, the symbols. */
export function tidyRows(raw: string): string {
  const text = tidyText(raw.normalize('NFKC'))
    .replaceAll(/^(```|"?sep=).*/gim, '')
    .replaceAll(/\s{100,}/g, (gap) => (gap.includes('\n') ? '\n' : '   '));
  if (!OWN_TABLE.test(text)) return text;
  const { data } = Papa.parse<{ symbol?: string }>(text.trim(), { header: true, skipEmptyLines: true });
  return data.map(({ symbol = '' }) => symbol.replace(/^=/, '')).join('\n');
}

/** The numbers of a text, and the layouts that its names and spelling leave open. Throws a `Refusal`. */
export function readMatrix(raw: string, wantsIq: boolean): { matrix: QamPoint[][]; open: Layout[] } {
  checkAlphabetSize(raw.length);
  if (matchesMoreThan(MOST_NUMBERS, /\d[\d.]*(?:e[+-]?\d+)?/gi, raw)) throw new Refusal(TOO_MANY);
  const text = tidyRows(raw);
  const { rows, effects = [], constants, header = [] } = printedMatrix(text);
  const width = rows[0]?.length;
  // Names that do not fit the rows are a title.
  const names = rows.every((row) => row.length === header.length) ? header : [];
  const iq = wantsIq && rows.every((row) => row.length === width) ? namedIqColumns(names, text, width) : null;
  const labels = labelColumns(names, rows);
  const kept = rows.map((row) => iq?.flat().map((at) => row[at]) ?? row.filter((_, at) => !labels.has(at)));
  let matrix = splitWords(kept).map((row, at) => row.map((entry) => pointOf(entry, at, constants)));
  for (const { onEntry, transposes } of effects)
    matrix = (transposes ? transposed(matrix) : matrix).map((row) => row.map(onEntry));
  const isOurs = text.startsWith(OWN_HEADING) || /^([-\d.]+[:,])+[-\d.]+:[-\d.]+\s*$/.test(text);
  if (iq || isOurs || kept.some((row) => row.some((entry) => /[ij]\)?$/.test(entry))))
    return { matrix, open: [iq ? 'iq' : 'rows'] };
  const namesAntennas = names.some((name) => /^(ant|tx)/i.test(name));
  return { matrix, open: likelyLayouts(matrix).filter((layout) => layout !== 'iq' || !namesAntennas) };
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
