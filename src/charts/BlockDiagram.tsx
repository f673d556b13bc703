import { sum } from 'd3';
import type { ReactNode } from 'react';
import { Figure } from './Figure';
import { SvgMaths } from './Maths';

export interface Block {
  title: string;
  leastWidth: number;
  draw: (width: number) => ReactNode;
}

const [HEIGHT, TITLE, ARROW, PADDING] = [190, 24, 18, 8];
/** The size of the area inside a block. */
export const BLOCK_HEIGHT = HEIGHT - TITLE - PADDING;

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
    <Figure label={label} heightFor={(width) => rowsOf(blocks, width).length * (HEIGHT + ARROW) - ARROW + 2}>
      {({ width }) =>
        rowsOf(blocks, width).flatMap((row, line) => {
          const stretch = (width - 2 - ARROW * (row.length - 1)) / sum(row, ({ leastWidth }) => leastWidth);
          return row.map(({ title, leastWidth, draw }, i) => (
            <g
              key={title}
              transform={`translate(${1 + sum(row.slice(0, i), (before) => before.leastWidth * stretch + ARROW)} ${1 + line * (HEIGHT + ARROW)})`}
            >
              {i > 0 && <path className="axis" d={`M${-ARROW},${HEIGHT / 2}H-1m-5,-4l5,4l-5,4`} />}
              {i === 0 && line > 0 && (
                <path className="axis" d={`M${width * 0.75},${-ARROW}V-1m-4,-5l4,5l4,-5`} />
              )}
              <rect className="block" width={leastWidth * stretch} height={HEIGHT} rx={6} />
              <text className="strong" x={PADDING} y={17}>
                <SvgMaths>{title}</SvgMaths>
              </text>
              <g transform={`translate(${PADDING} ${TITLE})`}>{draw(leastWidth * stretch - 2 * PADDING)}</g>
            </g>
          ));
        })
      }
    </Figure>
  );
}
