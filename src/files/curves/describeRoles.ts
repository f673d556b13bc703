import { countOf } from '../../model/countOf';
import { isFraction } from './cell';
import { shortList } from './messages';
import type { Assignment, Problem, TitleOf } from './roles/assignRoles';

/** Why a file gives no curve. */
export function mainProblem(assignments: Assignment[], titleOf: TitleOf): Problem | null {
  const [rate] = assignments.flatMap(({ rates }) => rates);
  if (rate)
    return { cause: `No row of ${titleOf(rate.y)} has an x and an error rate above zero.`, role: 'y' };
  return (assignments.find(holdsFractions) ?? assignments[0]).problem;
}

/** Which columns were read, where some were not. */
export function describeUnused(assignments: Assignment[], isChosen: boolean, titleOf: TitleOf): string[] {
  const rates = assignments.flatMap((assignment) => assignment.rates);
  const unused = assignments.flatMap(({ columns, roles, doubts, problem }) =>
    columns.filter((column) => !column.titles && !doubts.has(column) && (problem || !roles.has(column))),
  );
  if (rates.length === 0 || unused.length === 0) return [];
  const summary = isChosen
    ? `Read ${shortList(rates.map(({ y }) => titleOf(y)))} as error rates.`
    : `Left out ${countOf(unused.length, 'column')} without error rates: ${shortList(unused.map(titleOf))}.`;
  return [`${summary} x is ${titleOf(rates[0].x)}.`];
}

/** Why each table or column that might have held error rates was left out, apart from the main problem. */
export function describeDoubts(assignments: Assignment[], main: Problem | null, titleOf: TitleOf): string[] {
  return assignments.flatMap((assignment) => {
    const { columns, doubts, problem } = assignment;
    const others = [...doubts.values()].filter((doubt) => doubt !== problem?.cause);
    if (!problem || problem === main || !holdsFractions(assignment)) return others;
    return [`Left out the table with ${titleOf(columns[0])}. ${problem.cause}`, ...others];
  });
}

/** A table without fractions, such as the limits of an axis, is not worth a reason of its own. */
function holdsFractions({ columns }: Assignment): boolean {
  return columns.some(({ cells }) => cells.some(isFraction));
}
