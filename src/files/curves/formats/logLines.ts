import { greatest, group } from 'd3';
import { isNumber, textCell, toCell, type Cell } from '../cell';
import { checkPointCount } from '../limits';
import { leftOut } from '../messages';
import { columnsOfRecords, type Contents } from '../table';
import { titlesOf } from './titles';

type Entry = Map<string, Cell>;

const TIME_STAMP = /\[?(\d{4}-\d\d-\d\d[T ]?|\d\d?:\d\d:\d\d([.,]\d+)?Z?)+\]?/g;
/** The sign and the value, which is a number with its unit, or a word that is not itself a key. */
const VALUE =
  /[=:] *(?:([-+−]?(?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:e[-+−]?\d+)?(?: ?%)?) ?(dBm?|[mµu]?s|sec|[kMG]b(?:ps|\/s))?(?=\.?(?:[\s,;|)\]]|$))|([^\s,;|=:]+)(?=[,;|]|$|\s+[^\s=:([]))/giu;
const LAST_NAME = /[^\s,;|]+(?: ?[([][^()[\]]*[)\]]| in dB)?$/;

/** Reads lines such as `SNR = 2 dB, BER = 0.01` as rows; null if the text has fewer than two. */
export function readLogLines(text: string): Contents | null {
  const lines = text.split('\n');
  let count = 0;
  const parsed = lines.map((line, index) => {
    const entry = /[=:]/.test(line) && !/^\s*[#%]/.test(line) ? entryOf(line, index + 1) : null;
    if (entry && countNumbers(entry) >= 2) checkPointCount(++count);
    return entry;
  });
  const entries = count >= 2 ? parsed : joinLines(parsed);
  const firstKey = (entry: Entry | null): string | undefined =>
    entry && countNumbers(entry) >= 2 ? [...entry].find(([, cell]) => isNumber(cell))?.[0] : undefined;
  const alike = group(entries.filter(firstKey), firstKey);
  const rows = new Set(greatest(alike.values(), (same) => same.length));
  if (rows.size < 2) return null;

  const sections = [{ above: [] as string[], records: [] as Entry[] }];
  for (const [index, entry] of entries.entries()) {
    const last = sections[sections.length - 1];
    if (entry && rows.has(entry)) last.records.push(entry);
    else if (lines[index].trim() === '' || parsed[index]?.size === 0) continue;
    else if (last.records.length > 1) sections.push({ above: [lines[index].trim()], records: [] });
    else last.above.push(lines[index].trim());
  }
  const keys = new Set([...rows].flatMap((row) => [...(row?.keys() ?? [])].map((key) => key.toLowerCase())));
  const partial = entries.flatMap((entry, index) =>
    entry && !rows.has(entry) && [...entry.keys()].some((key) => key !== '' && keys.has(key.toLowerCase()))
      ? [index + 1]
      : [],
  );
  const filled = sections.filter(({ records }) => records.length > 0);
  const titles = titlesOf(filled.map(({ above }) => above.map((line) => line.replace(/^[#%]+ */, ''))));
  return {
    tables: filled.map(({ records }, at) => ({
      columns: columnsOfRecords(records),
      title: titles[at],
      mayContinue: true,
    })),
    remarks: sections.flatMap(({ above }) => above),
    notes: leftOut('line', 'with only a part of a row', partial),
  };
}

function entryOf(fullLine: string, line: number): Entry | null {
  const text = fullLine.replace(TIME_STAMP, '').replaceAll('"', '').trimEnd();
  const entry: Entry = new Map();
  let end = 0;
  for (const { 0: whole, 1: number, 2: unit, 3: word, index } of text.matchAll(VALUE)) {
    let key = text
      .slice(Math.max(end, index - 100), index)
      .replace(/^[\s,;|()]+/, '')
      .trim();
    if (end === 0) {
      // What comes before the first key, such as the name of a scheme, is a column too.
      const start = Math.max(0, key.search(LAST_NAME));
      if (start > 0) entry.set('', textCell(key.slice(0, start).replace(/^\[|[\s,;|:\]-]+$/g, ''), line));
      key = key.slice(start);
    }
    end = index + whole.length;
    if (/\p{L}/u.test(key)) entry.set(unit ? `${key} (${unit})` : key, toCell(number ?? word, line));
  }
  return entry.size > 0 ? entry : null;
}

/** Where each line holds one pair, a row runs until a key comes again. Lines that join a row are emptied. */
function joinLines(entries: (Entry | null)[]): (Entry | null)[] {
  const keyOf = (entry: Entry | null): string | undefined => [...(entry?.keys() ?? [])].at(-1);
  const byKey = group(entries, keyOf);
  const most = greatest(byKey, ([key, same]) => (key === undefined ? 0 : same.length))?.[1].length;
  let row: Entry | undefined;
  return entries.map((entry) => {
    const key = keyOf(entry);
    const cell = entry?.get(key ?? '');
    if (!entry || !cell || key === undefined || byKey.get(key)?.length !== most) return null;
    entry.clear();
    const isFirst = !row || row.has(key);
    row = (row && !isFirst ? row : new Map<string, Cell>()).set(key, cell);
    return isFirst ? row : null;
  });
}

function countNumbers(entry: Entry): number {
  return [...entry.values()].filter(isNumber).length;
}
