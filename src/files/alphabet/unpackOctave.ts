import { MOST_CUSTOM_SYMBOLS, MOST_ENTRIES } from '../../model/schemes/parseSymbols';
import { Refusal } from '../../settings/refusal';

type Entry = [row: number, column: number, value: string];

function rowsOf(height: number, width: number, entries: readonly Entry[]): string {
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
  const types = Array.from(text.matchAll(/^# name: .*\n# type: (.*)/gm), ([, type]) => type.trim());
  if (types.length === 0) return text;
  if (types.length > 1) throw new Refusal('the file holds several variables. Save the one matrix alone.');
  const [type] = types;
  if (!type.endsWith('matrix') || type.includes('permutation'))
    throw new Refusal('the saved variable is not a plain matrix. Save full(X), with a row for each symbol.');
  const field = (name: string): number => Number(new RegExp(`^# ${name}: (\\d+)`, 'm').exec(text)?.[1]);
  const dimensions = field('ndims');
  if (dimensions > 2)
    throw new Refusal(`the array has ${dimensions} dimensions. Reshape it to one row for each symbol.`);
  if (dimensions !== 2 && !/diagonal|sparse/.test(type)) return text;

  const lines = text
    .split('\n')
    .filter((line) => /^\s*[^\s#]/.test(line))
    .map((line) => line.trim().split(/\s+/));
  const [height, width] =
    dimensions === 2 ? (lines.shift() ?? []).map(Number) : ['rows', 'columns'].map(field);
  const isSparse = type.includes('sparse');
  const expected = dimensions === 2 ? height * width : isSparse ? field('nnz') : Math.min(height, width);
  if (lines.length !== expected || lines.some((line) => line.length !== (isSparse ? 3 : 1)))
    throw new Refusal('the saved matrix has other entries than its header says, so a part may be missing.');
  const entries = lines.map((line, at): Entry => {
    if (isSparse) return [parseInt(line[0], 10) - 1, parseInt(line[1], 10) - 1, line[2]];
    return dimensions === 2 ? [at % height, Math.floor(at / height), line[0]] : [at, at, line[0]];
  });
  return `# type: ${type}\n${rowsOf(height, width, entries)}`;
}
