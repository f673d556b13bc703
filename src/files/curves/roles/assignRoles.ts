import { group } from 'd3';
import { isNumber, isWords } from '../cell';
import { atLine, quote } from '../messages';
import { namesX } from '../names';
import { heightOf, type Column, type Table } from '../table';
import type { Chosen, Role } from './choice';
import { findLabels } from './findLabels';
import { findX, isNotInDb, pairWithX } from './findX';
import { couldHoldRates, doubtAbout, isNamedAsRate, isNamedOtherwise } from './judgeRates';
import { findRestart, seriesCutter, type Series } from './series';

/** Why a table gives no curve, and the role that the user could give to mend that. */
export interface Problem {
  cause: string;
  role: Role;
}

/** How a message names a column. */
export type TitleOf = (column: Column) => string;

export interface Assignment {
  columns: Column[];
  /** A column that is not listed is unused. */
  roles: Map<Column, Role>;
  rates: { x: Column; y: Column; series: Series[] }[];
  /** Why each column that might have held error rates is unused. */
  doubts: Map<Column, string>;
  problem: Problem | null;
}

/** The second stage of reading, and the one place that decides what a column is. What is chosen is not judged. */
export function assignRoles(tables: Table[], chosen: Chosen, titleOf: TitleOf): Assignment[] {
  const isXNamed =
    tables.length > 1 && tables.some(({ columns }) => columns.some(({ name }) => namesX(name)));
  return tables.map(({ columns }) => assignInTable(columns, chosen, titleOf, isXNamed));
}

function assignInTable(columns: Column[], chosen: Chosen, titleOf: TitleOf, isXNamed: boolean): Assignment {
  const roles = new Map<Column, Role>();
  const assignment: Assignment = { columns, roles, rates: [], doubts: new Map(), problem: null };
  const fail = (role: Role, cause: string): Assignment => ({
    ...assignment,
    rates: [],
    problem: { cause, role },
  });
  const give = (role: Role, guess: (free: Column[]) => Column[]): Column[] => {
    const free = columns.filter(
      (column) => !roles.has(column) && !Object.values(chosen).some((set) => set.has(column)),
    );
    const given = chosen[role] ? columns.filter((column) => chosen[role]?.has(column)) : guess(free);
    for (const column of given) roles.set(column, role);
    return given;
  };

  let unfit: string | undefined;
  const xs = give('x', (free) => {
    const found = findX(free, isXNamed);
    unfit = found.map((x) => faultOfX(x, titleOf(x))).find(Boolean);
    return unfit ? [] : found;
  });
  if (xs.length === 0) {
    give('by', () => []);
    give('y', () => []);
    return fail('x', unfit ?? `There is no x: no column of ${heightOf(columns)} values looks like dB.`);
  }

  const before = new Set(columns.slice(0, columns.indexOf(xs[0])));
  const labels = give('by', (free) =>
    findLabels(
      free.filter((column) => !isNamedAsRate(column)),
      xs[0],
      before,
    ),
  );
  const xOf = pairWithX(columns, xs);
  const seriesOf = seriesCutter(labels, heightOf(columns));
  const names = new Set(columns.map(({ name }) => name));
  const ys = give('y', (free) => {
    const numeric = free.filter(
      (column) => !column.titles && (column.cells.some(isNumber) || isNamedAsRate(column)),
    );
    const sharing = group(numeric, (column) => xOf.get(column));
    return numeric.filter((column) => {
      const x = xOf.get(column) ?? xs[0];
      const isAlone = sharing.get(x)?.length === 1;
      if (isNamedOtherwise(column, names) || !(isAlone || couldHoldRates(column))) return false;
      const doubt = doubtAbout(column, titleOf(column), seriesOf(x, column), isAlone);
      if (doubt) assignment.doubts.set(column, doubt);
      return !doubt;
    });
  });
  if (ys.length === 0) return fail('y', [...assignment.doubts.values()][0] ?? 'No column holds error rates.');

  assignment.rates = ys.map((y) => {
    const x = xOf.get(y) ?? xs[0];
    return { x, y, series: seriesOf(x, y) };
  });
  const needed = new Set(assignment.rates.map(({ x }) => x));
  for (const x of chosen.x ? [] : xs) if (!needed.has(x)) roles.delete(x);
  const restart = chosen.by
    ? undefined
    : assignment.rates
        .flatMap(({ series }) => series)
        .map(findRestart)
        .find(Boolean);
  if (!restart) return assignment;
  return fail(
    'by',
    atLine(restart.line, `x starts again at ${quote(restart.text)}, and no column tells the curves apart.`),
  );
}

function faultOfX(x: Column, title: string): string | undefined {
  const words = x.cells.find(isWords);
  if (words) return atLine(words.line, `${quote(words.text)} is not a number, so ${title} is not read as x.`);
  return isNotInDb(x) ? atLine(0, `${title} is not in dB, so it is not read as x.`) : undefined;
}
