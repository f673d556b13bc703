import {
  line,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3';
import { createContext, use, type ReactNode } from 'react';
import { clipLine } from './clipLine';
import { Printing } from './drawing';
import { colourOf, type Look, type Shape } from './looks';
import type { Box } from './placeLabels';
import type { Pixel } from './size';

const OUTLINES: Record<Shape, string | null> = {
  circle: symbol(symbolCircle, 34)(),
  square: symbol(symbolSquare, 32)(),
  triangle: symbol(symbolTriangle, 28)(),
  diamond: symbol(symbolDiamond, 28)(),
  star: symbol(symbolStar, 30)(),
  cross: symbol(symbolCross, 34)(),
  wye: symbol(symbolWye, 36)(),
  hourglass: 'M-3.4,-3.8H3.4L0.9,0L3.4,3.8H-3.4L-0.9,0Z',
};

const useLook = (look: Look): Look => use(Printing)?.(look) ?? look;

export function Marker({
  at: [x, y],
  look: given,
  scale = given.isLarge ? 1.6 : 1,
}: {
  at: Pixel;
  look: Look;
  scale?: number;
}): ReactNode {
  const look = useLook(given);
  if (!look.shape) return null;
  const colour = colourOf(look);
  return (
    <path
      d={OUTLINES[look.shape] ?? ''}
      transform={`translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${scale})`}
      stroke={colour}
      strokeWidth={1.3}
      fill={look.hollow ? 'var(--surface)' : colour}
    />
  );
}

/** "No more than this": a bar with an arrow down from it. */
export function UpperBound({ at: [x, y], look }: { at: Pixel; look: Look }): ReactNode {
  return (
    <path
      className="upper-bound"
      d={`M${x - 4},${y}h8M${x},${y}v10m-3,-4l3,4l3,-4`}
      fill="none"
      stroke={colourOf(look)}
      strokeWidth={1.5}
    />
  );
}

const throughPoints = line<Pixel>().digits(1);

/** The area within a plot's axes. Lines are cut to it, and not merely masked, so that an exported one ends there too. */
export const PlotArea = createContext<Box | null>(null);

function usePath(lines: readonly (readonly Pixel[])[]): string {
  const area = use(PlotArea);
  return (area ? lines.flatMap((each) => clipLine(each, area)) : lines)
    .map((each) => throughPoints(each))
    .join('');
}

/** Each interval as a bar between its two ends. */
export function Intervals({
  ends,
  look,
}: {
  ends: readonly (readonly [Pixel, Pixel])[];
  look: Look;
}): ReactNode {
  return <path d={usePath(ends)} stroke={colourOf(look)} strokeWidth={1.2} />;
}

export function Line({ through, look: given }: { through: readonly Pixel[]; look: Look }): ReactNode {
  const look = useLook(given);
  const path = usePath([through]);
  if (look.dash === null || through.length < 2) return null;
  return (
    <path
      d={path}
      fill="none"
      stroke={colourOf(look)}
      strokeWidth={look.width ?? 1.9}
      strokeDasharray={look.dash || undefined}
      strokeLinejoin="round"
    />
  );
}

const SAMPLE_LENGTH = 24;

/** A short piece of a curve, for a legend. */
export function Sample({ look }: { look: Look }): ReactNode {
  if (look.shade)
    return (
      <>
        <rect
          x={2}
          y={-6}
          width={SAMPLE_LENGTH - 4}
          height={12}
          rx={2}
          fill={colourOf(look)}
          fillOpacity={look.shade}
        />
        <Marker at={[SAMPLE_LENGTH / 2, 0]} look={look} />
      </>
    );
  return (
    <>
      <Line
        through={[
          [0, 0],
          [SAMPLE_LENGTH, 0],
        ]}
        look={look}
      />
      <Marker at={[SAMPLE_LENGTH / 2, 0]} look={look} />
    </>
  );
}
