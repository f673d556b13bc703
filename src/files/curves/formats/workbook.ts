import { strToU8, zipSync } from 'fflate';
import readXlsx, { type Sheet } from 'read-excel-file/universal';
import { countOf } from '../../../model/countOf';
import { attempt, Refusal } from '../../../settings/refusal';
import { isFilled, toCell, type Row } from '../cell';
import { checkCellCount, checkSize, TOO_LARGE } from '../limits';
import { quote } from '../messages';
import type { Contents } from '../table';
import { sheetTables } from './sheetTables';
import { unzipWorkbook } from './unzipWorkbook';

const EMPTY_CELL = /<(?:\w+:)?c\b[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g;
const EMPTY_ROW = /<(?:\w+:)?row\b[^<>]*(?:\/>|>\s*<\/(?:\w+:)?row>)/g;
const CELL_ADDRESS = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)["']/g;
/** A cell with a style and a number, up to the end of that number. */
const STYLED_NUMBER =
  /<(?:\w+:)?c\s(?![^<>]*\bt=["'][^n])[^<>]*?\bs=["'](\d+)[^<>]*>(?:(?!<\/?(?:\w+:)?[cv]\b)[^]){0,9000}<(?:\w+:)?v>[^<]+/g;
const BUILT_IN_PERCENTAGES = ['9', '10'];
const NO_WORKBOOK = 'This zip archive is damaged, or no whole xlsx workbook. Save the curves as xlsx or CSV.';

/** The tables on every sheet of an xlsx workbook. A formula gives the value that was saved with it. */
export async function readWorkbook(bytes: Uint8Array): Promise<Contents> {
  const { sheets, tooLarge } = await readSheets(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new Refusal(NO_WORKBOOK);
  });
  // The library lists a sheet that holds a chart, but gives it no data.
  const read = sheets.flatMap(({ sheet, data }): Contents[] => {
    if (!data?.length) return [];
    const outcome = attempt(() => sheetTables({ rows: rowsOf(data), comments: [], separator: null }));
    if (outcome instanceof Refusal)
      return [{ tables: [], remarks: [], notes: [`Left out the sheet ${quote(sheet)}. ${outcome.message}`] }];
    const named = outcome.tables.map((table) => ({ ...table, title: sheet, mayContinue: false }));
    return [named.length > 1 ? outcome : { ...outcome, tables: named }];
  });
  return {
    tables: read.flatMap(({ tables }) => tables),
    remarks: read.flatMap(({ remarks }) => remarks),
    notes: [
      ...(tooLarge > 0 ? [`Left out what ${TOO_LARGE}: ${countOf(tooLarge, 'sheet')}.`] : []),
      ...read.flatMap(({ notes }) => notes),
    ],
  };
}

/** The library unpacks without a limit, fills in every cell up to the last, and drops formats. So it gets a copy. */
async function readSheets(bytes: Uint8Array): Promise<{ sheets: Sheet<string>[]; tooLarge: number }> {
  const parts = unzipWorkbook(bytes);
  const isPercentage = percentageStyles(parts.get('xl/styles.xml') ?? '');
  const copy: Record<string, Uint8Array> = {};
  let [cells, tooLarge] = [0, 0];
  for (const [name, part] of parts) {
    if (part === null && !name.includes('sheets/')) checkSize(Infinity, 'unpacks to more than');
    const xml = (part ?? '')
      .replace(EMPTY_CELL, '')
      .replace(EMPTY_ROW, '')
      .replace(STYLED_NUMBER, (cell, style: string) => (isPercentage[Number(style)] ? `${cell}%` : cell));
    const extent = extentOf(xml);
    const fits = part !== null && !(attempt(() => checkCellCount(cells + extent)) instanceof Refusal);
    if (fits) cells += extent;
    else tooLarge++;
    copy[name] = strToU8(fits ? xml : '<worksheet><sheetData></sheetData></worksheet>');
  }
  // A cell that is formatted as a percentage holds the fraction itself.
  const parseNumber = (text: string): string =>
    text.endsWith('%') ? `${Number((parseFloat(text) * 100).toPrecision(15))}%` : String(Number(text));
  return { sheets: await readXlsx(zipSync(copy, { level: 0 }).slice().buffer, { parseNumber }), tooLarge };
}

/** By the number of the style. A percent sign in quotation marks or after a backslash is only printed. */
function percentageStyles(xml: string): boolean[] {
  const idOf = (tag: string): string => /\bnumFmtId=["'](\d+)/.exec(tag)?.[1] ?? '';
  const formats = xml.match(/<(\w+:)?numFmt\s("[^"]*"|[^<>"])*/g) ?? [];
  const own = formats.filter((tag) => tag.replace(/&quot;.*?&quot;|[\\_*]./g, '').includes('%'));
  const ids = new Set([...BUILT_IN_PERCENTAGES, ...own.map(idOf)]);
  return (xml.split(/cellXfs\b/)[1]?.match(/<(\w+:)?xf\b[^<>]*/g) ?? []).map((tag) => ids.has(idOf(tag)));
}

function extentOf(xml: string): number {
  let [height, width] = [0, 1];
  for (const [, letters, row] of xml.matchAll(CELL_ADDRESS)) {
    const column = letters.split('').reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    [height, width] = [Math.max(height, Number(row)), Math.max(width, column)];
  }
  return height * width;
}

function rowsOf(data: Sheet<string>['data']): Row[] {
  const rows = data.map((values, at) => values.map((value) => toCell(String(value ?? ''), at + 1)));
  return rows.flatMap((cells, at) => (cells.some(isFilled) ? { line: at + 1, cells } : []));
}
