import { sum } from 'd3';
import { Refusal } from '../../../settings/refusal';
import { decodeText } from '../decodeText';
import { checkRowCount, checkSize } from '../limits';
import { leftOut, refusal } from '../messages';
import { valuesOf, type Contents } from '../table';
import { findAssignments } from './assignments';
import { readJson } from './json';
import { readLogLines } from './logLines';
import { readMatFile } from './matFile';
import { readOctave } from './octave';
import { readOwnCsv } from './ownCsv';
import { readPgfplots } from './pgfplots';
import { sheetTables } from './sheetTables';
import { splitRows } from './splitRows';
import { countCells, variableTables } from './variables';
import { readWorkbook } from './workbook';

const UNREAD_FORMATS: [signature: string, message: string][] = [
  ['\xd0\xcf\x11\xe0', 'This is an old or encrypted Excel workbook. Save the sheet as xlsx or CSV.'],
  ['MATLAB 7.3 MAT', 'This MAT file is in the HDF5 format of version 7.3. Save it with save -v7.'],
  ['\x93NUMPY', 'This is a binary NumPy file. Save the curves with numpy.savetxt.'],
  ['%PDF-', 'This is a PDF. Read the points off the figure with a digitizer and save them as CSV.'],
  ['\x89PNG', 'This is a picture. Read the points off it with a digitizer and save them as CSV.'],
  ['\xff\xd8\xff', 'This is a picture. Read the points off it with a digitizer and save them as CSV.'],
];
const KEYED_DECIMAL = /[=:] ?-?\d+,\d+(?![\d,])/g;
const BARE_NUMBER = /(?<![^\s,;|"])(?<![=:] {0,9})[-+−]?\.?\d[\d.e+−-]*(?![^\s,;|"%])/gi;

/** The first stage of reading: the plain tables of a file in any format. */
export async function readTables(bytes: Uint8Array): Promise<Contents> {
  checkSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith('PK\x03\x04')) return readWorkbook(bytes);
  if (start.startsWith('MATLAB 5.0 MAT')) return readMatFile(bytes);
  const unread = UNREAD_FORMATS.find(([signature]) => start.startsWith(signature));
  if (unread) throw new Refusal(unread[1]);

  const { text, notes } = decodeText(bytes);
  if (text.trim() === '')
    throw new Refusal('The file is empty. Give x in dB and an error rate on each line.');
  if (/^\s*<(\?xml|!doctype|html|svg)\b/i.test(text))
    throw refusal(1, 'this is markup, not a table. Save the curves as CSV.');
  const contents =
    readJson(text) ?? readOwnCsv(text) ?? readPgfplots(text) ?? readOctave(text) ?? readPlainText(text);
  return { ...contents, notes: [...notes, ...contents.notes] };
}

/** A table may have a list in its title, and a script a row of numbers. The form with the most numbers wins. */
function readPlainText(text: string): Contents {
  // Lists may give x and the rate of a point a line each.
  checkRowCount(text, 2);
  const { variables, computed, changed, rest } = findAssignments(text);
  const log = readLogLines(text);
  const inLists = countCells(variables);
  const inLog = sum(log?.tables.flatMap(({ columns }) => columns) ?? [], (column) => valuesOf(column).length);
  const rivals = Math.max(inLists, inLog);
  if (rivals === 0 || countInRows(rest) >= rivals) return sheetTables(splitRows(text));
  if (log && inLog > inLists) return log;
  if (computed.length > 0 && variables.length === 1) {
    throw refusal(
      computed[0],
      'the list is part of an expression, and nothing is evaluated. Write the values out.',
    );
  }
  return {
    tables: variableTables(variables),
    remarks: text.match(/^[ \t]*[#%].*/gm) ?? [],
    notes: [
      ...leftOut('list', 'in an expression, since nothing is evaluated', computed),
      ...leftOut('change', 'to a list, since nothing is evaluated', changed),
    ],
  };
}

/** The numbers that stand two or more to a line, outside comments and calls, with no key before them. */
function countInRows(text: string): number {
  const counts = text
    .split('\n')
    .map((line) =>
      /^\s*[#%]|\w\(.*\);?$/.test(line)
        ? 0
        : (line.replace(KEYED_DECIMAL, '').match(BARE_NUMBER)?.length ?? 0),
    );
  return sum(counts.filter((count) => count >= 2));
}
