import { group, range } from 'd3';
import { countOf } from '../../../model/countOf';
import { isNumber, numberCell } from '../cell';
import { atLine, quote } from '../messages';
import { saysDb, xRank } from '../names';
import { heightOf, type Column, type Table } from '../table';
import type { Chosen, Role } from './choice';
import { findLabels } from './findLabels';
import { couldBeRate, doubtAbout, isNamedRate, looksLikeRates, statisticsAmong } from './findRates';
import { faultOfX, furtherXs, guessedXs, namedXs } from './findX';
import { pairWithX } from './pairWithX';
import { findRestart, seriesOf, splitRowsBy, type Series } from './series';

/** Why a table gives no curve, and what the user could choose to mend that, if any choice would. */
export interface Problem {
  cause: string;
  remedy: Role | 'xValues' | 'axis' | null;
}

export interface Assignment extends Table {
  /** For all the tables. A column that is not listed is unused. */
  roles: Map<Column, Role>;
  /** The columns whose role was neither chosen nor read from a name. */
  guessed: Set<Column>;
  rates: { x: Column; y: Column; series: Series[] }[];
  /** Why each column that might have held error rates is unused. */
  doubts: Map<Column, string>;
  problem: Problem | null;
}

/** The second stage of reading, and the one place that decides what a column is. What is chosen is not judged. */
export function assignRoles(tables: Table[], chosen: Chosen): Assignment[] {
  // Where a file names its x, or has named error rates that lack one, its other tables hold something else.
  const hasNames = ({ columns }: Table): boolean =>
    columns.some(({ name }) => xRank(name) < 3) ||
    (columns.some(isNamedRate) && columns.every(looksLikeRates));
  // Bare rows of text may be an earlier run, as a bare matrix in a workspace is not.
  const isHeadless = ({ columns, mayContinue }: Table): boolean =>
    !!mayContinue && columns.every(({ name, titles }) => titles || !name);
  const mayGuess = !tables.some(hasNames);
  return tables.map((table) => {
    const found = { roles: chosen.roles, guessed: new Set<Column>(), rates: [], doubts: new Map() };
    const assignment = { ...table, ...found, problem: null };
    const problem = assign(assignment, chosen, mayGuess || hasNames(table) || isHeadless(table));
    return problem ? { ...assignment, rates: [], problem } : assignment;
  });
}

function assign(assignment: Assignment, chosen: Chosen, mayGuess: boolean): Problem | null {
  const { columns, roles, guessed, doubts } = assignment;
  const [{ xValues }, height] = [chosen, heightOf(columns)];
  const give = (role: Role, column: Column, isNamed: boolean): void => {
    roles.set(column, role);
    if (!isNamed) guessed.add(column);
  };
  const having = (role?: Role): Column[] => columns.filter((column) => roles.get(column) === role);

  const named = new Set(namedXs(having()));
  if (!chosen.x) {
    const found = named.size > 0 || !mayGuess ? [...named] : guessedXs(having());
    const cause = found.map((x) => faultOfX(x, columns[columns.indexOf(x) + 1])).find(Boolean);
    if (cause) return { cause, remedy: 'x' };
    const xs = found.length > 0 ? [...found, ...furtherXs(columns, found[0])] : [];
    for (const x of xs) if (!roles.has(x)) give('x', x, saysDb(x.name));
  }
  const typed = xValues && range(height).map((row) => numberCell(xValues[row % xValues.length]));
  const xs: Column[] = typed ? [{ name: '', cells: typed }] : having('x');
  const noX = `There is no x: no column of ${countOf(height, 'value')} looks like dB.`;
  if (xs.length === 0) return { cause: noX, remedy: 'xValues' };

  const before = new Set(typed ? columns : columns.slice(0, columns.indexOf(xs[0])));
  const unnamed = having().filter((column) => !isNamedRate(column));
  if (!chosen.by) for (const label of findLabels(unnamed, xs[0], before)) give('by', label, !!label.titles);
  const curves = splitRowsBy(having('by'), height);
  for (const { rows } of typed ? curves : []) {
    const cause = `x has ${countOf(xValues?.length ?? 0, 'value')}, but the table has ${rows.length} for a curve.`;
    if (rows.length !== xValues?.length) return { cause, remedy: 'xValues' };
    for (const [at, row] of rows.entries()) xs[0].cells[row] = numberCell(xValues[at]);
  }

  const [xOf, statistics] = [pairWithX(columns, xs), statisticsAmong(columns)];
  const open = having().filter((y) => !named.has(y) && (y.cells.some(isNumber) || isNamedRate(y)));
  for (const [x, ys] of group(chosen.y ? [] : open, xOf)) {
    for (const y of ys.filter((column) => !statistics.has(column))) {
      if (!isNamedRate(y) && !((mayGuess || !typed) && couldBeRate(y, ys.length === 1))) continue;
      const doubt = doubtAbout(y, seriesOf(curves, x, y), ys.length === 1);
      if (doubt) doubts.set(y, doubt);
      else give('y', y, isNamedRate(y));
    }
  }
  const rates = having('y').map((y) => ({ x: xOf(y), y, series: seriesOf(curves, xOf(y), y) }));
  const [doubt = 'No column holds error rates. Save them beside x, between 0 and 1.'] = doubts.values();
  const hasSpare = having().length > 0;
  if (rates.length === 0) return { cause: doubt, remedy: hasSpare ? 'y' : null };

  assignment.rates = rates;
  const needed = new Set(rates.map(({ x }) => x));
  if (!chosen.x) for (const x of xs) if (!needed.has(x)) roles.delete(x);
  const restart = rates.flatMap(({ series }) => series.map(findRestart)).find(Boolean);
  if (chosen.by || !restart) return null;
  const cause = `x starts again at ${quote(restart.text)}, and no column tells the curves apart. Put an empty line between them, or add a column of labels.`;
  return { cause: atLine(restart.line, cause), remedy: hasSpare ? 'by' : null };
}
