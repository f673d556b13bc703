import { greatest, group, sort, sum } from 'd3';
import { isNumber, textCell, toCell, type Cell } from '../cell';
import { checkPointCount } from '../limits';
import { leftOut } from '../messages';
import { columnsOfRecords, type Contents, type Form } from '../table';
import { titlesOf } from './titles';

type Entry = Map<string, Cell>;

const MOST_KINDS = 5;
/** Such lines may give an SNR and an error rate too, but are read only where no other lines do. */
const TRAINING = /\b(epoch|loss)\b/i;
const TIME_STAMP = /\[?(\d{4}-\d\d-\d\d[T ]?|\d\d?:\d\d:\d\d([.,]\d+)?Z?)+\]?/g;
const NUMBER = String.raw`([-+−]?(?:\d+(?:[.,]\d+|\.)?|\.\d+)(?:e[-+−]?\d+)?(?: ?%)?) ?(dBm?|[mµu]?s|sec|[kMG]b(?:ps|\/s))?(?=\.?(?:[\s,;:|)\]]|$))`;
/** The sign and the value, which is a number with its unit, or a word that is not itself a key. */
const VALUE = new RegExp(String.raw`[=:] *(?:${NUMBER}|([^\s,;|=:]+)(?=[,;|]|$|\s+[^\s=:([]))`, 'giu');
/** Where signs give no row, a number may follow its key without one. */
const LOOSE_VALUE = new RegExp(String.raw`(?:[=:] *|(?<=[\p{L})\]]|n0)(?: is| of)?\s+)${NUMBER}`, 'giu');
const HAS_KEY = /^(?!\s*[#%]).*?([=:]|[\p{L})\]]0?\s+-?[\d.])/u;
const LAST_NAME = /[^\s,;|]+(?: ?[([][^()[\]]*[)\]]| in dB)?$/;

/** Finds lines such as `SNR = 2 dB, BER = 0.01`. Those with the same first key are one form, on `lines` from 0. */
export function findLogs(text: string): (Form & { lines: number[] })[] {
  const lines = text.split('\n');
  let count = 0;
  const parsed = lines.map((line, index) => {
    if (!HAS_KEY.test(line)) return null;
    let entry = entryOf(line, index + 1, VALUE);
    const loose = countNumbers(entry) < 2 ? entryOf(line, index + 1, LOOSE_VALUE) : null;
    if (countNumbers(loose) > countNumbers(entry)) entry = loose;
    if (countNumbers(entry) >= 2) checkPointCount(++count);
    return entry;
  });
  const entries = count >= 2 ? parsed : joinLines(parsed);
  const rows = [...entries.keys()].filter((at) => countNumbers(entries[at]) >= 2);
  const firstKey = (at: number): unknown => [...(entries[at] ?? [])].find(([, cell]) => isNumber(cell))?.[0];
  const kinds = group(rows, (at) => TRAINING.test(lines[at]) || firstKey(at));
  const largest = sort(kinds.values(), (same) => -same.length).filter((same) => same.length >= 2);
  const texts = lines.map((line, at) => (parsed[at]?.size === 0 ? '' : line.trim()));
  return largest.slice(0, MOST_KINDS).map((same) => {
    const numbers = TRAINING.test(lines[same[0]]) ? 1 : sum(same, (at) => countNumbers(entries[at]));
    return { numbers, lines: same, read: () => tablesOf(texts, entries, new Set(same)) };
  });
}

function tablesOf(lines: string[], entries: (Entry | null)[], rows: ReadonlySet<number>): Contents {
  const keysAt = (at: number): string[] => [...(entries[at]?.keys() ?? [])].map((key) => key.toLowerCase());
  const keys = new Set([...rows].flatMap(keysAt));
  const sections = [{ above: [] as string[], records: [] as Entry[] }];
  const partial: number[] = [];
  for (const [at, entry] of entries.entries()) {
    const last = sections[sections.length - 1];
    if (entry && rows.has(at)) last.records.push(entry);
    else if (lines[at] === '') continue;
    else if (last.records.length > 1) sections.push({ above: [lines[at]], records: [] });
    else last.above.push(lines[at]);
    if (!rows.has(at) && keysAt(at).some((key) => key !== '' && keys.has(key))) partial.push(at + 1);
  }
  const filled = sections.filter(({ records }) => records.length > 0);
  const titles = titlesOf(filled.map(({ above }) => above.map((line) => line.replace(/^[#%]+ */, ''))));
  const columns = filled.map(({ records }) => columnsOfRecords(records));
  const tables = titles.map((title, at) => ({ columns: columns[at], title, mayContinue: true }));
  const notes = leftOut('line', 'with only a part of a row', partial);
  return { tables, remarks: sections.flatMap(({ above }) => above), notes };
}

function entryOf(fullLine: string, line: number, value: RegExp): Entry | null {
  const text = fullLine
    .replace(TIME_STAMP, '')
    .replaceAll('"', '')
    .replace(/^ *(?=-?[\d.]+ ?dB)/, 'x=')
    .trimEnd();
  const entry: Entry = new Map();
  let end = 0;
  for (const { 0: whole, 1: number, 2: unit, 3: word, index } of text.matchAll(value)) {
    let key = text.slice(Math.max(end, index - 100), index).replace(/^[\s,;:|()]+|\s+$/g, '');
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

function countNumbers(entry: Entry | null): number {
  return [...(entry?.values() ?? [])].filter(isNumber).length;
}
