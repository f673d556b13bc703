import { toCell } from '../cell';
import { checkRowCount } from '../limits';
import { leftOut } from '../messages';
import type { Contents } from '../table';
import { Ranges, variableTables, type Variable } from './variables';

/** The matrices and ranges of a workspace that Octave has saved as text; null for any other file. */
export function readOctave(text: string): Contents | null {
  if (!/^[#%] name: .*\n[#%] type: /m.test(text)) return null;
  checkRowCount(text, 2);
  const saved: (Variable & { type: string; line: number })[] = [];
  for (const [index, content] of text.split('\n').entries()) {
    const [, key, value] = /^[#%] (\w+): (.*)/.exec(content) ?? [];
    const last = saved.at(-1);
    if (key === 'name') saved.push({ name: value.trim(), type: '', line: index + 1, rows: [] });
    else if (last && key === 'type') last.type = value.trim();
    else if (last && key === 'ndims') last.type += ' array';
    else if (last && /^\s*[^\s#%]/.test(content)) {
      last.rows.push(
        content
          .trim()
          .split(/\s+/)
          .map((cell) => toCell(cell, index + 1)),
      );
    }
  }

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
