import { max, ticks } from 'd3';
import type { ReactNode } from 'react';
import type { Design, QamPoint } from '../model/schemes/design';
import { printSignal } from '../model/schemes/table';
import { listSymbols } from '../model/signal/listedSymbols';
import { dyadic } from '../settings/format';
import { Axes, type Axis } from './Axes';
import { Figure } from './Figure';
import { colourOf, type Look } from './looks';
import { scaleOf } from './scale';

export const hasConstellation = (design: Design): boolean => !design.isOnOff && design.txAntennas === 1;

export interface Disc {
  symbol: number;
  at: QamPoint;
  /** In the units of the plane. */
  radius: number;
  length: number;
  name: string;
}

/** Each point as a disc whose area is its probability. They are as large as they can be without touching. */
export function discsOf(design: Design): Disc[] {
  const points = listSymbols(design, Infinity).map(({ symbol, signal, length }) => ({
    symbol,
    length,
    at: signal.points?.[0] ?? ([signal.antennas.length, 0] as const),
    radius: 2 ** (-length / 2),
    name: printSignal(signal, 1),
  }));
  let scale = points.length > 1 ? Infinity : 1;
  for (const [i, a] of points.entries())
    for (let j = 0; j < i; j++) {
      const b = points[j];
      const [across, up] = [a.at[0] - b.at[0], a.at[1] - b.at[1]];
      scale = Math.min(scale, Math.sqrt(across * across + up * up) / (a.radius + b.radius));
    }
  const extent = max(points, ({ at }) => Math.hypot(...at)) ?? 1;
  // Two points that nearly coincide may overlap, or all would vanish. A few far apart need not fill the plane.
  const least = extent / Math.max(24, 2 * Math.sqrt(points.length));
  const largest = Math.min(extent / 4, Math.max(least, 0.9 * scale * points[0].radius));
  return points.map((point) => ({ ...point, radius: (largest * point.radius) / points[0].radius }));
}

interface Props {
  discs: readonly Disc[];
  colour: Look['colour'];
  highlighted: bigint | null;
  onHighlight: (symbol: bigint | null) => void;
}

const [LEFT, TOP, BELOW, KEY_WIDTH, KEY_HEIGHT, KEY_TEXT] = [48, 6, 39, 96, 58, 40];
const MOST_IN_KEY = 5;
/** A point that is hardly ever sent still shows where it is. */
const LEAST_RADIUS = 0.7;
/** The key has room for this. */
const GREATEST_RADIUS = 18;

/** The I/Q plane, with both axes at one scale. */
export function Constellation({ discs, colour, highlighted, onHighlight }: Props): ReactNode {
  const farthest = max(discs, ({ at }) => Math.max(...at.map(Math.abs))) ?? 1;
  // The axes leave room for the largest disc of any rate, so that they hold still under the slider.
  const reach = Math.max(
    farthest + (max(discs, ({ radius }) => radius) ?? 0),
    Math.min(farthest + 1.4, farthest * 1.4),
  );

  const sizes = [...new Map(discs.map((disc) => [disc.length, disc.radius]))].slice(0, MOST_IN_KEY);
  const fill = colourOf({ colour });
  return (
    <Figure label="The constellation. Each point’s area is its probability.">
      {({ width, height }) => {
        const isKeyBelow = height > width;
        const [beside, below] = isKeyBelow ? [6, BELOW + KEY_HEIGHT] : [KEY_WIDTH, BELOW];
        const side = Math.max(20, Math.min(width - LEFT - beside, height - TOP - below));
        const marks = ticks(-reach, reach, Math.min(4, Math.max(2, side / 60)));
        const [inPhase, quadrature] = ['In-phase', 'Quadrature'].map((label): Axis => ({
          label,
          domain: [-reach, reach],
          ticks: marks,
        }));
        const [left, right, top, bottom] = [LEFT, LEFT + side, TOP, TOP + side];
        const [x, y] = [scaleOf(inPhase, left, right), scaleOf(quadrature, bottom, top)];
        const unit = Math.min(x(1) - x(0), GREATEST_RADIUS / sizes[0][1]);
        const pixels = (radius: number): number => Math.max(LEAST_RADIUS, unit * radius);
        const pitch = Math.max(17, 2 * pixels(sizes[0][1]) + 3);
        const [keyX, keyY] = isKeyBelow ? [4, bottom + BELOW + 2] : [right + 12, top];
        const [stepX, stepY] = isKeyBelow ? [pitch + KEY_TEXT, 0] : [0, pitch];
        const inKey = isKeyBelow ? right / stepX : (side + BELOW - 18) / stepY;
        return (
          <g
            transform={`translate(${(width - right - beside) / 2} ${(height - bottom - below) / 2})`}
            onPointerLeave={() => onHighlight(null)}
          >
            <Axes
              plot={{ x, y, left, right, top, bottom }}
              xAxis={inPhase}
              yAxis={quadrature}
              yLines={[quadrature.label]}
            />
            {discs.map(({ symbol, at, radius, length, name }) => (
              <circle
                key={name}
                className={BigInt(symbol) === highlighted ? 'disc on' : 'disc'}
                cx={x(at[0])}
                cy={y(at[1])}
                r={pixels(radius)}
                fill={fill}
                onPointerEnter={() => onHighlight(BigInt(symbol))}
              >
                <title>{`${name}, sent with probability ${dyadic(length)}`}</title>
              </circle>
            ))}
            <text className="quiet small" x={keyX} y={keyY + 9}>
              probability
            </text>
            {sizes.slice(0, Math.floor(inKey)).map(([length, radius], i) => (
              <g
                key={length}
                transform={`translate(${keyX + pitch / 2 + i * stepX} ${keyY + 16 + pitch / 2 + i * stepY})`}
              >
                <circle r={pixels(radius)} fill={fill} />
                <text className="small" x={pitch / 2 + 3} y={4}>
                  {dyadic(length)}
                </text>
              </g>
            ))}
          </g>
        );
      }}
    </Figure>
  );
}
