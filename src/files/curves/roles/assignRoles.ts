import { isNumber, isWords } from '../cell';
import { atLine, quote } from '../messages';
import { namesPercent, namesX } from '../names';
import { heightOf, type Column, type Table } from '../table';
import { ROLES, type Chosen, type Role } from './choice';
import { findLabels } from './findLabels';
import { findX } from './findX';
import { isNamedAsRate, judgeRates, type Candidate } from './judgeRates';
import { pairWithX } from './pairWithX';
import { findRestart, seriesCutter, type Series } from './series';
import { countsRows, isNotInDb, isRisingSweep } from './shapes';

/** Why a table gives no curve, and the role that the user could give to mend that. */
export interface Problem {
  cause: string;
  role: Role;
}

/** How a message names a column. */
export type TitleOf = (column: Column) => string;

export interface Assignment {
  title?: string;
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
  return tables.map(({ columns, title }) => ({
    title,
    ...assignInTable(columns, chosen, titleOf, isXNamed),
  }));
}

function assignInTable(columns: Column[], chosen: Chosen, titleOf: TitleOf, isXNamed: boolean): Assignment {
  const roles = new Map<Column, Role>();
  const doubts = new Map<Column, string>();
  const give = (role: Role, some: Column[]): void => some.forEach((column) => roles.set(column, role));
  const having = (role: Role): Column[] => columns.filter((column) => roles.get(column) === role);
  const free = (): Column[] => columns.filter((column) => !roles.has(column));
  const fail = (role: Role, cause: string): Assignment => ({
    columns,
    roles,
    doubts,
    rates: [],
    problem: { cause, role },
  });
  for (const role of ROLES)
    give(
      role,
      columns.filter((column) => chosen[role]?.has(column)),
    );

  const xs = chosen.x ? having('x') : findX(free(), isXNamed);
  const fault = chosen.x
    ? undefined
    : xs.map((x) => faultOfX(x, columns[columns.indexOf(x) + 1], titleOf(x))).find(Boolean);
  if (fault) return fail('x', fault);
  if (xs.length === 0)
    return fail('x', `There is no x: no column of ${heightOf(columns)} values looks like dB.`);
  give('x', xs);

  if (!chosen.by) {
    const others = free().filter((column) => !(isNamedAsRate(column) && column.cells.some(isNumber)));
    give('by', findLabels(others, xs[0], new Set(columns.slice(0, columns.indexOf(xs[0])))));
  }
  const xOf = pairWithX(columns, xs);
  const cut = seriesCutter(having('by'), heightOf(columns));
  const candidateOf = (y: Column): Candidate => {
    const x = xOf.get(y) ?? xs[0];
    return { x, y, series: () => cut(x, y) };
  };

  if (!chosen.y) {
    const names = new Set(columns.map(({ name }) => name));
    for (const [column, doubt] of judgeRates(free().map(candidateOf), names, titleOf)) {
      if (doubt) doubts.set(column, doubt);
      else roles.set(column, 'y');
    }
  }
  const rates = having('y')
    .map(candidateOf)
    .map(({ x, y, series }) => ({ x, y, series: series() }));
  if (rates.length === 0) return fail('y', [...doubts.values()][0] ?? 'No column holds error rates.');

  const needed = new Set(rates.map(({ x }) => x));
  if (!chosen.x) for (const x of xs) if (!needed.has(x)) roles.delete(x);
  const restart = rates.flatMap(({ series }) => series.map(findRestart)).find(Boolean);
  if (chosen.by || !restart) return { columns, roles, doubts, rates, problem: null };
  const cause = `x starts again at ${quote(restart.text)}, and no column tells the curves apart.`;
  return fail('by', atLine(restart.line, cause));
}

function faultOfX(x: Column, next: Column | undefined, title: string): string | undefined {
  const words = x.cells.find(isWords);
  if (words) return atLine(words.line, `${quote(words.text)} is not a number, so ${title} is not read as x.`);
  if (next && countsRows(x) && isNamedAsRate(next) && !namesPercent(next.name) && isRisingSweep(next))
    return atLine(0, `${title} only counts the rows, so the names seem to stand over the wrong columns.`);
  return isNotInDb(x) ? atLine(0, `${title} is not in dB, so it is not read as x.`) : undefined;
}
