import { isOctaveSave, savedVariables } from '../../octaveSave';
import { toCell } from '../cell';
import { checkRowCount } from '../limits';
import { leftOut } from '../messages';
import type { Contents } from '../table';
import { Ranges, variableTables, type Variable } from './variables';

/** The matrices and ranges of a workspace that Octave has saved as text; null for any other file. */
export function readOctave(text: string): Contents | null {
  if (!isOctaveSave(text)) return null;
  checkRowCount(text, 2);
  const saved = savedVariables(text).map(({ name, type, line, fields, body }) => ({
    name,
    type: fields.has('ndims') ? `${type} array` : type,
    line,
    rows: body.map((row) => row.words.map((word) => toCell(word, row.line))),
  }));

  const ranges = new Ranges();
  const variables = saved.flatMap(({ name, type, rows, line }): Variable[] => {
    if (rows.length === 0) return [];
    if (/^((global|float) )*matrix$/.test(type)) return [{ name, rows }];
    if (!type.endsWith('range')) return [];
    const [from, to, step] = rows[0].map((cell) => cell.value ?? NaN);
    return [{ name, rows: [ranges.through(from, step, to, line)] }];
  });
  const others = saved.filter(
    ({ type }) => /(array|(complex|sparse) matrix)$/.test(type) && !type.includes('struct'),
  );
  return {
    tables: variableTables(variables),
    remarks: [],
    notes: leftOut(
      'array',
      'that is no plain matrix of real numbers',
      others.map(({ line }) => line),
    ),
  };
}
