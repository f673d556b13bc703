import { countOf } from '../../model/countOf';
import { Refusal } from '../../settings/refusal';
import { buildCurves, type FileCurve } from './buildCurves';
import { describeDoubts, describeRoles, mainProblem, mixedAxes } from './describeRoles';
import { readTables } from './formats/readTables';
import { hintsFrom, type Hints } from './names';
import { assignRoles, type Problem } from './roles/assignRoles';
import { resolveChoice, type Role } from './roles/choice';
import { orient } from './roles/orient';
import { stackAlike } from './roles/stack';
import { headingOf, heightOf, type Choice } from './table';
import { withTypedX } from './typedX';

type ColumnPreview = { number: number; name: string; role?: Role; isGuessed: boolean; firstCells: string[] };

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
const NO_TABLE =
  'The file holds no list or table of numbers. Save x and the error rates as vectors or as CSV.';

/** Reads the tables of a file, then gives each column a role. Throws a `Refusal` if there is no table to show. */
export async function readCurveFile(bytes: Uint8Array, choice: Choice = {}): Promise<CurveFile> {
  const contents = await readTables(bytes);
  const { xValues, ...lists } = withTypedX(choice, contents.tables);
  const tables = stackAlike(orient(contents.tables, xValues?.length));
  if (tables.length === 0) throw new Refusal([NO_TABLE, ...contents.notes.slice(0, 3)].join(' '));
  const columns = tables.flatMap((table) => table.columns);
  for (const [at, column] of columns.entries()) column.number = at + 1;

  const chosen = { ...resolveChoice(lists, contents.usualChoice ?? {}, columns), xValues };
  const assignments = assignRoles(tables, chosen);
  const { curves, notes: pointNotes } = buildCurves(assignments);
  const problem = curves.length > 0 ? mixedAxes(assignments) : mainProblem(assignments);
  const roleNotes = problem ? [] : describeRoles(assignments, chosen.y ?? false);
  const notes = [...contents.notes, ...roleNotes, ...describeDoubts(assignments, problem), ...pointNotes];
  if (notes.length > MOST_NOTES) notes.push(`And ${countOf(notes.splice(MOST_NOTES).length, 'more note')}.`);
  const rates = assignments.flatMap((assignment) => assignment.rates);
  const rateNames = rates.map(({ y }) => `${headingOf(y)} ${y.name}`);
  const previews = assignments.map(({ columns: own, roles, guessed }) => ({
    rows: heightOf(own),
    columns: own.map((column) => ({
      number: column.number ?? 0,
      name: column.name,
      role: roles.get(column),
      isGuessed: roles.has(column) && guessed.has(column),
      firstCells: column.cells.slice(0, PREVIEW_ROWS).map((cell) => cell.text),
    })),
  }));
  const hints = hintsFrom(rates[0]?.x.name ?? '', rateNames, contents.remarks);
  return { tables: previews, curves: problem ? [] : curves, notes, hints, problem };
}
