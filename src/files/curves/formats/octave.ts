import { Literals } from '../../printouts/literals';
import { isOctaveSave, savedRows, savedVariables, type SavedVariable } from '../../printouts/octaveSave';
import type { Entry } from '../../printouts/source';
import { toCell, type Cell } from '../cell';
import { DEEPEST } from '../limits';
import type { Contents } from '../table';
import { indexed, Workspace } from './variables';

/** The real matrices and ranges of a workspace that Octave has saved as text; null for any other file. */
export function readOctave(text: string): Contents | null {
  if (!isOctaveSave(text)) return null;
  const [workspace, literals] = [new Workspace(), new Literals()];
  const cellsOf = (row: Entry[]): Cell[] => row.map(({ text, line }) => toCell(text, line));

  function visit(variable: SavedVariable, path: string[], depth: number): void {
    const { type, sizes, members, line } = variable;
    if (/^((float|u?int\d+) )?matrix$/.test(type))
      workspace.add(path, sizes, () => savedRows(variable).map(cellsOf));
    else if (type.endsWith('matrix')) workspace.unread.push(path[path.length - 1]);
    else if (type.endsWith('range')) {
      const [from, to, step] = savedRows(variable).flatMap((row) => row.map((entry) => entry.text));
      const [values = []] = literals.range(`${from}:${step}:${to}`, 0, line)?.rows ?? [];
      workspace.add(path, [values.length], () => [cellsOf(values)]);
    } else if (depth < DEEPEST && /^(cell|(scalar )?struct)$/.test(type)) {
      for (const [at, member] of members.entries()) {
        // A struct array keeps each field as a cell array, with a value for each of its elements.
        const values = type === 'struct' ? member.members : [member];
        for (const [element, value] of values.entries()) {
          const owner = values.length > 1 ? indexed(path, `(${element + 1})`) : path;
          visit(value, type === 'cell' ? indexed(path, `{${at + 1}}`) : [...owner, member.name], depth + 1);
        }
      }
    }
  }
  for (const variable of savedVariables(text)) visit(variable, [variable.name], 0);
  return workspace.contents(literals.longRanges);
}
