import Papa from 'papaparse';
import { NoAlphabet } from '../../model/infeasible';
import type { QamPoint } from '../../model/schemes/design';
import {
  MOST_CUSTOM_SYMBOLS,
  MOST_ENTRIES,
  parseComplex,
  parseSymbols,
} from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';
import { decodeText } from '../curves/decodeText';
import { splitMatrix, type PrintedMatrix } from './splitMatrix';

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
  if (!/^"?bits"?[,;\t]"?symbol\b/.test(text)) return text;
  const { data } = Papa.parse<{ symbol?: string }>(text, { header: true, skipEmptyLines: true });
  return data.map(({ symbol = '' }) => symbol.replace(/^=/, '')).join('\n');
}

function writeEntry([real, imaginary]: QamPoint): string {
  if (imaginary === 0) return String(real);
  return `${real === 0 ? '' : `${real}${imaginary < 0 ? '' : '+'}`}${imaginary}j`;
}

/** In the fewest characters, since a link has to hold them. What is no number is left for `parseSymbols` to name. */
function writeMatrix({ rows, factor }: PrintedMatrix): string {
  const scaled = (part: number): number => (factor === 1 ? part : Number((part * factor).toPrecision(15)));
  const written = rows.map((row) =>
    row.map((entry) => {
      const point = /^0\d|^[01]{2,}$/.test(entry) ? null : parseComplex(entry);
      return point?.every(Number.isFinite) ? writeEntry([scaled(point[0]), scaled(point[1])]) : entry;
    }),
  );
  const isOnOff = written.every((row) => row.every((entry) => entry === '0' || entry === '1'));
  return written.map((row) => row.join(isOnOff ? '' : ':')).join(',');
}

/** The `symbols` setting for some rows, one for each symbol. Throws a `Refusal` with the row and the cause. */
export function readAlphabet(text: string): string {
  checkAlphabetSize(text.length);
  checkNumberCount(text);
  const symbols = writeMatrix(
    splitMatrix(symbolColumn(text.replaceAll(/\r\n?/g, '\n').replaceAll('\u00a0', ' '))),
  );
  try {
    parseSymbols(symbols);
    return symbols;
  } catch (error) {
    throw error instanceof NoAlphabet ? new Refusal(`${error.message}.`) : error;
  }
}

export function readAlphabetFile(bytes: Uint8Array): string {
  checkAlphabetSize(bytes.length);
  return readAlphabet(decodeText(bytes).text);
}
