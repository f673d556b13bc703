import { version } from '../../package.json';
import { readCurveFile } from '../files/curves/readCurveFile';
import { listColumns } from '../files/curves/roles/choice';
import type { Choice } from '../files/curves/table';
import { Refusal } from '../settings/refusal';
import { optionsOf, textOf } from './plainInput';

/** The columns of x, of error rates and of labels, by name or by number from 1, and the values of an x that the file lacks. What is left out is guessed. */
export type CurveOptions = Choice;

export interface CurvesReport {
  version: string;
  /** Points are sorted by x. */
  curves: { name: string; points: [x: number, rate: number][] }[];
  notes: string[];
}

/** What was left out may be what is missing. */
const MOST_NOTES = 3;
const REMEDIES = {
  x: 'Name a column with --x to read it as dB, or give the values, as in --x 0:2:10 or --x [0,2,5]',
  xValues: 'Give a value for each point, as in --x 0:2:10 or --x [0,2,5], or name a column with --x',
  y: 'Name the columns of error rates with --y',
  by: 'Or name the columns of labels with --by',
  axis: 'Read one kind at a time: name its error rates with --y',
};

/** What `curves --json` prints. Rejects with a `Refusal`. */
export async function readCurves(
  bytes: Uint8Array | ArrayBuffer,
  options: CurveOptions | null = {},
): Promise<CurvesReport> {
  if (!ArrayBuffer.isView(bytes) && !(bytes instanceof ArrayBuffer)) {
    throw new Refusal('readCurves takes the bytes of a file, as a Uint8Array or an ArrayBuffer.');
  }
  const choice = optionsOf(options, "{ y: 'BER' }", ['x', 'y', 'by', 'xValues']);
  for (const [role, columns] of Object.entries(choice)) textOf(role, columns);
  const file = ArrayBuffer.isView(bytes)
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice()
    : new Uint8Array(bytes);
  const { curves, notes, problem, tables } = await readCurveFile(file, choice);
  if (problem) {
    const columns = listColumns(tables.flatMap((table) => table.columns));
    const remedy = problem.remedy ? [`${REMEDIES[problem.remedy]}. The columns are ${columns}.`] : [];
    throw new Refusal([problem.cause, ...remedy, ...notes.slice(0, MOST_NOTES)].join('\n'));
  }
  return { version, curves: curves.map(({ name, points }) => ({ name, points })), notes };
}
