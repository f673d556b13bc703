import { MOST_CUSTOM_SYMBOLS, MOST_ENTRIES } from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';
import { elementCount } from '../curves/limits';
import { isOctaveSave, savedRows, savedVariables } from '../printouts/octaveSave';
import { withoutComments, type Entry } from '../printouts/source';
import { displayedMatrix } from './displayedMatrix';
import { scriptMatrix, type FoundMatrix } from './scriptMatrix';

/** How Octave saves a complex number, and C++ prints one. */
const PAIR = /\(([-+\d.e]{1,30}),([-+\d.e]{1,30})\)/gi;
/** `(3, 1) -> 1` in Octave, and `(3,1)   1` in MATLAB. */
const SPARSE_ENTRY = /^ *\(\d+, ?\d+\)(?: -> | {3,}[-\d])/m;
/** A spreadsheet's mark of a failed cell, which would pass for a comment. */
const FAILED_CELL = /#(N\/A\b|[A-Z/0]+[!?])/;
const TYPED_LINE = /^(?:>>>?|In \[\d+\]:|octave:\d+>).*/gm;
const BARE_RANGE = /^(\s*(?:\w+ *= *)?)(-?[\d.]+(?::-?[\d.]+){2});?\s*$/;

const textsOf = (rows: Entry[][]): string[][] => rows.map((row) => row.map(({ text }) => text));

/** A matrix as it was typed, printed or saved. Throws a `Refusal`. */
export function printedMatrix(text: string): Omit<FoundMatrix, 'rows'> & { rows: string[][] } {
  if (isOctaveSave(text)) return { rows: savedMatrix(text) };
  if (SPARSE_ENTRY.test(text))
    throw new Refusal('a sparse matrix prints only the places of its entries. Print full(X).');
  const failed = FAILED_CELL.exec(text)?.[0];
  if (failed) throw new Refusal(`a cell holds “${failed}”. Mend it in the spreadsheet.`);
  // Where a session shows what a command printed, that is the matrix.
  const printed = text.replace(TYPED_LINE, (line) => (/\[[^\]]*$/.test(line) ? line : ''));
  const source = withoutComments(/\d/.test(printed) ? printed : text).replaceAll('−', '-');
  const paired = /\(\S{1,30},\S{1,30}\) +\(/.test(source) ? source.replace(PAIR, '$1+$2j') : source;
  const script = scriptMatrix(paired.replace(BARE_RANGE, '$1[$2]'));
  const found = script ?? displayedMatrix(paired);
  const matrix = { ...found, rows: textsOf(found.rows) };
  if (matrix.rows.some((row) => row.some((entry) => /^(\.\.\.|[…⋮])$/.test(entry))))
    throw new Refusal('entries were left out of the printout. Print or save the whole matrix.');
  return { ...matrix, rows: joinParts(matrix.rows, script !== null && !source.includes(';')) };
}

function savedMatrix(text: string): string[][] {
  const [variable, other] = savedVariables(text);
  if (other) throw new Refusal('the file holds several variables. Save the one matrix alone.');
  const { type, sizes } = variable;
  if (!type.endsWith('matrix') || type.includes('permutation'))
    throw new Refusal('the saved variable is not a plain matrix. Save full(X), with a row for each symbol.');
  if (sizes.length > 2)
    throw new Refusal(`the array has ${sizes.length} dimensions. Reshape it to one row for each symbol.`);
  const limit = `the limit is ${MOST_CUSTOM_SYMBOLS} symbols on ${MOST_ENTRIES} antennas`;
  if (!(elementCount(sizes) <= MOST_CUSTOM_SYMBOLS * MOST_ENTRIES))
    throw new Refusal(`the matrix is ${sizes.join(' by ')}, and ${limit}.`);
  return textsOf(savedRows(variable)).map((row) => row.map((entry) => entry.replace(PAIR, '$1+$2j')));
}

/**
 * NumPy pads `1.   +0.j`, and MATLAB crowds `0.0000 -10.0000i`. Both print two parts for every entry,
 * which tells such a gap from one between two entries.
 */
function joinParts(rows: string[][], mayBeNumPy: boolean): string[][] {
  const hasBoth = (entry: string): boolean => /[\d.] *[-+].*[ij]$/.test(entry);
  if (!mayBeNumPy && !rows.some((row) => row.some(hasBoth))) return rows;
  const joined = rows.map((row) =>
    row
      .join('\n')
      .replace(/^(-?\d*\.[\de+-]*)\n(?=[-+][\d.]+(e[-+]\d+)?[ij]$)/gm, '$1')
      .split('\n'),
  );
  return joined.every((row) => row.every(hasBoth)) ? joined : rows;
}
