import type { ReactNode } from 'react';
import { Figure } from './Figure';

export interface BitMap {
  title: string;
  /** A line below the title. */
  detail: string;
  size: number;
  wrong: readonly number[];
  erased: readonly number[];
}

const [LEAST_HEIGHT, TITLE, GAP] = [96, 35, 16];

/** Blocks of bits as rasters of `columns` a row, side by side where there is room. */
export function BitMaps({
  label,
  maps,
  columns,
}: {
  label: string;
  maps: readonly BitMap[];
  columns: number;
}): ReactNode {
  const across = (width: number): number => (width > 560 ? maps.length : 1);
  const rows = Math.ceil(maps[0].size / columns);
  return (
    <Figure
      label={label}
      grows
      heightFor={(width) => (maps.length / across(width)) * (TITLE + LEAST_HEIGHT + 4)}
    >
      {({ width, height }) =>
        maps.map(({ title, detail, size, wrong, erased }, i) => {
          const each = (width + GAP) / across(width) - GAP;
          const pitch = (height * across(width)) / maps.length;
          const [cellWidth, cellHeight] = [each / columns, (pitch - TITLE - 4) / rows];
          const cells = (bits: readonly number[]): string =>
            bits
              .map(
                (bit) =>
                  `M${(bit % columns) * cellWidth},${TITLE + Math.floor(bit / columns) * cellHeight}h${cellWidth}v${cellHeight}h${-cellWidth}z`,
              )
              .join('');
          return (
            <g
              key={i}
              transform={across(width) > 1 ? `translate(${i * (each + GAP)} 0)` : `translate(0 ${i * pitch})`}
            >
              <text y={13} className="strong">
                {title}
              </text>
              <text y={28}>{detail}</text>
              <rect
                className="strip"
                y={TITLE}
                width={each}
                height={Math.ceil(size / columns) * cellHeight}
              />
              <path fill="var(--ssk)" d={cells(erased)} />
              <path fill="var(--wrong)" d={cells(wrong)} />
            </g>
          );
        })
      }
    </Figure>
  );
}
