import { group, pairs } from 'd3';
import { countNumbers, isFilled, isNumber, isWords, textOf, type Row } from '../cell';
import { leftOut, refusal } from '../messages';
import { namesX, tagOf } from '../names';
import { heightOf, valuesOf, type Contents } from '../table';
import { hasXName, isTitle } from './findHeader';
import { SPACES } from './findSeparator';
import type { Sheet } from './splitRows';

/** Reads a table that lies on its side, with a name at the start of each row; null for any other. */
export function readNamedRows({ rows, comments, separator }: Sheet): Contents | null {
  const numeric = rows.filter((row) => countNumbers(row) > Number(isWords(row.cells[row.cells.length - 1])));
  const namesakes = group(numeric, nameOf);
  const isAxis = (name: string): boolean =>
    namesX(name) && (tagOf(name) === '' || namesakes.get(name)?.length === 1);
  const namedX = numeric.find((row) => isAxis(nameOf(row)) && row.cells.filter(isFilled).length > 2);
  // The row of x need not come first.
  const first = numeric.find((row) => (namedX ? isAlike(row, namedX) : countNumbers(row) >= 2));
  if (!first) return null;
  const titles = rows.filter((row) => row.line < first.line);
  const vectors = numeric.filter((row) => row.line >= first.line);
  if (new Set(vectors.map(nameOf)).size < 2 || !vectors.slice(1).every(nameOf)) return null;
  if (!namedX && !isOnItsSide(vectors, titles)) return null;

  const start = vectors[1].cells.findIndex(isWords) + 1;
  const columns = vectors.map((row) => ({
    name: nameOf(row),
    cells: row.cells.slice(separator === SPACES ? nameWidth(row) : start),
  }));
  const height = heightOf(columns);
  const short = separator === SPACES && vectors.find((_, at) => columns[at].cells.length < height);
  if (short)
    throw refusal(short.line, 'the row is shorter than the others. Write NaN for each missing value.');
  const isVector = new Set(vectors);
  const textLines = rows.filter((row) => row.line > first.line && !isVector.has(row)).map((row) => row.line);
  const notes = leftOut('row', 'of text', textLines);
  return { tables: [{ columns, isTurned: true }], remarks: [...titles, ...comments].map(textOf), notes };
}

/** `Level,0,2,4` over `GSSK,…`, as against rows such as `GSSK,0,0.1`, whose names repeat or have a header. */
function isOnItsSide(vectors: Row[], titles: Row[]): boolean {
  const width = vectors[0].cells.length;
  const hasHeader = titles.some((row) => row.cells.length === width && hasXName(row) && !isTitle(row));
  const values = valuesOf(vectors[0]);
  const isSweep =
    new Set(pairs(values, (a, b) => Math.sign(b - a))).size === 1 &&
    (values.length > 2 || vectors.slice(1).every((row) => valuesOf(row)[0] % 1 !== 0));
  return !hasHeader && isSweep && new Set(vectors.map(nameOf)).size === vectors.length;
}

function isAlike(row: Row, other: Row): boolean {
  const values = row.cells.slice(nameWidth(row));
  if (row === other) return true;
  return nameOf(row) !== '' && !values.some(isWords) && countNumbers(row) >= Math.max(2, countNumbers(other));
}

/** Spaces cut a name such as `GSSK run` into several cells. */
function nameWidth({ cells }: Row): number {
  return cells.slice(0, cells.findIndex(isNumber)).findLastIndex(isWords) + 1;
}

function nameOf(row: Row): string {
  return textOf({ ...row, cells: row.cells.slice(0, nameWidth(row)).filter(isWords) });
}
