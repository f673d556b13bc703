import { cumsum, sum } from 'd3';
import type { Size } from './Figure';
import { shorten } from './format';
import type { Look } from './looks';
import { plain } from './Maths';

export interface LegendEntry {
  name: string;
  /** A user's name is never read as markup. */
  isUserText?: boolean;
  isHeading?: boolean;
  look?: Look;
  /** A line below the name, and a figure at the right end of its first line. */
  detail?: string;
  figure?: string;
  /** Makes the entry a switch for its curve. */
  onToggle?: () => void;
  isOff?: boolean;
}

type Wrapped = LegendEntry & { nameLines: string[] };

export interface LegendLayout {
  entries: (Wrapped & { x: number; y: number })[];
  entryWidth: number;
  /** What the legend takes from the plot. */
  right: number;
  bottom: number;
}

export const LINE = 14;
export const INDENT = 29;
const CHARACTER = 6.5;
/** Names of schemes are mostly capitals. */
const WIDE_CHARACTER = 7.6;
const NARROW = 470;
const ROW = 17;

/** Subscripts are small, and the marks around them take no room. */
const visibleLength = (markup: string): number => markup.replaceAll(/[$_]|in(?=\$)/g, '').length;

/** Shortens a label of ours without cutting through a `$…$` symbol. */
function shortenMarkup(markup: string, room: number): string {
  if (visibleLength(markup) <= room) return markup;
  const pieces = markup.match(/\$[^$]*\$|./g) ?? [];
  while (pieces.length > 1 && visibleLength(pieces.join('')) >= room) pieces.pop();
  return `${pieces.join('')}…`;
}

/** Breaks a name after its commas, or else between words, and cuts what still does not fit. */
function wrap(entry: LegendEntry, width: number, mostLines: number): Wrapped {
  const { name, isUserText, isHeading, look, figure = '' } = entry;
  const roomOn = (line: number): number =>
    Math.floor((width - (look ? INDENT : 0)) / CHARACTER) -
    (line > 0 || isHeading || !figure ? 0 : figure.length + 2);
  const lengthOf = isUserText ? (text: string) => text.length : visibleLength;
  const parts = name.split(isUserText ? /(?<= )/ : /(?<=, )/);
  // On one line, what sets a pin apart matters more than its scheme, which the marker tells.
  if (mostLines === 1 && !isUserText && parts.length > 1 && lengthOf(name) > roomOn(0)) parts.shift();
  const lines: string[] = [];
  for (const part of parts.flatMap((each, at) =>
    lengthOf(each) > roomOn(at) ? each.split(/(?<= )/) : [each],
  )) {
    const joined = `${lines.at(-1)}${part}`;
    if (lines.length === mostLines || (lines.length > 0 && lengthOf(joined) <= roomOn(lines.length - 1)))
      lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return {
    ...entry,
    nameLines: lines.map((line, at) => (isUserText ? shorten : shortenMarkup)(line.trimEnd(), roomOn(at))),
  };
}

const heightOf = ({ nameLines, detail }: Wrapped): number => LINE * (nameLines.length + (detail ? 1 : 0));

/** The fullest form of the entries that fits: long names give way first, then details. */
function fit(entries: readonly LegendEntry[], width: number, height: number): Wrapped[] {
  const forms = [3, 1].map((lines) => entries.map((entry) => wrap(entry, width, lines)));
  return (
    forms.find((form) => sum(form, heightOf) <= height) ??
    entries.map((entry) => wrap({ ...entry, detail: undefined }, width, 1))
  );
}

function column(entries: readonly Wrapped[], x: number, top: number, gap: number): LegendLayout['entries'] {
  const ends = cumsum(entries, (entry) => heightOf(entry) + gap);
  return entries.map((entry, i) => ({ ...entry, x, y: top + (ends[i - 1] ?? 0) }));
}

/** Names alone need no columns: they follow each other in rows below the plot. */
function flow(entries: readonly LegendEntry[], { width, height }: Size): LegendLayout {
  let [x, row] = [0, 0];
  const placed = entries.map((entry) => {
    const wrapped = wrap(entry, width, 1);
    const length = INDENT + WIDE_CHARACTER * visibleLength(wrapped.nameLines[0]) + 8;
    if (x > 0 && x + length > width + 8) [x, row] = [0, row + 1];
    x += length;
    return { ...wrapped, x: x - length + 1, y: ROW * row };
  });
  const bottom = ROW * (row + 1) + 2;
  return {
    entries: placed.map((entry) => ({ ...entry, y: entry.y + height - bottom + 11 })),
    entryWidth: width,
    right: 0,
    bottom,
  };
}

/** A column beside the plot; on a narrow screen, below it. */
export function layOutLegend(entries: readonly LegendEntry[], { width, height }: Size): LegendLayout {
  if (entries.length === 0) return { entries: [], entryWidth: 0, right: 0, bottom: 0 };
  if (width < NARROW && entries.every(({ detail, figure }) => !detail && !figure))
    return flow(entries, { width, height });
  if (width < NARROW) {
    const entryWidth = width / 2 - 9;
    const fitted = fit(entries, entryWidth, height * 0.7);
    const half = Math.ceil(fitted.length / 2);
    const halves = [fitted.slice(0, half), fitted.slice(half)];
    const bottom = Math.max(...halves.map((each) => sum(each, (entry) => heightOf(entry) + 3))) + 8;
    return {
      entries: halves.flatMap((each, i) => column(each, 1 + i * (width / 2 + 7), height - bottom + 14, 3)),
      entryWidth,
      right: 0,
      bottom,
    };
  }
  const least = entries.some(({ look, figure }) => look && figure !== undefined) ? 178 : 150;
  const longest = Math.max(
    ...entries.map(({ name, look }) => (look ? INDENT + CHARACTER * visibleLength(name) : 0)),
  );
  const entryWidth = Math.min(
    215,
    Math.max(least, width * 0.22, Math.min(width * 0.34, longest + 7 * CHARACTER)),
  );
  const fitted = fit(entries, entryWidth, height - 8);
  const gap = Math.min(8, (height - 8 - sum(fitted, heightOf)) / fitted.length);
  return {
    entries: column(fitted, width - entryWidth - 2, 12, gap),
    entryWidth,
    right: entryWidth + 8,
    bottom: 0,
  };
}

export function plainName({ name, isUserText }: Pick<LegendEntry, 'name' | 'isUserText'>): string {
  return isUserText ? name : plain(name);
}
