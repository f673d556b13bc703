import { Refusal } from '../../../settings/refusal';
import { quote, shortList } from '../messages';
import type { Choice, Column, ColumnList } from '../table';

/** Named as the command's flags are: x, an error rate, or a label that splits curves. */
export type Role = keyof Choice;
export const ROLES = ['x', 'y', 'by'] as const;

export type Chosen = Partial<Record<Role, ReadonlySet<Column>>>;

/** The columns that `choice` names, or else `usual`. Numbers run on from one table to the next. */
export function resolveChoice(choice: Choice, usual: Choice, columns: Column[]): Chosen {
  const chosen: Chosen = {};
  const taken = new Map<Column, Role>();
  for (const role of ROLES) {
    const list = choice[role];
    if (list === undefined) continue;
    chosen[role] = new Set(columnsIn(list, columns, role));
    for (const column of chosen[role]) {
      const other = taken.get(column);
      if (other)
        throw new Refusal(
          `--${other} and --${role} both name ${quote(column.name || String(columns.indexOf(column) + 1))}. Give it one role.`,
        );
      taken.set(column, role);
    }
  }
  for (const role of ROLES) {
    const list = usual[role];
    if (list !== undefined)
      chosen[role] ??= new Set(columnsIn(list, columns, role).filter((column) => !taken.has(column)));
  }
  return chosen;
}

export function listColumns(columns: readonly Pick<Column, 'name'>[]): string {
  return shortList(
    columns.map(({ name }, at) => (name ? `${at + 1} ${quote(name)}` : at + 1)),
    12,
  );
}

function columnsIn(list: ColumnList, columns: Column[], role: Role): Column[] {
  // A name may hold a comma itself.
  const isSeveral = typeof list === 'string' && columnsCalled(list, columns).length === 0;
  return (isSeveral ? list.split(',') : [list].flat()).flatMap((name) => {
    const found = columnsCalled(name, columns);
    if (found.length > 0) return found;
    throw new Refusal(
      `--${role} ${quote(String(name))} is not a column. The columns are ${listColumns(columns)}.`,
    );
  });
}

/** A name counts before a number, and may leave out its unit and its capitals. */
function columnsCalled(name: string | number, columns: Column[]): Column[] {
  const text = String(name).trim();
  const loosely = (full: string): string => full.toLowerCase().replace(/ *[([][^()[\]]*[)\]]$/, '');
  const byNumber = (_: Column, at: number): boolean => String(at + 1) === text;
  const tests: (typeof byNumber)[] = [
    (column) => column.name === text,
    (column) =>
      `${column.heading} ${column.name}` === text || column.name.toLowerCase() === text.toLowerCase(),
    byNumber,
    (column) => loosely(column.name) === text.toLowerCase() || column.heading === text,
  ];
  if (text === '') return [];
  return (
    (typeof name === 'number' ? [byNumber] : tests)
      .map((test) => columns.filter(test))
      .find((found) => found.length > 0) ?? []
  );
}
