import { sum } from 'd3';
import type { ReactNode } from 'react';
import { Figure } from './Figure';
import { SvgMaths } from './Maths';
import type { Size } from './size';

export interface Block {
  title: string;
  leastWidth: number;
  draw: (inside: Size) => ReactNode;
}

const [LEAST_HEIGHT, MOST_HEIGHT, TITLE, ARROW, PADDING] = [190, 320, 24, 18, 8];

function rowsOf(blocks: readonly Block[], width: number): Block[][] {
  const rows: Block[][] = [];
  for (const block of blocks) {
    const last = rows.at(-1);
    if (last && sum(last, ({ leastWidth }) => leastWidth + ARROW) + block.leastWidth <= width)
      last.push(block);
    else rows.push([block]);
  }
  return rows;
}

/** Boxes joined by arrows, left to right, in as many rows as the width calls for. */
export function BlockDiagram({ label, blocks }: { label: string; blocks: readonly Block[] }): ReactNode {
  return (
    <Figure
      label={label}
      grows
      heightFor={(width) => rowsOf(blocks, width).length * (LEAST_HEIGHT + ARROW) - ARROW + 2}
    >
      {({ width, height: room }) =>
        rowsOf(blocks, width).flatMap((row, line, rows) => {
          const height = Math.min(MOST_HEIGHT, (room - 2 + ARROW) / rows.length - ARROW);
          const stretch = (width - 2 - ARROW * (row.length - 1)) / sum(row, ({ leastWidth }) => leastWidth);
          return row.map(({ title, leastWidth, draw }, i) => (
            <g
              key={title}
              transform={`translate(${1 + sum(row.slice(0, i), (before) => before.leastWidth * stretch + ARROW)} ${1 + line * (height + ARROW)})`}
            >
              {i > 0 && <path className="axis" d={`M${-ARROW},${height / 2}H-1m-5,-4l5,4l-5,4`} />}
              {i === 0 && line > 0 && (
                <path className="axis" d={`M${width * 0.75},${-ARROW}V-1m-4,-5l4,5l4,-5`} />
              )}
              <rect className="block" width={leastWidth * stretch} height={height} rx={6} />
              <text className="strong" x={PADDING} y={17}>
                <SvgMaths>{title}</SvgMaths>
              </text>
              <g transform={`translate(${PADDING} ${TITLE})`}>
                {draw({ width: leastWidth * stretch - 2 * PADDING, height: height - TITLE - PADDING })}
              </g>
            </g>
          ));
        })
      }
    </Figure>
  );
}
