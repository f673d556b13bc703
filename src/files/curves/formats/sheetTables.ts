import { countOf } from '../../../model/countOf';
import { filledWidth, isFilled, isNumber, textOf, type Row } from '../cell';
import { leftOut, refusal } from '../messages';
import { transpose, type Column, type Contents } from '../table';
import { findBlocks, type Block } from './findBlocks';
import { findHeader, hasXName, isUnits, lacksIndex, type Header } from './findHeader';
import { SPACES } from './findSeparator';
import { readNamedRows } from './namedRows';
import type { Sheet } from './splitRows';
import { titlesOf } from './titles';

interface Section extends Block {
  header: Header | null;
  hasOwnHeader: boolean;
}

const NEARLY_NUMBERS = /^[-+−(]?\d[-+−\d.,;|()e ]*$/i;
/** `0,007` or `2,03E-02`, once the comma has been taken for a separator. */
const CUT_DECIMAL = /(^| )-?\d (0\d|(0|\d\d+)e-)/i;

/** The tables among the rows of a text file or of a worksheet. */
export function sheetTables(sheet: Sheet): Contents {
  const namedRows = readNamedRows(sheet);
  if (namedRows) return namedRows;
  const { blocks, below } = findBlocks(sheet);
  const { sections, skipped } = joinBlocks(blocks, sheet);
  const titles = titlesOf(sections.map(preambleOf));
  const tables = sections.map((section, at) => {
    if (sheet.separator === ',') checkCommas(section);
    const mayContinue = !(section.hasOwnHeader && titles[at]);
    return { columns: columnsOf(section), title: titles[at], mayContinue };
  });

  const stray = sections.flatMap(({ above, header, hasOwnHeader }, at) => {
    const isUnder = (row: Row): boolean =>
      row.line > (header?.row.line ?? Infinity) && row.cells.some(isNumber);
    if (at === 0) return above.filter((row) => NEARLY_NUMBERS.test(textOf(row)) || isUnder(row));
    if (hasOwnHeader && titles[at]) return [];
    const isRepeated = header?.names.join() === sections[at - 1].header?.names.join();
    return above.filter((row) => (row === header?.row ? isRepeated : !titles[at]));
  });
  const lines = [...stray, ...skipped, ...below].map((row) => row.line).sort((a, b) => a - b);
  const header = sections[0]?.header?.row;
  const notes = leftOut('row', 'of text, of totals or outside the table', lines);
  if (header?.cells.some(isNumber))
    notes.push(`Read the numbers on line ${header.line} as names of columns.`);
  const texts = [...sections.flatMap(({ above }) => above), ...sheet.comments];
  return { tables, remarks: texts.filter((row) => row !== header).map(textOf), notes };
}

/** A table starts under a header, or after a gap that has several rows on either side. */
function joinBlocks(blocks: Block[], { separator }: Sheet): { sections: Section[]; skipped: Row[] } {
  const sections: Section[] = [];
  const skipped: Row[] = [];
  for (const [at, block] of blocks.entries()) {
    const last = sections.at(-1);
    const found = findHeader(block);
    const isAsWide = last !== undefined && last.body[0].cells.length === block.body[0].cells.length;
    // Between like tables, a comment or a few words between spaces are more likely a title than a header.
    const isHeader =
      found &&
      (!isAsWide || hasXName(found.row) || (separator !== SPACES && block.above.includes(found.row)));
    const body = [...block.body];
    if (isHeader) sections.push({ ...block, body, header: found, hasOwnHeader: true });
    else if (!last || (blocks[at - 1].body.length > 1 && body.length > 1)) {
      const fits = isAsWide || filledWidth(body[0]) <= (last?.header?.names.length ?? 0);
      sections.push({ ...block, body, header: (fits && last?.header) || null, hasOwnHeader: false });
    } else {
      for (const row of body) last.body.push(row);
      for (const row of block.above) skipped.push(row);
    }
  }
  return { sections, skipped };
}

function columnsOf({ header, body }: Section): Column[] {
  const shift = header && lacksIndex(header.names.length, body) ? 1 : 0;
  return transpose(body.map((row) => row.cells)).flatMap((cells, at) => {
    const [name = '', heading] = [header?.names[at - shift], header?.headings[at - shift]];
    return name || cells.some(isFilled) ? { name, headings: heading ? [heading] : [], cells } : [];
  });
}

function preambleOf({ above, comments, header }: Section): string[] {
  return [...above, ...comments]
    .filter((row) => !isUnits(row) && !(row === header?.row && (hasXName(row) || above.includes(row))))
    .sort((a, b) => a.line - b.line)
    .map(textOf);
}

/** Decimal commas among separating commas would shift every value after them. */
function checkCommas({ header, body }: Section): void {
  if (body.some((row) => row.cells.some((cell) => isNumber(cell) && cell.text.includes('.')))) return;
  const cut = body.find((row) =>
    header ? row.cells.slice(header.names.length).some(isNumber) : CUT_DECIMAL.test(textOf(row)),
  );
  if (!cut) return;
  const cause = `the row has ${countOf(filledWidth(cut), 'cell')}, as if its commas are decimal too.`;
  throw refusal(cut.line, `${cause} Use semicolons between numbers that have decimal commas.`);
}
