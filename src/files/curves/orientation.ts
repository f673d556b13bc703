import { cellAt, countNumbers, isFilled, isNumber, isWords, toCell, type Cell, type Row } from './cell';
import { checkPointCount } from './limits';
import { refusal } from './messages';
import { namesX } from './names';
import type { Sheet } from './splitRows';

/** The table with one point a row, where the file has one curve a row; otherwise null. */
export function turnRowsToColumns({
  rows,
  isSpaced,
}: Sheet): { titles: Row[]; rows: Row[]; textRows: Row[] } | null {
  const numeric = rows.filter((row) => countNumbers(row) > 0);
  const namedX = numeric.findIndex((row) => namesX(labelOf(row)) && row.cells.filter(isFilled).length > 2);
  const vectors = namedX >= 0 ? numeric.slice(namedX) : numeric.filter((row) => countNumbers(row) >= 2);
  if (vectors.length < 2) return null;
  const titles = rows.filter((row) => row.line < vectors[0].line);
  const isLabelled = vectors.slice(1).every((row) => labelOf(row) !== '');
  if (!(isLabelled ? areNamedCurves(vectors) : areBareCurves(vectors, titles))) return null;

  const all = numeric.filter((row) => row.line >= vectors[0].line);
  const labelWidth = (row: Row): number =>
    isSpaced ? spacedLabelWidth(row) : vectors[1].cells.findIndex(isWords) + 1;
  const values = all.map((row) => ({
    line: row.line,
    cells: row.cells.slice(isLabelled ? labelWidth(row) : 0),
  }));
  const length = values.reduce((most, row) => Math.max(most, row.cells.length), 0);
  checkPointCount((length - 1) * (all.length - 1));
  const short = isSpaced && isLabelled && values.find((row) => row.cells.length < length);
  if (short)
    throw refusal(short.line, 'the row is shorter than the others. Write NaN for each missing value.');
  const line = vectors[0].line;
  const turned = Array.from({ length }, (_, at) => ({ line, cells: values.map((row) => cellAt(row, at)) }));
  const header = { line, cells: all.map((row, at) => toCell(labelOf(row) || (at ? '' : 'x'), row.line)) };
  const points = turned.filter((row) => row.cells.some(isFilled));
  const textRows = rows.filter((row) => row.line > line && countNumbers(row) === 0);
  return { titles, rows: isLabelled ? [header, ...points] : points, textRows };
}

/** `Eb/N0,0,2,4` over `GSSK,…`, as against rows such as `GSSK,0,0.1`, whose labels repeat. */
function areNamedCurves(vectors: Row[]): boolean {
  if (namesX(labelOf(vectors[0]))) return true;
  const labels = vectors.map(labelOf);
  const holdsRates = (row: Row): boolean => row.cells.every(couldBeRate);
  return new Set(labels).size === labels.length && vectors.slice(1).every(holdsRates);
}

/** With no names, the way round is the one that leaves only error rates beside the x values. */
function areBareCurves(vectors: Row[], titles: Row[]): boolean {
  const hasHeader = titles.some(
    ({ cells }) =>
      cells.filter(isFilled).length === countNumbers(vectors[0]) && cells.some((cell) => namesX(cell.text)),
  );
  if (hasHeader || vectors.some((row) => labelOf(row) !== '')) return false;
  if (!vectors.slice(1).every((row) => row.cells.every(couldBeRate))) return false;
  const [firstRow, firstColumn] = [vectors[0].cells, vectors.map((row) => row.cells[0])];
  if (!firstRow.slice(1).every(couldBeRate)) return true;
  if (!firstColumn.every(couldBeRate) || vectors.length > firstRow.length) return false;

  const isGrid = (cells: Cell[]): boolean => cells.every(({ value }) => Number.isInteger((value ?? 0) * 4));
  if (isGrid(firstRow) !== isGrid(firstColumn)) return isGrid(firstRow);
  throw refusal(
    vectors[0].line,
    'x could be the first row or the first column. Add a header such as “EbN0, SER”.',
  );
}

function couldBeRate({ value }: Cell): boolean {
  return value === null || (value >= 0 && value <= 1);
}

/** Spaces cut a label such as `GSSK run` into several cells. */
function spacedLabelWidth({ cells }: Row): number {
  return Math.max(1, cells.slice(0, cells.findIndex(isNumber)).findLastIndex(isWords) + 1);
}

function labelOf(row: Row): string {
  const words = row.cells.slice(0, spacedLabelWidth(row)).filter(isWords);
  return words.map((cell) => cell.text).join(' ');
}
