import { strFromU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsx, { type Sheet } from 'read-excel-file/universal';
import { attempt, Refusal } from '../../../settings/refusal';
import { isFilled, numberCell, toCell, type Row } from '../cell';
import { checkCellCount } from '../limits';
import { quote } from '../messages';
import type { Contents } from '../table';
import { sheetTables } from './sheetTables';
import { Unpacker } from './unpack';

const CELL_ADDRESS = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)["'][^<>]*?(\/?)>/g;

/** The tables on every sheet of an xlsx workbook. A formula gives the value that was saved with it. */
export async function readWorkbook(bytes: Uint8Array): Promise<Contents> {
  const sheets = await readSheets(bytes);
  const outcomes = sheets.map(({ data }) =>
    attempt(() => sheetTables({ rows: rowsOf(data), comments: [], separator: null })),
  );
  const contents: Contents = { tables: [], remarks: [], notes: [] };
  for (const [at, outcome] of outcomes.entries()) {
    const { sheet, data } = sheets[at];
    if (outcome instanceof Refusal) {
      if (data.length > 0) contents.notes.push(`Left out the sheet ${quote(sheet)}. ${outcome.message}`);
      continue;
    }
    const isAlone = outcome.tables.length === 1;
    contents.tables = contents.tables.concat(
      outcome.tables.map((table) => (isAlone ? { ...table, title: sheet, mayContinue: false } : table)),
    );
    contents.remarks = contents.remarks.concat(outcome.remarks);
    contents.notes.push(...outcome.notes);
  }
  if (contents.tables.length === 0) throw new Refusal(contents.notes[0] ?? 'The workbook is empty.');
  return contents;
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unzipXml(bytes);
    checkExtent(Object.values(parts));
    // The library would unpack without a limit, so it gets the parts again, uncompressed.
    return await readXlsx(zipSync(parts, { level: 0 }).slice().buffer);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('This is a zip archive, but no whole xlsx workbook. Save the sheet as xlsx or CSV.');
  }
}

function unzipXml(bytes: Uint8Array): Record<string, Uint8Array> {
  const unpacker = new Unpacker();
  const parts: Record<string, Uint8Array> = {};
  const unzip = new Unzip((file) => {
    if (!/^xl\/.*\.(xml|rels)$/.test(file.name)) return;
    const part = unpacker.collect();
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      part.add(piece);
      if (isLast) parts[file.name] = part.join();
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  unpacker.feed(unzip, bytes);
  return parts;
}

/** The library fills in every cell up to the last, so one far cell would take all the memory there is. */
function checkExtent(parts: Uint8Array[]): void {
  let cells = 0;
  for (const part of parts) {
    let [lastRow, width] = [0, 1];
    for (const [, letters, row, isEmpty] of strFromU8(part).matchAll(CELL_ADDRESS)) {
      lastRow = Math.max(lastRow, Number(row));
      const column = letters.split('').reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
      if (!isEmpty) width = Math.max(width, column);
    }
    checkCellCount((cells += lastRow * width));
  }
}

function rowsOf(data: Sheet['data']): Row[] {
  return data
    .map((values, index) => ({
      line: index + 1,
      cells: values.map((value) =>
        typeof value === 'number' ? numberCell(value, index + 1) : toCell(String(value ?? ''), index + 1),
      ),
    }))
    .filter((row) => row.cells.some(isFilled));
}
