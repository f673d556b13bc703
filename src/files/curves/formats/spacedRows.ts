import { max, min, transpose } from 'd3';
import { countNumbers, isNumber, isWords, toCell, type Row } from '../cell';
import { refusal } from '../messages';

/** A quoted name, or a word with its unit: `Eb/N0 (dB)`, `SNR in dB`, `2.5 %`. */
const WORD = /"[^"]*"(?!\S)|\S+(?: (?:\([^()]{1,20}\)|\[[^[\]]{1,20}\]|(?:in |\/ )?dB|%)(?!\S))?/gi;

const PHRASE = /\S+(?: \S+)*/g;

type Span = [start: number, end: number];

export function spacedRow(text: string, line: number): Row {
  return toRow(cellsOf(text).flat(), line);
}

/** A label among numbers, such as `EE HSSK`, stays whole where wider gaps set every number apart. */
function cellsOf(text: string): RegExpExecArray[] {
  const words = [...text.matchAll(WORD)];
  if (!text.includes('  ') || !/\p{L} \p{L}/u.test(text)) return words;
  const phrases = [...text.matchAll(PHRASE)];
  const [inWords, inPhrases] = [words, phrases].map((cells) => countNumbers(toRow(cells.flat(), 0)));
  return inWords >= 2 && inPhrases === inWords ? phrases : words;
}

/** The rows of a table whose cells are set apart by spaces. */
export function spacedRows(lines: string[]): Row[] {
  const rows = lines.flatMap((text, index) => (text.trim() === '' ? [] : [spacedRow(text, index + 1)]));
  const isNumeric = (row: Row): boolean => countNumbers(row) >= 2 && !row.cells.slice(1).some(isWords);
  const textOf = (row: Row): string => lines[row.line - 1];
  const numeric = rows.filter(isNumeric);
  const width = numeric.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const fullLines = numeric.filter((row) => row.cells.length === width).map(textOf);
  const isSingleSpaced = fullLines.every((text) => !/^\s|\s\s|\t/.test(text.trimEnd()));
  const columns = isSingleSpaced || fullLines.length === numeric.length ? [] : columnSpans(fullLines);

  return rows.map((row) => {
    if (!isNumeric(row)) return keepNamesWhole(row, textOf(row), width);
    if (row.cells.length === width || !isNumber(row.cells[0])) return row;
    if (isSingleSpaced) return toRow(textOf(row).trimEnd().split(/\s/), row.line);
    return placeUnderColumns(row, textOf(row), columns);
  });
}

/** Names may hold single spaces where wider gaps set the columns apart. */
export function keepNamesWhole(row: Row, text: string, width: number): Row {
  const names = text.trim().split(/\s{2,}|\t/);
  const fits = names.length === width || (names.length === width - 1 && names.length > 1);
  return row.cells.length > width && fits ? toRow(names, row.line) : row;
}

/** Spaces leave no trace of an empty cell, so only the alignment tells which one a short row lacks. */
function placeUnderColumns(row: Row, text: string, columns: Span[]): Row {
  const texts = columns.map(() => '');
  let column = 0;
  for (const [index, [start, end]] of spansOf(text).entries()) {
    while (column < columns.length && columns[column][1] <= start) column++;
    const reaches = (span: Span | undefined): boolean => span !== undefined && span[0] < end;
    if (!reaches(columns[column]) || reaches(columns[column + 1]))
      throw refusal(row.line, 'a cell is missing, and the spaces do not show which. Write NaN in its place.');
    texts[column++] = row.cells[index].text;
  }
  return toRow(texts, row.line);
}

function columnSpans(lines: string[]): Span[] {
  return transpose(lines.map(spansOf)).map((spans) => [min(spans.flat()) ?? 0, max(spans.flat()) ?? 0]);
}

export function spansOf(text: string): Span[] {
  return cellsOf(text).map((word) => [word.index, word.index + word[0].length]);
}

function toRow(texts: string[], line: number): Row {
  return { line, cells: texts.map((text) => toCell(text.replace(/^"(.*)"$/, '$1'), line)) };
}
