import type { ReactNode } from 'react';
import type { Design } from '../model/schemes/design';
import { codewordAt } from '../model/shaping/symbolGroups';
import { Antennas } from './Antennas';
import { Figure } from './Figure';

/** A small alphabet as a table in columns, as large as its place allows. */
export function SymbolGrid({ design }: { design: Design }): ReactNode {
  const signals = design.signals(Number(design.size));
  const bitsWidth = 8 * design.lengths[design.lengths.length - 1].length + 6;
  const [cellWidth, cellHeight] = [bitsWidth + 13 * design.txAntennas + 22, 19];
  return (
    <Figure label="Bits and the antennas they light">
      {({ width, height }) => {
        const scaleAt = (columns: number): number =>
          Math.min(
            2.6,
            width / (columns * cellWidth),
            height / (Math.ceil(signals.length / columns) * cellHeight),
          );
        const columns = [1, 2, 3, 4, 6].reduce((best, next) => (scaleAt(next) > scaleAt(best) ? next : best));
        const [rows, scale] = [Math.ceil(signals.length / columns), scaleAt(columns)];
        return (
          <g
            transform={`translate(${(width - scale * columns * cellWidth) / 2} ${(height - scale * rows * cellHeight) / 2}) scale(${scale})`}
          >
            {signals.map((signal, i) => (
              <g
                key={i}
                transform={`translate(${11 + Math.floor(i / rows) * cellWidth} ${((i % rows) + 0.5) * cellHeight})`}
              >
                <text className="bits" y={4.5}>
                  {codewordAt(design.lengths, BigInt(i))}
                </text>
                <Antennas
                  signal={signal}
                  txAntennas={design.txAntennas}
                  x={bitsWidth}
                  y={0}
                  width={13 * design.txAntennas}
                />
              </g>
            ))}
          </g>
        );
      }}
    </Figure>
  );
}
