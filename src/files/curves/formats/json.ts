import { sort } from 'd3';
import { messageOf } from '../../../settings/refusal';
import { numberCell, toCell, type Cell } from '../cell';
import { checkCellCount, DEEPEST } from '../limits';
import { refusal } from '../messages';
import { columnsOfRecords, type Contents, type Table } from '../table';
import { Workspace } from './variables';

/** Python writes these, though JSON has no such values. */
const NOT_FINITE = /("[^"\\]*(?:\\.[^"\\]*)*"?)|-?Infinity|NaN/g;

/** Reads arrays of numbers, rows and records, at any depth, from JSON or JSON Lines; null for any other file. */
export function readJson(text: string): Contents | null {
  if (!/^\s*(\[\s*)?\{\s*"/.test(text)) return null;
  const workspace = new Workspace();
  const tables: Table[] = [];
  const remarks: string[] = [];
  let lastKeys = '';
  const add = (path: string[], rows: unknown[][]): void =>
    workspace.add(path, [rows.length, rows[0].length], () => rows.map((row) => row.map(cellOf)));

  const visit = (value: unknown, path: string[], depth: number): void => {
    const [name = '', parents] = [path.at(-1), path.slice(0, -1)];
    if (typeof value === 'string') remarks.push(`${name}: ${value}`);
    if (!isContainer(value) || depth > DEEPEST) return;
    if (isList(value)) return add(path, [value]);
    if (Array.isArray(value) && value.every(isList)) return add(path, value);
    const [keys, items, isArray] = [Object.keys(value), Object.values(value), Array.isArray(value)];
    checkCellCount(items.length);
    if (items.length === 0) return;
    if (items.every((item) => isRecord(item) && (isArray || !isIndexed(item))) && isIndexed(value)) {
      const rows = isArray ? items : items.map((item, at) => ({ index: keys[at], '': item }));
      const records = rows.map((row) => new Map(fieldsOf(row)));
      tables.push({ title: parents.at(-1) ?? name, columns: columnsOfRecords(records) });
    } else if (isArray) {
      for (const [at, own] of describe(items).entries())
        visit(items[at], [...parents, own || `${name} ${at + 1}`.trim()], depth + 1);
    } else if (isIndexed(value) && !items.some(isContainer)) {
      // The keys are a column too: pandas puts the index there, and others x.
      if (keys.join() !== lastKeys) add(['index'], [keys]);
      lastKeys = keys.join();
      add(path, [items]);
    } else for (const [at, key] of keys.entries()) visit(items[at], [...path, key], depth + 1);
  };
  visit(parse(text.replace(NOT_FINITE, (_, string?: string) => string ?? 'null')), [], 0);
  const contents = workspace.contents();
  return { ...contents, tables: [...contents.tables, ...tables], remarks };
}

function parse(text: string): unknown {
  const isLines = /^\s*\{.*\} *\n\s*\{/.test(text);
  try {
    return JSON.parse(isLines ? `[${text.replace(/\} *\n(?=\s*\{)/g, '},')}]` : text);
  } catch (error) {
    const cause = messageOf(error).replace(/\s+/g, ' ');
    throw refusal(0, `the JSON is cut short or damaged (${cause}). Save it again.`);
  }
}

function isContainer(value: unknown): value is Record<string, unknown> | unknown[] {
  return typeof value === 'object' && value !== null;
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !value.some(isContainer);
}

/** An array, or an object whose keys are all numbers. */
function isIndexed(value: unknown): boolean {
  return isContainer(value) && Object.keys(value).every((key) => toCell(key, 0).value !== null);
}

/** An object that holds no array, and so is one row. */
function isRecord(value: unknown, depth = 0): boolean {
  if (!isContainer(value)) return depth > 0;
  if (Array.isArray(value) || depth >= DEEPEST) return false;
  return Object.values(value).every((item) => isRecord(item, depth + 1));
}

/** The values of an object and of the objects in it, apart from arrays. */
function fieldsOf(value: unknown, name = '', depth = 0): [string, Cell][] {
  if (!isContainer(value)) return [[name, cellOf(value)]];
  if (Array.isArray(value) || depth > DEEPEST) return [];
  const nameOf = (key: string): string => (name && key === 'value' ? name : `${name} ${key}`.trim());
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, nameOf(key), depth + 1));
}

/** Each object's name, and then as many of its other fields, text first, as it takes to tell the objects apart. */
function describe(items: unknown[]): string[] {
  const records = items.map((item) => new Map(fieldsOf(item)));
  const rank = ([key, { value }]: [string, Cell]): number =>
    /^(name|label|title)$/i.test(key) ? 0 : value === null ? 1 : 2;
  let names = items.map(() => '');
  for (const field of sort(new Map(records.flatMap((record) => [...record])), rank).slice(0, 50)) {
    const [[key], order] = [field, rank(field)];
    const texts = records.map((record) => `${order === 2 ? `${key} = ` : ''}${record.get(key)?.text ?? ''}`);
    const longer = names.map((name, at) => `${name} ${texts[at]}`.trim());
    if (new Set(longer).size > new Set(names).size || (order === 0 && !names[0])) names = longer;
  }
  return names;
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return numberCell(value);
  return toCell(typeof value === 'string' || typeof value === 'boolean' ? String(value) : '', 0);
}
