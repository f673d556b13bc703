import type { ReactNode } from 'react';
import type { Point } from '../../model/signal/plane';
import { fixed } from '../../settings/format';
import { Handle } from '../Handle';
import { pixelText, type Pixel } from '../size';

export interface PlacedGain {
  antenna: number;
  gain: Point;
  pixel: Pixel;
  isLit: boolean;
  isMoved: boolean;
  /** The antenna alone is a symbol, whose point lies under the handle. */
  isPoint: boolean;
}

interface Props {
  gains: readonly PlacedGain[];
  origin: Pixel;
  gainAt: (pixel: Pixel) => Point;
  onMove: (antenna: number, to: Point) => void;
  /** A handle covers any point under it, and passes a click on. */
  onPress: (at: Pixel) => void;
}

export const HANDLE_RADIUS = 8;
export const HANDLE_REACH = 13;
const STEP = 0.05;

/** Each antenna's gain as a numbered ring, to drag or to move with the four arrow keys. */
export function GainHandles({ gains, origin, gainAt, onMove, onPress }: Props): ReactNode {
  return gains.map(({ antenna, gain: [real, imaginary], pixel, isLit, isMoved, isPoint }) => (
    <g key={antenna} className={`gain${isLit ? ' on' : ''}${isPoint ? ' is-point' : ''}`}>
      <path className="spoke" d={`M${pixelText(origin)}L${pixelText(pixel)}`} />
      {isMoved && <circle className="moved" cx={pixel[0]} cy={pixel[1]} r={HANDLE_RADIUS + 4} />}
      <Handle
        label={`Gain of antenna ${antenna}`}
        value={Math.hypot(real, imaginary)}
        limits={[0, Math.max(5, Math.hypot(real, imaginary))]}
        valueText={`${fixed(real)} ${imaginary < 0 ? '−' : '+'} ${fixed(Math.abs(imaginary))}j`}
        printed={<GainRing antenna={antenna} pixel={pixel} />}
        onPress={() => onPress(pixel)}
        onDrag={(to) => onMove(antenna, gainAt(to))}
        onStep={(direction, isVertical) =>
          onMove(
            antenna,
            isVertical ? [real, imaginary + direction * STEP] : [real + direction * STEP, imaginary],
          )
        }
      >
        <circle cx={pixel[0]} cy={pixel[1]} r={HANDLE_REACH} fill="transparent" />
        <GainRing antenna={antenna} pixel={pixel} />
      </Handle>
    </g>
  ));
}

function GainRing({ antenna, pixel: [x, y] }: Pick<PlacedGain, 'antenna' | 'pixel'>): ReactNode {
  return (
    <>
      <circle className="grip" cx={x} cy={y} r={HANDLE_RADIUS} />
      <text className="small strong" x={x} y={y + 4} textAnchor="middle">
        {antenna}
      </text>
    </>
  );
}
