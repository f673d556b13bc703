import { Refusal } from '../../settings/refusal';
import { tidyPrintout } from './tidyPrintout';
import { unpackOctave } from './unpackOctave';

/** MATLAB and Octave print a wide matrix in blocks of columns. */
const COLUMNS_HEADING = /^ ?Columns? \d+(?: (?:through|and) \d+)?:? ?$/m;
const COMMON_FACTOR = /^(\d[\d.]*e[+-]\d+) \*$/m;

export interface PrintedMatrix {
  rows: string[][];
  /** MATLAB prints `1.0e+03 *` once, above entries that are all to be multiplied by it. */
  factor: number;
}

const filled = (lines: string[]): string[] => lines.map((line) => line.trim()).filter(Boolean);

function entriesOf(row: string, index: number): string[] {
  const entries = row.replace(/\s?,$/, '').split(/\s*[,:]\s*|\s+/);
  if (entries.includes('')) throw new Refusal(`row ${index + 1} has an empty entry.`);
  return entries;
}

/** With brackets around each row, a row may run over several lines. */
function bracketedRows(text: string): string[] {
  if (/\[\s*\[\s*\[/.test(text))
    throw new Refusal('the array has three dimensions. Reshape it to one row for each symbol.');
  if (text.split('[').length !== text.split(']').length)
    throw new Refusal('a bracket has no partner, so a part of the matrix may be missing.');
  const innermost = /\[([^[\]]*)\]/g;
  const rows = [...text.matchAll(innermost)].map(([, row]) => row);
  const stray = /[^\s,;[\]]{1,20}/.exec(text.replaceAll(innermost, ''));
  if (stray) throw new Refusal(`“${stray[0]}” stands outside the rows’ brackets.`);
  return filled(rows.length === 1 ? rows[0].split(/[;\n]/) : rows);
}

function plainRows(text: string): string[] {
  const lines = filled(text.split('\n'));
  // Where the comma is the decimal mark, a spreadsheet puts semicolons between cells.
  const hasCells = lines.length > 1 && lines.every((line) => /^[^\s;]+(?:; ?[^\s;]+)+;?$/.test(line));
  if (hasCells) return lines.map((line) => line.replaceAll(',', '.').replaceAll(';', ','));
  return filled(text.split(/[;\n]/));
}

function rowsOf(block: string): string[][] {
  const rows = /[[\]]/.test(block) ? bracketedRows(block) : plainRows(block);
  const hasHeader = rows.length > 1 && rows[0].split(/[\s,]+/).every((name) => /^[a-z]\w+$/i.test(name));
  const body = rows.slice(hasHeader ? 1 : 0);
  // One line may list whole symbols, as a link does.
  if (body.length === 1 && body[0].includes(':')) return filled(body[0].split(',')).map(entriesOf);
  const matrix = body.map(entriesOf);
  const listsWords = matrix.length === 1 && matrix[0].every((entry) => /^[01]{2,}$/.test(entry));
  return listsWords ? matrix[0].map((word) => [word]) : matrix;
}

/** The entries of a matrix, as it was typed, printed or saved. Throws a `Refusal`. */
export function splitMatrix(printout: string): PrintedMatrix {
  const text = tidyPrintout(unpackOctave(printout));
  const [first = [], ...others] = filled(text.replace(COMMON_FACTOR, '').split(COLUMNS_HEADING)).map(rowsOf);
  const uneven = others.find((block) => block.length !== first.length);
  if (uneven)
    throw new Refusal(`one block of columns has ${first.length} rows, and another has ${uneven.length}.`);
  return {
    rows: first.map((row, i) => row.concat(...others.map((block) => block[i]))),
    factor: Number(COMMON_FACTOR.exec(text)?.[1] ?? 1),
  };
}
