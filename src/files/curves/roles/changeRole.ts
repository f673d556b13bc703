import type { CurveFile } from '../readCurveFile';
import type { Choice } from '../table';
import type { Role } from './choice';

/** The choice that gives one column a role, or none. Roles that this does not touch are still guessed. */
export function changeRole(
  choice: Choice,
  tables: CurveFile['tables'],
  number: number,
  role: Role | null,
): Choice {
  const columns = tables.flatMap((table) => table.columns);
  const others = (kept: Role): number[] =>
    columns.flatMap((column) => (column.role === kept && column.number !== number ? column.number : []));
  const changed = { ...choice };
  const former = columns[number - 1].role;
  if (former) changed[former] = others(former);
  if (role) changed[role] = [...others(role), number];
  if (role === 'x') {
    delete changed.xValues;
    // A table with one x swaps it. A table with an x for each curve gains one.
    const neighbours = tables.find((table) => table.columns.includes(columns[number - 1]))?.columns ?? [];
    const xs = neighbours.filter((column) => column.role === 'x');
    if (xs.length === 1) changed.x = [...others('x').filter((other) => other !== xs[0].number), number];
  }
  return changed;
}
