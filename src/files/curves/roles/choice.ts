import { Refusal } from '../../../settings/refusal';
import { quote, shortList } from '../messages';
import { headingOf, titleOf, type Choice, type Column, type ColumnList } from '../table';

/** Named as the command's flags are: x, an error rate, or a label that splits curves. */
export type Role = 'x' | 'y' | 'by';
const ROLES = ['x', 'y', 'by'] as const;

/** Which roles are chosen and not guessed, and the columns that have them. */
export type Chosen = Partial<Record<Role, boolean>> & { roles: Map<Column, Role>; xValues?: number[] };

/** The columns that `choice` names, or else `usual`. Numbers run on from one table to the next. */
export function resolveChoice(choice: Choice, usual: Choice, columns: Column[]): Chosen {
  const chosen: Chosen = { roles: new Map() };
  for (const lists of [choice, usual]) {
    for (const role of ROLES) {
      const list = lists[role];
      if (list === undefined || chosen[role]) continue;
      chosen[role] = true;
      for (const column of columnsIn(list, columns, role)) {
        const other = chosen.roles.get(column) ?? role;
        const clash = `--${other} and --${role} both name ${titleOf(column)}. Give it one role.`;
        if (other !== role && lists === choice) throw new Refusal(clash);
        chosen.roles.set(column, other);
      }
    }
  }
  return chosen;
}

export function listColumns(columns: readonly Pick<Column, 'name'>[]): string {
  const items = columns.map(({ name }, at) => (name ? `${at + 1} ${quote(name)}` : at + 1));
  return shortList(items, 12);
}

function columnsIn(list: ColumnList, columns: Column[], role: Role): Column[] {
  // A name may hold a comma itself.
  const isSeveral = typeof list === 'string' && columnsCalled(list, columns).length === 0;
  return (isSeveral ? list.split(',') : [list].flat()).flatMap((name) => {
    const found = columnsCalled(name, columns);
    if (found.length > 0) return found;
    const values = role === 'x' ? ' Values of x go in brackets, as in --x [0,2,5].' : '';
    const cause = `--${role} ${quote(String(name))} is not a column.`;
    throw new Refusal(`${cause} The columns are ${listColumns(columns)}.${values}`);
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
      `${headingOf(column)} ${column.name}` === text || column.name.toLowerCase() === text.toLowerCase(),
    byNumber,
    (column) => loosely(column.name) === text.toLowerCase() || headingOf(column) === text,
  ];
  const found = (typeof name === 'number' ? [byNumber] : tests).map((test) => columns.filter(test));
  return found.find((some) => text !== '' && some.length > 0) ?? [];
}
