import { elementCount } from '../curves/limits';
import { refusal } from '../curves/messages';
import type { Entry } from './source';

/** One variable of a workspace that Octave has saved as text. */
export interface SavedVariable {
  name: string;
  type: string;
  line: number;
  sizes: number[];
  /** The numbers in its header, such as `rows` and `nnz`. */
  fields: Map<string, number>;
  body: Entry[];
  /** The fields of a struct, the elements of a cell array, or what a function has captured. */
  members: SavedVariable[];
}

export function isOctaveSave(text: string): boolean {
  return /^[#%] name: .*\n[#%] type: /m.test(text);
}

export function savedVariables(text: string): SavedVariable[] {
  const top: SavedVariable[] = [];
  /** The variable being read, after those that hold it. */
  const open: SavedVariable[] = [];
  let stringBytes = 0;
  for (const [index, content] of text.split('\n').entries()) {
    const [, key, value] = /^[#%] (\w+): (.*)/.exec(content) ?? [];
    const [last, line] = [open.at(-1), index + 1];
    // A string may hold lines that look like headers.
    if (stringBytes > 0) stringBytes -= new TextEncoder().encode(content).length + 1;
    else if (key === 'name') {
      while (open.length > 0 && isFull(open[open.length - 1])) open.pop();
      const empty = { type: '', sizes: [], fields: new Map(), body: [], members: [] };
      const variable = { name: value.trim(), line, ...empty };
      (open.at(-1)?.members ?? top).push(variable);
      open.push(variable);
    } else if (!last) continue;
    else if (key === 'type') last.type = value.trim().replace(/^global /, '');
    else if (key === 'length' && last.type.endsWith('string')) stringBytes = Number(value);
    else if (key === 'rows' || key === 'columns') last.sizes.push(Number(value));
    else if (key) last.fields.set(key, Number(value));
    else if (!/^\s*[^\s#%]/.test(content)) continue;
    else if (last.fields.has('ndims') && last.sizes.length === 0) last.sizes = wordsIn(content).map(Number);
    else last.body.push({ text: content, line });
  }
  return top;
}

function isFull({ type, sizes, fields, members }: SavedVariable): boolean {
  return members.length >= (type === 'cell' ? elementCount(sizes) : (fields.get('length') ?? 0));
}

function wordsIn(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** The rows of a saved matrix whose size the caller has checked. Octave packs some kinds, and this writes them out. */
export function savedRows({ type, line, sizes, fields, body }: SavedVariable): Entry[][] {
  const lines = body.map((row) => wordsIn(row.text).map((text) => ({ text, line: row.line })));
  if (sizes.length === 0) return lines;
  const [height = 1, width = 1] = sizes.length > 2 ? sizes.filter((size) => size !== 1) : sizes;
  const [isSparse, isDiagonal] = [type.includes('sparse'), type.includes('diagonal')];
  const isInRows = !isSparse && !isDiagonal && !fields.has('ndims');
  const stored = isDiagonal ? Math.min(height, width) : height * width;
  const [count, wordsEach] = isInRows ? [height, width] : isSparse ? [fields.get('nnz'), 3] : [stored, 1];
  if (lines.length !== count || lines.some((words) => words.length !== wordsEach))
    throw refusal(line, 'the matrix does not fit its header, so a part may be missing. Save it again.');
  if (isInRows) return lines;
  const rows = Array.from({ length: height }, () => Array<Entry>(width).fill({ text: '0', line }));
  for (const [at, words] of lines.entries()) {
    const inOrder = isDiagonal ? [at, at] : [at % height, Math.floor(at / height)];
    const [row, column] = isSparse ? words.map(({ text }) => Number(text) - 1) : inOrder;
    if (!rows[row]?.[column]) throw refusal(line, 'the entries do not fit its size. Save the matrix again.');
    rows[row][column] = words[words.length - 1];
  }
  return rows;
}
