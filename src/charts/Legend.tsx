import type { ComponentProps, ReactNode } from 'react';
import { plainName } from '../settings/describe';
import { INDENT, LINE, type LegendEntry, type LegendLayout } from './layOutLegend';
import { Sample } from './marks';
import { SvgMaths } from './Maths';

/** A detail too long for its column starts further left, under the sample, and not in the next column. */
const DETAIL_CHARACTER = 5.2;

/** An entry that is off stays on the screen, to be switched on again. */
function switchOf({ onToggle, isOff = false }: LegendEntry): ComponentProps<'g'> | undefined {
  return (
    onToggle && {
      role: 'switch',
      tabIndex: 0,
      'aria-checked': !isOff,
      onClick: onToggle,
      onKeyDown(event) {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        onToggle();
      },
    }
  );
}

export function Legend({ layout: { entries } }: { layout: LegendLayout }): ReactNode {
  return entries.map((entry, i) => {
    const { name, isUserText, isHeading, look, detail, figure, x, y, width, nameLines } = entry;
    const indent = look ? INDENT : 0;
    const lastLine = 4 + LINE * (nameLines.length - (detail ? 0 : 1));
    return (
      <g key={i} className="legend-entry" transform={`translate(${x} ${y})`} {...switchOf(entry)}>
        <title>{plainName({ name, isUserText })}</title>
        {entry.onToggle && (
          <rect className="target" x={-2} y={-8} width={width + 4} height={lastLine + 11} rx={4} />
        )}
        {look && <Sample look={look} />}
        {nameLines.map((line, at) => (
          <text key={at} x={indent} y={4 + LINE * at} className={isHeading ? 'quiet small' : undefined}>
            {isUserText ? line : <SvgMaths>{line}</SvgMaths>}
          </text>
        ))}
        {detail && (
          <text
            x={Math.max(0, Math.min(indent, width - DETAIL_CHARACTER * detail.length))}
            y={lastLine - 1}
            className="readout quiet small"
          >
            {detail}
          </text>
        )}
        {figure && (
          <text
            x={width}
            y={4}
            textAnchor="end"
            className={`readout small ${isHeading ? 'quiet' : 'strong'}`}
          >
            {figure}
          </text>
        )}
      </g>
    );
  });
}
