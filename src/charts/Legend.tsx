import type { ReactNode } from 'react';
import { plainName, INDENT, LINE, type LegendLayout } from './layOutLegend';
import { Sample } from './marks';
import { SvgMaths } from './Maths';

export function Legend({ layout: { entries, entryWidth } }: { layout: LegendLayout }): ReactNode {
  return entries.map(({ name, isUserText, isHeading, look, detail, figure, x, y, nameLines }, i) => {
    const indent = look ? INDENT : 0;
    const lastLine = 4 + LINE * (nameLines.length - (detail ? 0 : 1));
    return (
      <g key={i} className="legend-entry" transform={`translate(${x} ${y})`}>
        <title>{plainName({ name, isUserText })}</title>
        {look && <Sample look={look} />}
        {nameLines.map((line, at) => (
          <text key={at} x={indent} y={4 + LINE * at} className={isHeading ? 'quiet small' : undefined}>
            {isUserText ? line : <SvgMaths>{line}</SvgMaths>}
          </text>
        ))}
        {detail && (
          <text x={indent} y={lastLine - 1} className="quiet small">
            {detail}
          </text>
        )}
        {figure && (
          <text
            x={entryWidth}
            y={lastLine - (detail ? 1 : 0)}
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
