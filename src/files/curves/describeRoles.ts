import { group } from 'd3';
import { countOf } from '../../model/countOf';
import { isFraction } from './cell';
import { shortList } from './messages';
import { xRank } from './names';
import type { Assignment, Problem } from './roles/assignRoles';
import { isNamedRate } from './roles/findRates';
import { isStranger } from './roles/pairWithX';
import { holdsFractions } from './roles/shapes';
import { titleOf, type Column } from './table';

const MEANINGS = { x: 'x in dB', y: 'error rates', by: 'labels of curves' };
const list = (some: Column[], most?: number): string => shortList([...new Set(some.map(titleOf))], most);

/** Eb/N0 and SNR differ by the bits per symbol, so curves against the two cannot share an axis. */
export function mixedAxes(assignments: Assignment[]): Problem | null {
  const xs = assignments.flatMap(({ rates }) => rates.map(({ x }) => x));
  const [perBit, perSymbol] = [0, 1].map((rank) => xs.find(({ name }) => xRank(name) === rank));
  if (!perBit || !perSymbol) return null;
  const cause = `Some curves stand against ${titleOf(perBit)} and some against ${titleOf(perSymbol)}, which are different axes.`;
  return { cause, remedy: 'axis' };
}

/** Why a file gives no curve. */
export function mainProblem(assignments: Assignment[]): Problem | null {
  const [rate] = assignments.flatMap(({ rates }) => rates);
  const holding = (test: (column: Column) => boolean): Assignment | undefined =>
    assignments.find(({ columns }) => columns.some(test));
  if (!rate) return (holding(isNamedRate) ?? holding(holdsFractions) ?? assignments[0]).problem;
  const cause = `No row of ${titleOf(rate.y)} has an x and an error rate above 0 and up to 1. Give rates and not their logarithms, and mark percentages with “(%)”.`;
  return { cause, remedy: assignments.some(({ columns }) => columns.length > 2) ? 'y' : null };
}

/** Says what was guessed, and which columns were not read. */
export function describeRoles(all: Assignment[], isChosen: boolean): string[] {
  const read = all.filter(({ problem }) => !problem);
  const [rates, guessed] = [read.flatMap((one) => one.rates), read.flatMap((one) => [...one.guessed])];
  const [xs, ys] = [rates.map(({ x }) => x), rates.map(({ y }) => y)];
  const notes = read.some(({ isTurned }) => isTurned) ? ['Read each row as a column.'] : [];
  for (const [role, columns] of group(guessed, (column) => all[0].roles.get(column)))
    if (role) notes.push(`Guessed to be ${MEANINGS[role]}: ${list(columns, 30)}.`);
  const rivals = [...xs, ...all.flatMap(({ columns }) => columns.filter(({ name }) => xRank(name) < 2))];
  const hasRivals = new Set(rivals.map(({ name }) => name)).size > 1;
  const byPlace = rates.filter(({ x, y }) => hasRivals && isStranger(x, y));
  for (const [x, some] of group(byPlace, (rate) => rate.x))
    notes.push(`Guessed by its place that ${titleOf(x)} is the x of ${list(some.map(({ y }) => y))}.`);
  const unused = all.flatMap(({ columns, roles, doubts, problem }) =>
    columns.filter((column) => !column.titles && !doubts.has(column) && (problem || !roles.has(column))),
  );
  const summary = isChosen
    ? `Read ${list(ys)}.`
    : `Left out ${countOf(unused.length, 'column')}: ${list(unused, 200)}.`;
  return unused.length > 0 ? [...notes, xs[0].number ? `${summary} x is ${list(xs)}.` : summary] : notes;
}

/** Why each table or column that might have held error rates was left out, apart from the main problem. */
export function describeDoubts(assignments: Assignment[], main: Problem | null): string[] {
  return assignments.flatMap(({ columns, doubts, problem }) => {
    const others = [...doubts.values()].filter((doubt) => doubt !== problem?.cause);
    // A table without fractions, such as the limits of an axis, is not worth a reason of its own.
    if (!problem || problem === main || !columns.some(({ cells }) => cells.some(isFraction))) return others;
    return [`Left out the table with ${titleOf(columns[0])}. ${problem.cause}`, ...others];
  });
}
