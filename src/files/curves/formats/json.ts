import { messageOf } from '../../../settings/refusal';
import { numberCell, toCell, type Cell } from '../cell';
import { checkCellCount } from '../limits';
import { refusal } from '../messages';
import { columnsOfRecords, type Contents, type Table } from '../table';
import { variableTables, type Variable } from './variables';

const DEEPEST = 12;
/** Python writes these, though JSON has no such values. */
const NOT_FINITE = /("[^"\\]*(?:\\.[^"\\]*)*"?)|-?Infinity|NaN/g;

/** Reads arrays of numbers, rows and records, at any depth, from JSON or JSON Lines; null for any other file. */
export function readJson(text: string): Contents | null {
  if (!/^\s*(\[\s*)?\{\s*"/.test(text)) return null;
  const variables: Variable[] = [];
  const tables: Table[] = [];
  const remarks: string[] = [];
  let lastKeys = '';

  const visit = (value: unknown, name: string, heading: string, depth: number): void => {
    if (typeof value === 'string') remarks.push(`${name}: ${value}`);
    if (!isContainer(value) || depth > DEEPEST) return;
    const [keys, items] = [Object.keys(value), Object.values(value)];
    checkCellCount(items.length);
    if (items.length === 0) return;
    if (isList(value)) variables.push({ name, heading, rows: [value.map(cellOf)] });
    else if (Array.isArray(value) && value.every(isList)) {
      variables.push({ name, heading, rows: value.map((row) => row.map(cellOf)) });
    } else if (Array.isArray(value) && items.every((item) => isRecord(item))) {
      tables.push({
        title: heading || name,
        columns: columnsOfRecords(items.map((item) => new Map(fieldsOf(item)))),
      });
    } else if (Array.isArray(value)) {
      for (const [at, item] of items.entries())
        visit(item, describe(item) || `${name} ${at + 1}`.trim(), heading, depth + 1);
    } else if (isIndexed(value) && items.every((item) => isRecord(item) && !isIndexed(item))) {
      const records = items.map((item, at) => new Map([['index', cellOf(keys[at])], ...fieldsOf(item)]));
      tables.push({ title: heading || name, columns: columnsOfRecords(records) });
    } else if (isIndexed(value) && !items.some(isContainer)) {
      // The keys are a column too: pandas puts the index there, and others x.
      if (keys.join() !== lastKeys) variables.push({ name: 'index', rows: [keys.map(cellOf)] });
      lastKeys = keys.join();
      variables.push({ name, heading, rows: [items.map(cellOf)] });
    } else for (const [at, key] of keys.entries()) visit(items[at], key, name, depth + 1);
  };
  visit(parse(text.replace(NOT_FINITE, (_, string?: string) => string ?? 'null')), '', '', 0);
  return { tables: [...variableTables(variables), ...tables], remarks, notes: [] };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(
      /^\s*\{.*\} *\n\s*\{/.test(text) ? `[${text.replace(/\} *\n(?=\s*\{)/g, '},')}]` : text,
    );
  } catch (error) {
    throw refusal(
      0,
      `the JSON is cut short or damaged (${messageOf(error).replace(/\s+/g, ' ')}). Save it again.`,
    );
  }
}

function isContainer(value: unknown): value is Record<string, unknown> | unknown[] {
  return typeof value === 'object' && value !== null;
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !value.some(isContainer);
}

/** An object whose keys are all numbers. */
function isIndexed(value: unknown): boolean {
  return isContainer(value) && Object.keys(value).every((key) => toCell(key, 0).value !== null);
}

/** An object that holds no array, and so is one row. */
function isRecord(value: unknown, depth = 0): boolean {
  if (!isContainer(value)) return depth > 0;
  return (
    !Array.isArray(value) &&
    depth < DEEPEST &&
    Object.values(value).every((item) => isRecord(item, depth + 1))
  );
}

function fieldsOf(value: unknown, name = ''): [string, Cell][] {
  if (!isContainer(value)) return [[name, cellOf(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, name && key === 'value' ? name : `${name} ${key}`.trim()),
  );
}

/** What sets one object of an array apart: its text, or else its numbers. */
function describe(item: unknown): string {
  const fields = isContainer(item) && !Array.isArray(item) ? Object.entries(item) : [];
  const text = fields.filter(([, value]) => typeof value === 'string');
  const named = text.filter(([key]) => /^(name|label|title)$/i.test(key));
  if (text.length > 0) return (named.length > 0 ? named : text).map(([, value]) => value).join(' ');
  return fields.flatMap(([key, value]) => (typeof value === 'number' ? [`${key} = ${value}`] : [])).join(' ');
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return numberCell(value);
  return toCell(typeof value === 'string' || typeof value === 'boolean' ? String(value) : '', 0);
}
