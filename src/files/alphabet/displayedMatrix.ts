import { Refusal } from '../../settings/refusal';
import { delimitedRow } from '../curves/formats/delimitedRows';
import { DISPLAY_MARK, readDisplay } from '../printouts/display';
import { ENTRY, type Entry } from '../printouts/source';
import { readEntry } from './arithmetic';
import type { FoundMatrix } from './scriptMatrix';

const ENTRIES = new RegExp(`${ENTRY}|\\S`, 'g');
const LAST_SEPARATORS = /(?<![\s,;])[\s,;]+$/;
const DECIMAL_COMMA = /(?<=\d),(?=\d)/g;
const NAME = /^\s*[a-z][\w.]*(?:\([^()\n]*\)|\{\d+\})? *=/gim;
/** A word such as no entry has. */
const WORD = /\b(?!nan|inf|true|false|sqrt|exp|complex|float|int)\p{L}{3}/iu;

/** Rows without brackets: MATLAB's display, a spreadsheet's cells, words, or a link's list. */
export function displayedMatrix(source: string): FoundMatrix {
  if ((source.match(NAME)?.length ?? 0) > 1)
    throw new Refusal('this holds several matrices. Keep one of them.');
  const withoutBars = (text: string): string => text.replace(/^\| *| *\|$/g, '').replaceAll('|', ',');
  const texts = source.replace(NAME, '').split('\n');
  const lines = texts.flatMap((text, at) =>
    /[^\s,;:|-]/.test(text) ? { text: withoutBars(text.trim()), line: at + 1 } : [],
  );
  const first = lines.findIndex(({ text }) => !isHeading(text));
  const [heading, body] = [lines[first - 1]?.text ?? '', lines.slice(Math.max(0, first))];
  const [header, delimiter] = [cellsOf(heading), /[,;\t]/.exec(heading)?.[0]];
  const cells = delimiter ? body.map((line) => cellsIn(line, delimiter)) : null;
  if (cells?.every((row) => row.length === header.length)) return { rows: cells, header };
  return { rows: withoutFrame(readDisplay(rowsOf(body), entriesOf)), header };
}

/** Without the numbers that pandas gives columns and rows. A list of antennas may start with `0,1` too. */
function withoutFrame(rows: Entry[][]): Entry[][] {
  const [head = [], ...body] = rows.map((row) => row.map(({ text }) => text));
  const names = head.slice(Number(head[0] === ''));
  if (body.length < 2 || names.some((name, at) => name !== String(at))) return rows;
  const isNumbered = head[0] === '' || body.every(([index], at) => index === String(at));
  if (isNumbered && body[0].length > names.length) return rows.slice(1).map((row) => row.slice(1));
  const isList = (row: string[]): boolean => new Set(row).size === row.length && /^\d+$/.test(row.join(''));
  const isOneTooMany = body.length > 2 && Number.isInteger(Math.log2(body.length));
  const standsOut = names.length > 2 || isOneTooMany || body.flat().every((text) => /[.j]/.test(text));
  const isHeader = body.some((row) => row.join() === names.join()) || (standsOut && !body.every(isList));
  return isHeader ? rows.slice(1) : rows;
}

export function cellsOf(header: string): string[] {
  const separator = [/[,;\t|]/, / {2,}/].find((mark) => mark.test(header)) ?? / +/;
  const cells = header.replace(LAST_SEPARATORS, '').split(separator);
  return cells.map((cell) => cell.replaceAll('"', '').trim());
}

/** A title or a header. A mistyped row has too many numbers to pass for one. */
function isHeading(text: string): boolean {
  const cells = cellsOf(text);
  const numbers = cells.filter((cell) => /^[-+(]?\.?\d[^\p{L}]*$/u.test(cell)).length;
  if (DISPLAY_MARK.test(text) || numbers * 2 >= cells.length) return false;
  const hasNoNumber = !cells.some((cell) => /^[-+(]?\.?\d/.test(cell));
  return WORD.test(text) || (hasNoNumber && cells.some((cell) => cell && !readEntry(cell)));
}

/** Under a header with separators, a cell may hold spaces or a decimal comma. */
function cellsIn({ text, line }: Entry, delimiter: string): Entry[] {
  const { cells } = delimitedRow(text.replace(LAST_SEPARATORS, ''), delimiter, line);
  return cells.map((cell) => ({ text: cell.text.replace(DECIMAL_COMMA, '.'), line }));
}

function rowsOf(lines: Entry[]): Entry[] {
  // Where the comma is the decimal mark, a spreadsheet puts semicolons or tabs between cells.
  const isCells = ({ text }: Entry): boolean =>
    /^[^;\t]+[;\t]+[^;\t]/.test(text) && !/[\d.],? +-?[\d.]/.test(text);
  if (lines.length > 1 && lines.every(isCells))
    return lines.map(({ text, line }) => ({
      text: text.replace(DECIMAL_COMMA, '.').replaceAll(';', ','),
      line,
    }));
  // One line may list whole symbols, as a link does.
  const rowEnd = lines.length === 1 && lines[0].text.includes(':') ? ',' : ';';
  return lines.flatMap(({ text, line }) => text.split(rowEnd).map((row) => ({ text: row, line })));
}

/** A gap between two commas stays, as an empty entry. */
function entriesOf(row: string): string[] {
  const cells = row.replace(/,$/, '').split(/[,:]/);
  return cells.flatMap((cell) => cell.match(ENTRIES) ?? ['']);
}
