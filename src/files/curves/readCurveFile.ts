import { countOf } from '../../model/countOf';
import { Refusal } from '../../settings/refusal';
import { buildCurves, type FileCurve } from './buildCurves';
import { describeDoubts, describeUnused, mainProblem } from './describeRoles';
import { readTables } from './formats/readTables';
import { quote } from './messages';
import { hintsFrom, type Hints } from './names';
import { assignRoles, type Problem } from './roles/assignRoles';
import { resolveChoice, type Role } from './roles/choice';
import { orient } from './roles/orient';
import { stackAlike } from './roles/stack';
import { heightOf, type Choice, type Column } from './table';

interface ColumnPreview {
  /** From 1, through all the tables. */
  number: number;
  name: string;
  role: Role | null;
  firstCells: string[];
}

export interface CurveFile {
  tables: { rows: number; columns: ColumnPreview[] }[];
  curves: FileCurve[];
  notes: string[];
  hints: Hints;
  /** Why there is no curve; null if there is one. */
  problem: Problem | null;
}

const MOST_NOTES = 30;
const PREVIEW_ROWS = 50;

/** Reads the tables of a file, then gives each column a role. Throws a `Refusal` if there is no table to show. */
export async function readCurveFile(bytes: Uint8Array, choice: Choice = {}): Promise<CurveFile> {
  const contents = await readTables(bytes);
  const tables = stackAlike(orient(contents.tables));
  if (tables.length === 0)
    throw new Refusal(['The file holds no list or table of numbers.', ...contents.notes].join(' '));
  const columns = tables.flatMap((table) => table.columns);
  const numbers = new Map(columns.map((column, at) => [column, at + 1]));
  const titleOf = (column: Column): string =>
    column.name ? quote(column.name) : `column ${numbers.get(column)}`;

  const chosen = resolveChoice(choice, contents.usualChoice ?? {}, columns);
  const assignments = assignRoles(tables, chosen, titleOf);
  const { curves, notes: pointNotes } = buildCurves(assignments);
  const problem = curves.length > 0 ? null : mainProblem(assignments, titleOf);
  const notes = [
    ...contents.notes,
    ...describeUnused(assignments, chosen.y !== undefined, titleOf),
    ...describeDoubts(assignments, problem, titleOf),
    ...pointNotes,
  ];
  const hidden = notes.splice(MOST_NOTES).length;
  const rates = assignments.flatMap((assignment) => assignment.rates);
  const rateNames = rates.map(({ y }) => `${y.heading ?? ''} ${y.name}`);

  return {
    tables: assignments.map(({ columns: own, roles }) => ({
      rows: heightOf(own),
      columns: own.map((column) => ({
        number: numbers.get(column) ?? 0,
        name: column.name,
        role: roles.get(column) ?? null,
        firstCells: column.cells.slice(0, PREVIEW_ROWS).map((cell) => cell.text),
      })),
    })),
    curves,
    notes: hidden > 0 ? [...notes, `And ${countOf(hidden, 'more note')}.`] : notes,
    hints: hintsFrom(rates[0]?.x.name ?? '', rateNames, contents.remarks),
    problem,
  };
}
