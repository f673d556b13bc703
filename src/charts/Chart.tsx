import { least, pointer } from 'd3';
import { use, useId, useState, type ReactNode } from 'react';
import { Axes, LABEL_LINE, labelLines, scaleOf, type Plot } from './Axes';
import { Printing, type PlotContent } from './drawing';
import { Figure } from './Figure';
import { layOutLegend } from './layOutLegend';
import { Legend } from './Legend';
import { widthOf } from './legendNames';
import { PlotArea } from './marks';
import type { Pixel, Size } from './size';

/** A place in data coordinates that has something to say when pointed at. */
export interface Hotspot {
  x: number;
  y: number;
  lines: () => string[];
  onClick?: () => void;
}

interface Props extends PlotContent {
  label: string;
  hotspots?: readonly Hotspot[];
  /** The marks, which are clipped to the plot. */
  children: (plot: Plot) => ReactNode;
  /** Handles and labels, which are not. */
  above?: (plot: Plot) => ReactNode;
}

/** Lets a marker on the edge of the plot show whole. */
const BLEED = 6;
const REACH = 18;

/** The frame of every plot: axes, legend, tooltip and export. */
export function Chart(props: Props): ReactNode {
  return (
    <Figure label={props.label} plot={props}>
      {(size) => <Frame {...props} size={size} />}
    </Figure>
  );
}

function Frame({
  size,
  x: xAxis,
  y: yAxis,
  legend = [],
  hotspots = [],
  children,
  above,
}: Props & { size: Size }): ReactNode {
  const clip = useId().replaceAll(/\W/g, '');
  const [at, setAt] = useState<Pixel | null>(null);
  // An export sets its own legend, below the plot.
  const layout = layOutLegend(use(Printing) ? [] : legend, size);
  const top = 12;
  const bottom = Math.max(top + 20, size.height - layout.bottom - 39);
  const yLines = labelLines(yAxis.label, top + bottom);
  const names = yAxis.tickNames?.map((name) => widthOf({ name }) + 12);
  const left = names
    ? Math.max(12, ...names)
    : (yAxis.kind === 'log' ? 58 : 48) + LABEL_LINE * (yLines.length - 1);
  const right = Math.max(left + 20, size.width - layout.right - 12);
  const plot = { x: scaleOf(xAxis, left, right), y: scaleOf(yAxis, bottom, top), left, right, top, bottom };

  const pixelOf = (spot: Hotspot): Pixel => [plot.x(spot.x), plot.y(spot.y)];
  const spotNear = ([x, y]: Pixel): Hotspot | undefined => {
    const distance = (spot: Hotspot): number => Math.hypot(plot.x(spot.x) - x, plot.y(spot.y) - y);
    return least(
      hotspots.filter((spot) => distance(spot) < REACH),
      distance,
    );
  };
  const pointed = at && spotNear(at);

  return (
    <g
      style={{ cursor: pointed?.onClick && 'pointer' }}
      onPointerMove={(event) =>
        setAt(event.buttons === 0 ? pointer(event.nativeEvent, event.currentTarget) : null)
      }
      onPointerLeave={(event) => event.pointerType === 'mouse' && setAt(null)}
      onClick={(event) => {
        const place = pointer(event.nativeEvent, event.currentTarget);
        setAt(place);
        spotNear(place)?.onClick?.();
      }}
    >
      <rect width={size.width} height={size.height} fill="transparent" data-screen-only />
      <clipPath id={clip}>
        <rect
          x={left - BLEED}
          y={top - BLEED}
          width={right - left + 2 * BLEED}
          height={bottom - top + BLEED + 1}
        />
      </clipPath>
      <Axes plot={plot} xAxis={xAxis} yAxis={yAxis} yLines={yLines} />
      <g clipPath={`url(#${clip})`}>
        <PlotArea value={{ x: left, y: top, width: right - left, height: bottom - top }}>
          {children(plot)}
        </PlotArea>
      </g>
      {above?.(plot)}
      <Legend layout={layout} />
      {pointed && <Tooltip at={pixelOf(pointed)} lines={pointed.lines()} size={size} />}
    </g>
  );
}

function Tooltip({ at: [x, y], lines, size }: { at: Pixel; lines: string[]; size: Size }): ReactNode {
  const width = 16 + 6.7 * Math.max(...lines.map((line) => line.length));
  const height = 10 + 16 * lines.length;
  const left = Math.max(1, Math.min(size.width - width - 1, x - width / 2));
  const top = y - height - 12 > 0 ? y - height - 12 : y + 12;
  return (
    <g className="tooltip" role="tooltip">
      <circle cx={x} cy={y} r={7} />
      <rect x={left} y={top} width={width} height={height} rx={5} />
      {lines.map((line, i) => (
        <text key={i} x={left + 8} y={top + 17 + 16 * i} className={i === 0 ? 'strong' : undefined}>
          {line}
        </text>
      ))}
    </g>
  );
}
