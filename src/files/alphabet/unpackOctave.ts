import { MOST_CUSTOM_SYMBOLS, MOST_ENTRIES } from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';
import { isOctaveSave, savedVariables, type SavedVariable } from '../octaveSave';

type Entry = [row: number, column: number, value: string];

interface Unpacked {
  height: number;
  width: number;
  entries: Entry[];
}

function field({ fields }: SavedVariable, name: string): number {
  return parseInt(fields.get(name) ?? '', 10);
}

function checkLines(lines: readonly string[][], count: number, wordsEach: number): void {
  if (lines.length !== count || lines.some((words) => words.length !== wordsEach))
    throw new Refusal('the saved matrix has other entries than its header says, so a part may be missing.');
}

/** Null for a matrix that was saved in rows. */
function unpack(variable: SavedVariable): Unpacked | null {
  const { type, body } = variable;
  const lines = body.map(({ words }) => words);
  if (field(variable, 'ndims') === 2) {
    const [height, width] = (lines.shift() ?? []).map(Number);
    checkLines(lines, height * width, 1);
    return {
      height,
      width,
      entries: lines.map(([value], at) => [at % height, Math.floor(at / height), value]),
    };
  }
  const [height, width] = [field(variable, 'rows'), field(variable, 'columns')];
  if (type.includes('sparse')) {
    checkLines(lines, field(variable, 'nnz'), 3);
    const entries = lines.map(([row, column, value]): Entry => [
      parseInt(row, 10) - 1,
      parseInt(column, 10) - 1,
      value,
    ]);
    return { height, width, entries };
  }
  if (type.includes('diagonal')) {
    checkLines(lines, Math.min(height, width), 1);
    return { height, width, entries: lines.map(([value], at) => [at, at, value]) };
  }
  return null;
}

function rowsOf({ height, width, entries }: Unpacked): string {
  if (height > MOST_CUSTOM_SYMBOLS || width > MOST_ENTRIES)
    throw new Refusal(
      `the matrix is ${height} by ${width}, and the limit is ${MOST_CUSTOM_SYMBOLS} symbols on ${MOST_ENTRIES} antennas.`,
    );
  const isInside = ([row, column]: Entry): boolean =>
    row >= 0 && row < height && column >= 0 && column < width;
  if (!(height > 0 && width > 0 && entries.every(isInside)))
    throw new Refusal('the saved matrix is empty, or its entries do not fit its size.');
  const rows = Array.from({ length: height }, () => Array<string>(width).fill('0'));
  for (const [row, column, value] of entries) rows[row][column] = value;
  return rows.map((row) => row.join(' ')).join('\n');
}

/**
 * Octave's `save` packs some matrices: a diagonal alone, the places of a sparse one, or column after column.
 * This writes those out in rows, and leaves any other text as it is.
 */
export function unpackOctave(text: string): string {
  if (!isOctaveSave(text)) return text;
  const saved = savedVariables(text).filter(({ type }) => type !== '');
  if (saved.length > 1) throw new Refusal('the file holds several variables. Save the one matrix alone.');
  const variable = saved.at(0);
  if (!variable?.type.endsWith('matrix') || variable.type.includes('permutation'))
    throw new Refusal('the saved variable is not a plain matrix. Save full(X), with a row for each symbol.');
  const dimensions = field(variable, 'ndims');
  if (dimensions > 2)
    throw new Refusal(`the array has ${dimensions} dimensions. Reshape it to one row for each symbol.`);
  const unpacked = unpack(variable);
  return unpacked ? `# type: ${variable.type}\n${rowsOf(unpacked)}` : text;
}
