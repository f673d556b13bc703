import { range } from 'd3';
import type { ReactNode } from 'react';
import type { Signal } from '../model/schemes/design';
import { printSignal } from '../model/schemes/table';

interface Props {
  signal: Signal;
  txAntennas: number;
  /** The left end, and the middle of the row. */
  x: number;
  y: number;
  width: number;
}

/** QAM points in a few characters: where some antennas are off, each point names its antenna. */
export function briefSignal(signal: Signal, txAntennas: number): string {
  if (signal.antennas.length === txAntennas) return printSignal(signal, txAntennas);
  const terms = signal.antennas.map(
    (antenna, at) =>
      `${printSignal({ antennas: [0], points: signal.points?.slice(at, at + 1) }, 1)} on ${antenna}`,
  );
  return terms.join(', ') || 'all off';
}

export function antennasWidth(txAntennas: number, most: number, pitch = 12): number {
  return Math.min(most, txAntennas * pitch);
}

/** ○○●○●●○, with antenna 0 on the right. Many antennas become ticks on a strip; QAM points are written out. */
export function Antennas({ signal, txAntennas, x, y, width }: Props): ReactNode {
  if (signal.points) {
    return (
      <text className="bits small" x={x} y={y + 4}>
        {briefSignal(signal, txAntennas)}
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
