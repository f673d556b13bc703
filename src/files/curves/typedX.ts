import { attempt, Refusal } from '../../settings/refusal';
import { Literals } from '../printouts/literals';
import { toCell } from './cell';
import { quote } from './messages';
import type { Choice, Table } from './table';

export const X_FORMS = 'a range such as 0:2:10, or a list such as [0,2,5]';

/** A range or a list as a script has it, with or without its brackets; null for any other text. */
export function readXValues(text: string): number[] | null {
  const source = `[${text.replaceAll('−', '-')}]`;
  const list = attempt(() => new Literals().list(source, 0, 0));
  if (list instanceof Refusal || list.end < source.length) return null;
  const values = list.rows.flat().map((entry) => toCell(entry.text, 0).value);
  return values.length > 0 && values.every((value) => value !== null) ? values : null;
}

/** Takes the values of x out of a choice. `x` gives them as a range or in brackets; plain numbers name columns. */
export function withTypedX(choice: Choice, tables: Table[]): Choice & { xValues?: number[] } {
  const { x, y, by, xValues: given } = choice;
  if (given !== undefined && x !== undefined) throw new Refusal('Give x or xValues, and not both.');
  const text = String(given ?? x);
  const isName = tables.some(({ columns }) => columns.some(({ name }) => name === text));
  if (given === undefined && (isName || !/^\s*(\[|[-+−\d.]+\s*:)/.test(text))) return { x, y, by };
  const xValues = readXValues(text);
  if (!xValues) throw new Refusal(`x ${quote(text)} must be ${X_FORMS}.`);
  return { x: [], y, by, xValues };
}
