import type { ReactNode } from 'react';
import { Printing } from '../../charts/drawing';
import { INDENT, LINE } from '../../charts/layOutLegend';
import { Sample } from '../../charts/marks';
import { SvgMaths } from '../../charts/Maths';
import { layOutPage, type Key, type Print } from './layOutPage';
import { tellApart } from './tellApart';

/** A figure for a page, with its legend and then its caption below it. */
export function PrintedFigure(props: Print): ReactNode {
  const { width, height, legend, lines, left, top, whole } = layOutPage(props);
  return (
    <svg className="figure" viewBox={`0 0 ${whole.width} ${whole.height}`} {...whole}>
      <rect {...whole} fill="var(--surface)" />
      <Printing value={tellApart(legend.keys.map(({ look }) => look))}>
        <g transform={`translate(${left} ${top})`}>
          {props.drawing.children({ width, height })}
          {legend.keys.map((key, i) => (
            <g key={i} transform={`translate(${key.x} ${height + key.y + 9})`}>
              <Sample look={key.look} />
              <Lines {...key} x={INDENT} y={4} />
            </g>
          ))}
          <Lines lines={lines} isMarkup x={0} y={height + legend.height + 17} />
        </g>
      </Printing>
    </svg>
  );
}

function Lines({ lines, isMarkup, x, y }: Omit<Key, 'look'>): ReactNode {
  return lines.map((line, i) => (
    <text key={i} className="small" x={x} y={y + LINE * i}>
      {isMarkup ? <SvgMaths>{line}</SvgMaths> : line}
    </text>
  ));
}
