import { TextWriter, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { max, sort } from 'd3';
import { strToU8, zipSync } from 'fflate';
import readXlsx, { type Sheet } from 'read-excel-file/universal';
import { attempt, Refusal } from '../../../settings/refusal';
import { isFilled, toCell } from '../cell';
import { checkCellCount, checkSize, MOST_BYTES, TOO_LARGE } from '../limits';
import { quote } from '../messages';
import type { Contents } from '../table';
import { sheetTables } from './sheetTables';

const NEEDED = /^xl\/(?!chart|drawing|theme|pivot|calcChain|externalLink).*\.(xml|rels)$/;
const EMPTY_CELL = /<(?:\w+:)?c\b[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g;
const EMPTY_ROW = /<(?:\w+:)?row\b[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g;
const CELL_OR_ROW = /<(?:\w+:)?(c|row)(?=[\s/>])(?=[^<>]*?\br=["']([A-Z]*)(\d+)|)/g;
/** A cell with a style and a number, up to the end of that number. */
const STYLED_NUMBER =
  /<(?:\w+:)?c\s(?![^<>]*\bt=["'][^n])[^<>]*?\bs=["'](\d+)[^<>]*>(?:(?!<\/?(?:\w+:)?[cv]\b)[^]){0,9000}<(?:\w+:)?v>[^<]+/g;
const BUILT_IN_PERCENTAGES = ['9', '10'];
const NO_WORKBOOK = 'This zip archive is damaged, or no whole xlsx workbook. Save the curves as xlsx or CSV.';

/** The tables on every sheet of an xlsx workbook. A formula gives the value that was saved with it. */
export async function readWorkbook(bytes: Uint8Array): Promise<Contents> {
  const { sheets, notes } = await readSheets(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new Refusal(NO_WORKBOOK);
  });
  // The library lists a sheet that holds a chart, but gives it no data.
  const read = sheets
    .filter(({ data }) => data?.length)
    .map(({ sheet, data }): Contents => {
      const cells = data.map((values, at) => values.map((value) => toCell(String(value ?? ''), at + 1)));
      const rows = cells.flatMap((row, at) => (row.some(isFilled) ? { line: at + 1, cells: row } : []));
      const outcome = attempt(() => sheetTables({ rows, comments: [], separator: null }));
      if (outcome instanceof Refusal)
        return { tables: [], remarks: [], notes: [`Left out the sheet ${quote(sheet)}. ${outcome.message}`] };
      if (outcome.tables.length === 1) Object.assign(outcome.tables[0], { title: sheet, mayContinue: false });
      return outcome;
    });
  const [tables, remarks] = [read.flatMap((one) => one.tables), read.flatMap((one) => one.remarks)];
  return { tables, remarks, notes: [...notes, ...read.flatMap((one) => one.notes)] };
}

/** The library unpacks without a limit, fills in every cell up to the last, and drops formats. So it gets a copy. */
async function readSheets(bytes: Uint8Array): Promise<{ sheets: Sheet<string>[]; notes: string[] }> {
  const zip = new ZipReader(new Uint8ArrayReader(bytes), { checkCrc32: true, useWebWorkers: false });
  const parts = (await zip.getEntries()).filter(({ filename }) => NEEDED.test(filename));
  const [copy, notes]: [Record<string, Uint8Array>, string[]] = [{}, []];
  let [size, cells, isPercentage]: [number, number, boolean[]] = [0, 0, []];
  const isSheet = ({ filename }: (typeof parts)[0]): boolean => filename.includes('sheets/');
  // The sheets come last, and the smallest of them first.
  for (const part of sort(parts, (one) => Number(isSheet(one)) * (1 + one.uncompressedSize))) {
    size += part.uncompressedSize;
    if (!isSheet(part)) checkSize(size, 'unpacks to more than');
    const given = size > MOST_BYTES || part.directory ? '' : await part.getData(new TextWriter());
    if (part.filename === 'xl/styles.xml') isPercentage = percentageStyles(given);
    const xml = withAddresses(given)
      .replace(EMPTY_CELL, '')
      .replace(EMPTY_ROW, '')
      .replace(STYLED_NUMBER, (cell, style: string) => (isPercentage[Number(style)] ? `${cell}%` : cell));
    const extent = extentOf(xml);
    const fits = size <= MOST_BYTES && !(attempt(() => checkCellCount(cells + extent)) instanceof Refusal);
    if (fits) cells += extent;
    else notes.push(`Left out a sheet that ${TOO_LARGE}.`);
    copy[part.filename] = strToU8(fits ? xml : '<worksheet><sheetData></sheetData></worksheet>');
  }
  // A cell that is formatted as a percentage holds the fraction itself.
  const parseNumber = (text: string): string =>
    text.endsWith('%') ? `${Number((parseFloat(text) * 100).toPrecision(15))}%` : String(Number(text));
  return { sheets: await readXlsx(zipSync(copy, { level: 0 }).slice().buffer, { parseNumber }), notes };
}

/** By the number of the style. A percent sign in quotation marks or after a backslash is only printed. */
function percentageStyles(xml: string): boolean[] {
  const idOf = (tag: string): string => /\bnumFmtId=["'](\d+)/.exec(tag)?.[1] ?? '';
  const formats = xml.match(/<(\w+:)?numFmt\s("[^"]*"|[^<>"])*/g) ?? [];
  const own = formats.filter((tag) => tag.replace(/&quot;.*?&quot;|[\\_*]./g, '').includes('%'));
  const ids = new Set([...BUILT_IN_PERCENTAGES, ...own.map(idOf)]);
  return (xml.split(/cellXfs\b/)[1]?.match(/<(\w+:)?xf\b[^<>]*/g) ?? []).map((tag) => ids.has(idOf(tag)));
}

const columnOf = (letters: string): number =>
  letters.split('').reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
const lettersOf = (column: number): string =>
  column > 0 ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : '';

/** A cell or a row with no address follows the one before. The library needs the address written out. */
function withAddresses(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(CELL_OR_ROW, (tag, kind: string, letters?: string, number?: string) => {
    row = Number(number ?? row + Number(kind === 'row'));
    column = kind === 'row' ? 0 : letters ? columnOf(letters) : column + 1;
    return number ? tag : `${tag} r="${lettersOf(column)}${row}"`;
  });
}

function extentOf(xml: string): number {
  const addresses = [...xml.matchAll(CELL_OR_ROW)];
  return (max(addresses, (at) => Number(at[3])) ?? 0) * (max(addresses, (at) => columnOf(at[2])) || 1);
}
