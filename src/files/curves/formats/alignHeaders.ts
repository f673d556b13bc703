import { countNumbers, isWords, toCell, type Row } from '../cell';
import { spansOf } from './spacedRows';

const WIDE_GAP = /\s{2,}/;

/** Cuts each line of names over a row of numbers as a DataFrame prints it. A line between may name the index. */
export function alignHeaders(rows: Row[], lines: string[]): Row[] {
  return rows.map((row, at) => {
    const text = lines[row.line - 1].trimEnd();
    if (!text.includes('  ') && !text.startsWith(' ')) return row;
    const index = text.startsWith(' ') && rows[at + 1]?.cells.length === 1 ? rows[at + 1].cells[0].text : '';
    const below = rows.at(at + (index ? 2 : 1));
    if (!below || countNumbers(below) < 2 || countNumbers(row) >= countNumbers(below)) return row;
    if (!row.cells.some(isWords)) return row;
    const ends = spansOf(lines[below.line - 1]).map(([, end]) => end);
    const mayBeIndexed = ends.length > 2 && /^\d+$/.test(below.cells[0].text);
    const names =
      (text[0] === ' ' && namesEndingAt(ends, text)) || (mayBeIndexed && namesBesideIndex(ends, text));
    return names ? { ...row, cells: names.map((name) => toCell(name || index, row.line)) } : row;
  });
}

/** The names over right-aligned columns; null if they do not end where the cells end. */
function namesEndingAt(ends: number[], header: string): string[] | null {
  const names = ends.map((end, at) => header.slice(ends[at - 1] ?? 0, end));
  const endsAWord = (name: string, at: number): boolean =>
    (at === 0 || /\S$/.test(name)) && (header[ends[at]] ?? ' ') === ' ';
  return header.length === ends.at(-1) && names.every(endsAWord) ? names.map((name) => name.trim()) : null;
}

/** The names, after an empty one for the index, in a line that has gained words or lost its indent. */
function namesBesideIndex(ends: number[], header: string): string[] | null {
  const width = ends[ends.length - 1];
  const withoutRemark = header.startsWith('  ', width) ? header.slice(0, width) : header;
  const withoutCaption = header.replace(/^.*: /, '').trim().padStart(width);
  const aligned = [withoutRemark, withoutCaption]
    .map((line) => namesEndingAt(ends, line))
    .find((names) => names?.[0] === '' && !names.some((name) => WIDE_GAP.test(name)));
  if (aligned) return aligned;
  // Names that are centred, or flush left, still leave the index clear.
  const names = header.split(WIDE_GAP);
  return header.search(/\S/) > ends[0] && names.length === ends.length ? names : null;
}
