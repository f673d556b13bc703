import Papa from 'papaparse';
import { Refusal } from '../../settings/refusal';
import { DISPLAY_MARK, readDisplay } from '../printouts/display';
import { ENTRY, type Entry } from '../printouts/source';
import { readEntry, type Effect } from './arithmetic';

const ENTRIES = new RegExp(`${ENTRY}|\\S`, 'g');
const LAST_SEPARATORS = /(?<![\s,;])[\s,;]+$/;
const NAME = /^\s*[a-z][\w.]*(?:\([^()\n]*\)|\{\d+\})? *=/gim;
/** A word such as no entry has. */
const WORD = /\b(?!nan|inf|true|false|sqrt|exp|complex|float|int)\p{L}{3}/iu;

/** Rows without brackets: MATLAB's display, a spreadsheet's cells, words, or a link's list. */
export function displayedMatrix(source: string): { rows: Entry[][]; effects: Effect[]; header: string[] } {
  if ((source.match(NAME)?.length ?? 0) > 1)
    throw new Refusal('this holds several matrices. Keep one of them.');
  const lines = source
    .replace(NAME, '')
    .split('\n')
    .map((text, at) => ({
      text: text
        .trim()
        .replace(/^\| *| *\|$/g, '')
        .replaceAll('|', ','),
      line: at + 1,
    }))
    .filter(({ text }) => /[^\s,;:-]/.test(text));
  const first = Math.max(
    0,
    lines.findIndex(({ text }) => !isHeading(text)),
  );
  const [heading, body] = [lines[first - 1]?.text ?? '', lines.slice(first)];
  const header = cellsOf(heading);
  const cells = cellRows(body, heading);
  if (cells?.every((row) => row.length === header.length)) return { rows: cells, effects: [], header };

  const { rows, exponent } = readDisplay(rowsOf(body), entriesOf);
  const scaled = (part: number): number => Number((part * 10 ** exponent).toPrecision(15));
  const factor: Effect = {
    onEntry: ([real, imaginary]) => [scaled(real), scaled(imaginary)],
    transposes: false,
  };
  return { rows, effects: exponent === 0 ? [] : [factor], header };
}

export function cellsOf(header: string): string[] {
  const separator = [/[,;\t|]/, / {2,}/].find((mark) => mark.test(header)) ?? / +/;
  return header
    .replace(LAST_SEPARATORS, '')
    .split(separator)
    .map((cell) => cell.replaceAll('"', '').trim());
}

/** A title or a header. A mistyped row has too many numbers to pass for one. */
function isHeading(text: string): boolean {
  const cells = cellsOf(text);
  const numbers = cells.filter((cell) => /^[-+(]?\.?\d[^\p{L}]*$/u.test(cell)).length;
  if (DISPLAY_MARK.test(text) || numbers * 2 >= cells.length) return false;
  return (
    WORD.test(text) ||
    (cells.every((cell) => !/^[-+(]?\.?\d/.test(cell)) && cells.some((cell) => cell && !readEntry(cell)))
  );
}

/** Under a header with separators, a cell may hold spaces or a decimal comma. Null under any other. */
function cellRows(body: Entry[], heading: string): Entry[][] | null {
  const delimiter = /[,;\t]/.exec(heading)?.[0];
  if (!delimiter) return null;
  return body.map(({ text, line }) => {
    const [cells = []] = Papa.parse<string[]>(text.replace(LAST_SEPARATORS, ''), { delimiter }).data;
    return cells.map((cell) => ({ text: withDecimalPoints(cell.trim()), line }));
  });
}

function withDecimalPoints(text: string): string {
  return text.replace(/(?<=\d),(?=\d)/g, '.');
}

function rowsOf(lines: Entry[]): Entry[] {
  // Where the comma is the decimal mark, a spreadsheet puts semicolons or tabs between cells.
  const isCells = ({ text }: Entry): boolean =>
    /^[^;\t]+[;\t]+[^;\t]/.test(text) && !/[\d.],? +-?[\d.]/.test(text);
  if (lines.length > 1 && lines.every(isCells))
    return lines.map(({ text, line }) => ({ text: withDecimalPoints(text).replaceAll(';', ','), line }));
  // One line may list whole symbols, as a link does.
  const rowEnd = lines.length === 1 && lines[0].text.includes(':') ? ',' : ';';
  return lines.flatMap(({ text, line }) => text.split(rowEnd).map((row) => ({ text: row, line })));
}

/** A gap between two commas stays, as an empty entry. */
function entriesOf(row: string): string[] {
  const cells = row.replace(/,$/, '').split(/[,:]/);
  return cells.flatMap((cell) => cell.match(ENTRIES) ?? ['']);
}
