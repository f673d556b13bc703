import { range } from 'd3';
import type { ReactNode } from 'react';
import { gainOf, type Gains } from '../../model/signal/gains';
import { pixelText, type Pixel } from '../size';
import type { Box } from '../placeLabels';

interface Props {
  gains: Gains;
  lit: readonly number[];
  /** How many receivers, from the first, take part in the picture. */
  listening: number;
  /** Also draws the paths of the antennas that are off. */
  showsIdle?: boolean;
  box: Box;
}

/** Paths are drawn in this many strengths, each as one element. */
const STRENGTHS = 4;
const MOST_PATHS = 200;
const GREATEST_PITCH = 44;

/**
 * The transmit antennas, lit as the symbol is, and their paths to the receivers, as bold as each gain is strong.
 * They face each other across the shorter side of the box.
 */
export function Paths({ gains, lit, listening, showsIdle, box }: Props): ReactNode {
  const { rxAntennas } = gains;
  const txAntennas = gains.actual.length / (2 * rxAntennas);
  const isUpright = box.height > box.width;
  const span = isUpright ? box.height - 20 : box.width - 70;
  const pitchOf = (count: number): number => Math.min(GREATEST_PITCH, span / count);
  const place = (index: number, count: number, side: number): Pixel => {
    const along = (index - (count - 1) / 2) * pitchOf(count);
    return isUpright
      ? [box.x + 13 + side * (box.width - 34), box.y + 20 + span / 2 + along]
      : [box.x + 66 + span / 2 - along, box.y + 10 + side * (box.height - 20)];
  };
  const [sender, receiver] = [
    (antenna: number) => place(antenna, txAntennas, 0),
    (antenna: number) => place(antenna, rxAntennas, 1),
  ];
  const [txRadius, rxRadius] = [txAntennas, rxAntennas].map((count) => Math.min(8.5, 0.4 * pitchOf(count)));

  const stride = Math.ceil((lit.length * listening) / MOST_PATHS);
  const paths = range(STRENGTHS).map(() => '');
  for (const from of lit) {
    for (let to = from % stride; to < listening; to += stride) {
      const strength = Math.min(STRENGTHS - 1, Math.floor(2.2 * Math.hypot(...gainOf(gains, from, to))));
      paths[strength] += `M${pixelText(sender(from))}L${pixelText(receiver(to))}`;
    }
  }
  const thinning = Math.min(1, 6 / Math.sqrt(Math.min(MOST_PATHS, lit.length * listening)));
  const titles = ['sender', 'receiver'].map((title, side) => {
    const [x, y] = place(0, 1, side);
    return (
      <text
        key={title}
        className="quiet small"
        {...(isUpright
          ? {
              x: side === 0 ? box.x : box.x + box.width - 8,
              y: box.y + 11,
              textAnchor: side === 0 ? 'start' : 'end',
            }
          : { x: Math.min(box.x, x), y: y + 4 })}
      >
        {title}
      </text>
    );
  });
  return (
    <g className="paths">
      {titles}
      {showsIdle && (
        <path
          className="spoke"
          d={range(txAntennas)
            .map((antenna) => `M${pixelText(sender(antenna))}L${pixelText(receiver(0))}`)
            .join('')}
        />
      )}
      {paths.map((path, strength) => (
        <path
          key={strength}
          className="path"
          d={path}
          strokeWidth={thinning * (0.6 + 0.6 * strength)}
          opacity={0.25 + 0.18 * strength}
        />
      ))}
      {range(txAntennas).map((antenna) => {
        const [x, y] = sender(antenna);
        const isLit = lit.includes(antenna);
        return (
          <g key={antenna} className={isLit ? 'sender on' : 'sender'}>
            {isLit && <circle className="glow" cx={x} cy={y} r={txRadius + 3.5} />}
            <circle cx={x} cy={y} r={isLit ? Math.max(2, txRadius) : txRadius} />
            {txRadius > 6.5 && (
              <text className="small" x={x} y={y + 4} textAnchor="middle">
                {antenna}
              </text>
            )}
          </g>
        );
      })}
      {range(rxAntennas).map((antenna) => {
        const [x, y] = receiver(antenna);
        const side = 1.3 * rxRadius;
        return (
          <rect
            key={antenna}
            className={antenna < listening ? 'receiver on' : 'receiver'}
            x={x - side / 2}
            y={y - side / 2}
            width={side}
            height={side}
            rx={side / 5}
          />
        );
      })}
    </g>
  );
}
