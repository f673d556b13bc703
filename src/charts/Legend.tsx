import type { ReactNode } from 'react';
import type { Size } from './Figure';
import { shorten } from './format';
import type { Look } from './looks';
import { Sample } from './marks';
import { SvgMaths } from './Maths';

export interface LegendEntry {
  name: string;
  /** A user's name is never read as markup. */
  isUserText?: boolean;
  isHeading?: boolean;
  look?: Look;
  /** A second line, and a figure at the right end of the last line. */
  detail?: string;
  figure?: string;
}

export interface LegendLayout {
  places: { x: number; y: number }[];
  entryWidth: number;
  showsDetail: boolean;
  /** What the legend takes from the plot. */
  right: number;
  bottom: number;
}

const LINE = 15;
const CHARACTER = 6.4;

/** A column beside the plot; on a narrow screen, two columns below it. Details go where there is no room. */
export function layOutLegend(entries: readonly LegendEntry[], { width, height }: Size): LegendLayout {
  if (entries.length === 0) return { places: [], entryWidth: 0, showsDetail: false, right: 0, bottom: 0 };
  if (width < 430) {
    const showsDetail = entries.length <= 6 && entries.some(({ detail }) => detail);
    const pitch = showsDetail ? 2 * LINE + 3 : LINE + 2;
    const bottom = Math.min(height / 2, Math.ceil(entries.length / 2) * pitch + 6);
    const places = entries.map((_, i) => ({
      x: (i % 2) * (width / 2) + 4,
      y: height - bottom + 12 + Math.floor(i / 2) * pitch,
    }));
    return { places, entryWidth: width / 2 - 10, showsDetail, right: 0, bottom };
  }
  const entryWidth = Math.min(230, Math.max(166, width * 0.26));
  const showsDetail =
    entries.reduce((lines, { detail }) => lines + (detail ? 2 : 1), 0) * (LINE - 1) <= height - 8;
  const linesOf = ({ detail }: LegendEntry): number => (detail && showsDetail ? 2 : 1);
  const spare = height - 8 - entries.reduce((sum, entry) => sum + LINE * linesOf(entry), 0);
  const gap = Math.min(8, spare / entries.length);
  const places: LegendLayout['places'] = [];
  for (let [i, y] = [0, 12]; i < entries.length; y += LINE * linesOf(entries[i++]) + gap)
    places.push({ x: width - entryWidth - 2, y });
  return { places, entryWidth, showsDetail, right: entryWidth + 8, bottom: 0 };
}

export function Legend({
  entries,
  layout,
}: {
  entries: readonly LegendEntry[];
  layout: LegendLayout;
}): ReactNode {
  const { places, entryWidth, showsDetail } = layout;
  return entries.map(({ name, isUserText, isHeading, look, detail, figure = '' }, i) => {
    const hasSecondLine = showsDetail && detail !== undefined;
    const indent = look ? 30 : 0;
    const room = Math.floor((entryWidth - indent) / CHARACTER) - (hasSecondLine ? 0 : figure.length);
    const markup = isUserText ? 0 : (name.match(/[$_]|min/g)?.join('').length ?? 0);
    return (
      <g key={i} className="legend-entry" transform={`translate(${places[i].x} ${places[i].y})`}>
        <title>{name}</title>
        {look && <Sample at={[0, 0]} look={look} />}
        <text x={indent} y={4} className={isHeading ? 'quiet small' : undefined}>
          {isUserText ? shorten(name, room) : <SvgMaths>{shorten(name, room + markup)}</SvgMaths>}
        </text>
        {hasSecondLine && (
          <text x={indent} y={3 + LINE} className="quiet small">
            {detail}
          </text>
        )}
        {figure && (
          <text
            x={entryWidth}
            y={hasSecondLine ? 3 + LINE : 4}
            textAnchor="end"
            className={isHeading ? 'quiet small' : 'strong small'}
          >
            {figure}
          </text>
        )}
      </g>
    );
  });
}
