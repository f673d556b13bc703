import { range } from 'd3';
import type { ReactNode } from 'react';
import type { QamPoint, Signal } from '../model/schemes/design';
import { shorten, significant } from '../settings/format';

interface Props {
  signal: Signal;
  txAntennas: number;
  /** The left end, and the middle of the row. */
  x: number;
  y: number;
  width: number;
}

/** The width of a character where values are written out. */
const CHARACTER = 7;
const FEW = 4;
/** The characters of "−1−1j on 0, ". */
const NAMED_VALUE = 12;

function briefPoint([inPhase, quadrature]: QamPoint): string {
  const imaginary = quadrature === 0 ? '' : `${significant(quadrature)}j`;
  if (inPhase === 0) return imaginary || '0';
  return `${significant(inPhase)}${quadrature > 0 ? '+' : ''}${imaginary}`;
}

/** Complex values in a few characters: where many antennas are off, each value names its antenna. */
export function briefSignal({ antennas, points = [] }: Signal, txAntennas: number, room = Infinity): string {
  if (antennas.length === 0) return 'all off';
  if (txAntennas > Math.max(FEW, 2 * antennas.length)) {
    // The form follows from the room and not from the values, so that the rows of a list are alike.
    return room >= NAMED_VALUE * points.length - 2
      ? points.map((point, at) => `${briefPoint(point)} on ${antennas[at]}`).join(', ')
      : points.map((point, at) => `${antennas[at]}:${briefPoint(point)}`).join(' ');
  }
  const entries = range(txAntennas).map((antenna) => briefPoint(points[antennas.indexOf(antenna)] ?? [0, 0]));
  return entries.toReversed().join(' ');
}

/** The width at which all these signals' values are written out in full. */
export function valuesWidth(signals: readonly Signal[], txAntennas: number): number {
  return CHARACTER * Math.max(...signals.map((signal) => briefSignal(signal, txAntennas).length));
}

export function antennasWidth(txAntennas: number, most: number, pitch = 12): number {
  return Math.min(most, txAntennas * pitch);
}

/** ○○●○●●○, with antenna 0 on the right. Many antennas become ticks on a strip; QAM points are written out. */
export function Antennas({ signal, txAntennas, x, y, width }: Props): ReactNode {
  if (signal.points) {
    const room = Math.floor(width / CHARACTER);
    return (
      <text className="bits small" x={x} y={y + 4}>
        {shorten(briefSignal(signal, txAntennas, room), room)}
      </text>
    );
  }
  const pitch = width / txAntennas;
  const centre = (antenna: number): number => x + width - (antenna + 0.5) * pitch;
  if (pitch < 6) {
    return (
      <>
        <rect className="strip" x={x} y={y - 5} width={width} height={10} rx={2} />
        <path
          className="lit"
          d={signal.antennas.map((antenna) => `M${centre(antenna) - 1},${y - 5}h2v10h-2z`).join('')}
        />
      </>
    );
  }
  const r = pitch * 0.35;
  const dots = (antennas: readonly number[]): string =>
    antennas
      .map((antenna) => `M${centre(antenna) - r},${y}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`)
      .join('');
  return (
    <>
      <path
        className="unlit"
        d={dots(range(txAntennas).filter((antenna) => !signal.antennas.includes(antenna)))}
      />
      <path className="lit" d={dots(signal.antennas)} />
    </>
  );
}
