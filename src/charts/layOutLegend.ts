import { cumsum, sum } from 'd3';
import type { Name } from '../settings/describe';
import { distinctName, lengthOf, partsOf, widthOf, wrapName } from './legendNames';
import type { Look } from './looks';
import type { Size } from './size';

export interface LegendEntry extends Name {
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
  entries: (Wrapped & { x: number; y: number; width: number })[];
  /** What the legend takes from the plot. */
  right: number;
  bottom: number;
}

export const LINE = 14;
export const INDENT = 29;
const CHARACTER = 6.5;

const ROW = 17;

/** Under these widths a legend goes below its plot: one with readings, and one of names alone. */
const [NARROW, NARROW_FOR_NAMES] = [470, 760];

/** The greatest shares of a figure's height that a legend below the plot may take. */
const [SHARE_FOR_READINGS, SHARE_FOR_NAMES] = [0.4, 0.25];

/** How fully the entries are written. */
interface Form {
  lines: number;
  hasDetails: boolean;
  /** Leaves out what the entries of one scheme have in common. */
  isBrief: boolean;
}

const FORMS: Form[] = [
  { lines: 3, hasDetails: true, isBrief: false },
  { lines: 2, hasDetails: true, isBrief: true },
  { lines: 2, hasDetails: false, isBrief: false },
  { lines: 2, hasDetails: false, isBrief: true },
  { lines: 1, hasDetails: false, isBrief: true },
];

function write(
  entries: readonly LegendEntry[],
  width: number,
  { lines, hasDetails, isBrief }: Form,
): Wrapped[] {
  return entries.map((entry) => {
    const { isUserText, isHeading, look, figure } = entry;
    const roomOn = (line: number): number =>
      Math.floor((width - (look ? INDENT : 0)) / CHARACTER) -
      (line > 0 || isHeading || !figure ? 0 : figure.length + 1);
    const name = isBrief ? distinctName(entry, entries) : entry.name;
    return {
      ...entry,
      detail: hasDetails ? entry.detail : undefined,
      nameLines: wrapName({ name, isUserText }, roomOn, lines),
    };
  });
}

const heightOf = ({ nameLines, detail }: Wrapped): number => LINE * (nameLines.length + (detail ? 1 : 0));

function column(
  entries: readonly Wrapped[],
  x: number,
  top: number,
  width: number,
  gap: number,
): LegendLayout['entries'] {
  const ends = cumsum(entries, (entry) => heightOf(entry) + gap);
  return entries.map((entry, i) => ({ ...entry, x, y: top + (ends[i - 1] ?? 0), width }));
}

/** Lays some entries out in a form, and says whether that leaves the plot its room. */
type Arrangement = (
  entries: readonly LegendEntry[],
  size: Size,
  form: Form,
) => LegendLayout & { fits: boolean };

/** Names alone need no columns: they follow each other in rows below the plot. */
const inRows: Arrangement = (entries, { width, height }, form) => {
  let [x, row] = [0, 0];
  const placed = write(entries, width, { ...form, lines: 1 }).map((entry) => {
    const length = (entry.look ? INDENT : 0) + widthOf({ ...entry, name: entry.nameLines[0] }) + 9;
    if (x > 0 && x + length > width + 8) [x, row] = [0, row + 1];
    x += length;
    return { ...entry, x: x - length + 1, y: ROW * row, width: length - 10 };
  });
  const bottom = ROW * (row + 1) + 2;
  return {
    entries: placed.map((entry) => ({ ...entry, y: entry.y + height - bottom + 11 })),
    right: 0,
    bottom,
    fits: row < 2 || bottom <= SHARE_FOR_NAMES * height,
  };
};

const inTwoColumns: Arrangement = (entries, { width, height }, form) => {
  const entryWidth = width / 2 - 9;
  const written = write(entries, entryWidth, form);
  const half = Math.ceil(written.length / 2);
  const halves = [written.slice(0, half), written.slice(half)];
  const bottom = Math.max(...halves.map((each) => sum(each, (entry) => heightOf(entry) + 3))) + 8;
  return {
    entries: halves.flatMap((each, i) =>
      column(each, 1 + i * (width / 2 + 7), height - bottom + 14, entryWidth, 3),
    ),
    right: 0,
    bottom,
    fits: bottom <= SHARE_FOR_READINGS * height,
  };
};

const beside: Arrangement = (entries, { width, height }, form) => {
  const least = entries.some(({ look, figure }) => look && figure !== undefined) ? 178 : 150;
  const longest = Math.max(
    ...entries.map((entry) => (entry.look ? INDENT + CHARACTER * lengthOf(entry) : 0)),
  );
  const entryWidth = Math.min(215, Math.max(least, Math.min(width * 0.27, longest + 7 * CHARACTER)));
  const written = write(entries, entryWidth, form);
  const spare = height - 8 - sum(written, heightOf);
  return {
    entries: column(
      written,
      width - entryWidth - 2,
      12,
      entryWidth,
      Math.max(0, Math.min(8, spare / written.length)),
    ),
    right: entryWidth + 8,
    bottom: 0,
    fits: spare >= 0,
  };
};

/** The last entry that a legend can do without: one of the user's, or one whose scheme another entry names. */
function lastSpare(entries: readonly LegendEntry[]): number {
  const schemes = entries.map(({ name, isUserText }) => (isUserText ? null : partsOf(name).scheme));
  return schemes.findLastIndex((scheme, at) => scheme === null || schemes.indexOf(scheme) < at);
}

/** The fullest legend that leaves the plot its room. Details give way first, then long names, then spare entries. */
export function layOutLegend(entries: readonly LegendEntry[], size: Size): LegendLayout {
  if (entries.length === 0) return { entries: [], right: 0, bottom: 0 };
  const hasReadings = entries.some(({ detail, figure }) => detail || figure);
  const below = hasReadings ? size.width < NARROW && inTwoColumns : size.width < NARROW_FOR_NAMES && inRows;
  const arrange = below || beside;
  for (const form of FORMS) {
    const layout = arrange(entries, size, form);
    if (layout.fits) return layout;
  }
  const briefest = FORMS[FORMS.length - 1];
  let kept = entries.map((entry) => ({ ...entry, name: distinctName(entry, entries) }));
  let layout = arrange(entries, size, briefest);
  for (let spare; !layout.fits && (spare = lastSpare(kept)) >= 0;) {
    kept = kept.toSpliced(spare, 1);
    const rest = { name: `and ${entries.length - kept.length} more`, isHeading: true };
    layout = arrange([...kept, rest], size, { ...briefest, isBrief: false });
  }
  return layout;
}
