import Papa from 'papaparse';
import { toCell, type Row } from '../cell';
import { refusal } from '../messages';

/** Tab and semicolon come before the comma, which in their files is a decimal comma. */
export const DELIMITERS = ['\t', ';', '|', ','];

/** The rows of CSV text that hold anything, each with the line on which it starts. */
export function delimitedRows(text: string, delimiter: string): Row[] {
  const { data, errors } = parse(text, delimiter);
  const rows: Row[] = [];
  let line = 1;
  for (const [index, texts] of data.entries()) {
    if (index === errors[0]?.row)
      throw refusal(line, 'a quotation mark is not closed where its cell ends. Close it or remove it.');
    const joined = texts.join('');
    if (joined.trim() !== '') rows.push({ line, cells: texts.map((cell) => toCell(cell, line)) });
    line += joined.split('\n').length;
  }
  return rows;
}

/** One line by itself, forgiving stray quotation marks. */
export function delimitedRow(text: string, delimiter: string, line: number): Row {
  return { line, cells: (parse(text, delimiter).data[0] ?? []).map((cell) => toCell(cell, line)) };
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // Papa Parse sees a quoted cell only where no space pads it.
  const paddedCell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*){0,999}") *`, 'gm');
  return Papa.parse<string[]>(text.replace(paddedCell, '$1$2'), { delimiter, newline: '\n' });
}
