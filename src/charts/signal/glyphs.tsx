import type { ReactNode } from 'react';
import type { Signal } from '../../model/schemes/design';
import type { Arrival } from '../../model/signal/reception';
import { shorten } from '../../settings/format';
import { Antennas, briefSignal } from '../Antennas';
import type { Box } from '../placeLabels';
import { pixelText, type Pixel } from '../size';

/** A dot, a cross and a diamond, so that colour is not the only sign. */
const OUTLINES: Record<Arrival['verdict'], (r: number) => string> = {
  right: (r) => `m${-0.6 * r},0a0.5,0.5 0 1 0 ${1.2 * r},0a0.5,0.5 0 1 0 ${-1.2 * r},0`,
  wrong: (r) => `m${-r},${-r}l${2 * r},${2 * r}m0,${-2 * r}l${-2 * r},${2 * r}`,
  hidden: (r) => `m0,${-r}l${r},${r}l${-r},${r}l${-r},${-r}z`,
};

interface ArrivalsProps {
  verdict: Arrival['verdict'];
  at: readonly Pixel[];
  size?: number;
}

export function Arrivals({ verdict, at, size = 1 }: ArrivalsProps): ReactNode {
  const outline = OUTLINES[verdict](Math.round(11 * size) / 4);
  return (
    <path
      className={`arrival is-${verdict}`}
      strokeWidth={1.4 * size}
      d={at.map((pixel) => `M${pixelText(pixel)}${outline}`).join('')}
    />
  );
}

/** `short` stops it before its end, to leave room for a point there. */
export function Arrow({ from, to, short = 0 }: { from: Pixel; to: Pixel; short?: number }): ReactNode {
  const length = Math.max(0, Math.hypot(to[0] - from[0], to[1] - from[1]) - short);
  const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  return (
    <path
      className="arrow"
      transform={`translate(${pixelText(from)}) rotate(${degrees.toFixed(1)})`}
      d={`M0,0H${length.toFixed(1)}${length > 7 ? 'm-6,-3.5l6,3.5l-6,3.5' : ''}`}
    />
  );
}

const [MOST_DOTS, DOT_PITCH, CHARACTER, PADDING] = [12, 7.5, 6.3, 3];

/** Null where a row of dots can show the pattern. */
function patternText(signal: Signal, txAntennas: number): string | null {
  if (signal.points) return shorten(briefSignal(signal, txAntennas), 24);
  return txAntennas <= MOST_DOTS ? null : shorten(`on: ${signal.antennas.join(' ')}`, 18);
}

export function patternWidth(signal: Signal, txAntennas: number): number {
  const text = patternText(signal, txAntennas);
  return 2 * PADDING + (text === null ? DOT_PITCH * txAntennas : CHARACTER * text.length);
}

/** A point's label: its antennas, on a plate that keeps them legible over the cloud. */
export function Pattern({
  signal,
  txAntennas,
  box,
}: {
  signal: Signal;
  txAntennas: number;
  box: Box;
}): ReactNode {
  const text = patternText(signal, txAntennas);
  const y = box.y + box.height / 2;
  return (
    <>
      <rect className="plate" {...box} rx={box.height / 2} />
      {text === null ? (
        <Antennas
          signal={signal}
          txAntennas={txAntennas}
          x={box.x + PADDING}
          y={y}
          width={box.width - 2 * PADDING}
        />
      ) : (
        <text className="small" x={box.x + box.width / 2} y={y + 4} textAnchor="middle">
          {text}
        </text>
      )}
    </>
  );
}
