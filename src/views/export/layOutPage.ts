import type { Drawing } from '../../charts/drawing';
import { INDENT, LINE, type LegendEntry } from '../../charts/layOutLegend';
import type { Look } from '../../charts/looks';
import type { Size } from '../../charts/size';
import { isListed } from '../../files/plots/plot';
import type { Page } from './pages';
import { wrapText } from './wrapText';

/** Every editor has these fonts, or ones of the same widths. The same are named in export.css. */
const FONT = '11.5px Helvetica, Arial, sans-serif';
const [MARGIN, ENTRY_GAP] = [7, 12];

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

/** A little over the truth, since symbols are set larger. */
function widthOf(text: string, isMarkup: boolean): number {
  if (!ruler) return 7 * text.length;
  ruler.font = FONT;
  return 1.03 * ruler.measureText(isMarkup ? text.replaceAll(/[$_]/g, '') : text).width;
}

export interface Key {
  look: Look;
  isMarkup: boolean;
  lines: string[];
  x: number;
  y: number;
}

/** The curves that are on, by their full names, in rows. */
function layOutKeys(legend: readonly LegendEntry[], width: number): { keys: Key[]; height: number } {
  const keys: Key[] = [];
  let [x, y, height] = [0, 0, 0];
  for (const { name, isUserText, look, isOff } of legend) {
    if (!look || isOff) continue;
    const isMarkup = !isUserText;
    const lines = wrapText(name, isMarkup, (line) => INDENT + widthOf(line, isMarkup) <= width);
    const length = INDENT + Math.max(0, ...lines.map((line) => widthOf(line, isMarkup)));
    if (x + length > width || lines.length > 1) [x, y] = [0, height];
    keys.push({ look, isMarkup, lines, x, y });
    x = lines.length > 1 ? width : x + length + ENTRY_GAP;
    height = y + LINE * Math.max(1, lines.length) + 1;
  }
  return { keys, height };
}

export interface Print {
  drawing: Drawing;
  page: Page;
  caption: string;
}

interface Layout extends Size {
  legend: ReturnType<typeof layOutKeys>;
  lines: string[];
  /** The figure's corner, and the whole picture. */
  left: number;
  top: number;
  whole: Size;
}

/** A figure too tall for a slide is drawn smaller. At the last of these its type is still above 8 pt. */
const SHRINKINGS = [1, 1.1, 1.2, 1.35, 1.5, 1.75];

export function layOutPage(print: Print, [shrinking, ...further] = SHRINKINGS): Layout {
  const {
    drawing: { heightFor, plot },
    page,
    caption,
  } = print;
  const [units, room] = [page.units * shrinking, (page.height ?? 0) * shrinking];
  const margin = page.isPaper ? MARGIN : 2 * MARGIN;
  const width = units - 2 * margin;
  const legend = layOutKeys(plot?.series.filter(isListed) ?? [], width);
  const lines = wrapText(caption, true, (line) => widthOf(line, true) <= width);
  const around = 2 * margin + legend.height + (caption ? LINE * lines.length + 4 : 0);
  const height = heightFor?.(width) ?? Math.max(plot ? page.plotHeight : page.figureHeight, room - around);
  const spare = room - around - height;
  if (room > 0 && spare < -0.5 && further.length > 0) return layOutPage(print, further);
  const whole = { width: units, height: Math.max(height + around, room) };
  return { width, height, legend, lines, left: margin, top: margin + Math.max(0, spare / 2), whole };
}
