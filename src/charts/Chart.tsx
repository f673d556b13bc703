import { least } from 'd3';
import { use, useId, useState, type ReactNode } from 'react';
import { isListed } from '../files/plots/plot';
import { Axes, LABEL_LINE, labelLines, type Plot } from './Axes';
import { Printing, switchedOn, type PlotContent, type Pointable, type Series } from './drawing';
import { Figure } from './Figure';
import { layOutLegend, type LegendEntry } from './layOutLegend';
import { Legend } from './Legend';
import { widthOf } from './legendNames';
import { PlotArea } from './marks';
import type { Box } from './placeLabels';
import { Marks } from './series/Marks';
import { placeSeries } from './series/place';
import { Tags } from './series/Tags';
import type { Pixel, Size } from './size';
import { pointerIn } from './pointerIn';
import { scaleOf } from './scale';

export interface Hotspot extends Pointable {
  x: number;
  height: number;
}

interface Props extends PlotContent {
  label: string;
  /** The rest is for the screen alone. These entries stand above and below the series in the legend. */
  legendHead?: LegendEntry;
  legendFoot?: readonly LegendEntry[];
  /** Earlier curves, which keep the plot from blinking. */
  traces?: readonly Series[];
  /** Places that can be pointed at, beside the points. */
  hotspots?: readonly Hotspot[];
  /** What can be dragged, and the room that it takes from tags. */
  handles?: (plot: Plot) => ReactNode;
  keptClear?: (plot: Plot) => Box[];
}

/** Lets a marker on the edge of the plot show whole. */
const BLEED = 6;
const REACH = 18;

/** Every plot: its axes, marks, legend and tooltip, all from its `series`. */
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
  series,
  legendHead,
  legendFoot = [],
  traces = [],
  hotspots = [],
  handles,
  keptClear,
}: Props & { size: Size }): ReactNode {
  const clip = useId().replaceAll(/\W/g, '');
  const [at, setAt] = useState<Pixel | null>(null);
  const legend = [...(legendHead ? [legendHead] : []), ...series.filter(isListed), ...legendFoot];
  // An export sets its own legend, below the plot.
  const layout = layOutLegend(use(Printing) ? [] : legend, size);
  const top = 12;
  const bottom = Math.max(top + 20, size.height - layout.bottom - 39);
  const yLines = labelLines(yAxis.label, top + bottom);
  const names = yAxis.tickNames?.map((name) => widthOf({ name }) + 12);
  const left = names
    ? Math.max(12, ...names) + (yAxis.label ? 2 * LABEL_LINE : 0)
    : (yAxis.kind === 'log' ? 58 : 48) + LABEL_LINE * (yLines.length - 1);
  const right = Math.max(left + 20, size.width - layout.right - 12);
  const plot = { x: scaleOf(xAxis, left, right), y: scaleOf(yAxis, bottom, top), left, right, top, bottom };

  const placed = placeSeries(switchedOn(series), yAxis);
  const pixelOf = ({ x, height }: Hotspot): Pixel => [plot.x(x), plot.y(height)];
  const spotNear = ([x, y]: Pixel): Hotspot | undefined => {
    const distance = (spot: Hotspot): number => {
      const [across, down] = pixelOf(spot);
      const isInSight = across >= left - 1 && across <= right + 1 && down >= top - 1 && down <= bottom + 1;
      return spot.lines && isInSight ? Math.hypot(across - x, down - y) : Infinity;
    };
    const nearest = least([...placed.flatMap(({ points }) => points), ...hotspots], distance);
    return nearest && distance(nearest) < REACH ? nearest : undefined;
  };
  const pointed = at && spotNear(at);

  return (
    <g
      style={{ cursor: pointed?.onClick && 'pointer' }}
      onPointerMove={(event) =>
        setAt(event.buttons === 0 ? pointerIn(event.nativeEvent, event.currentTarget) : null)
      }
      onPointerLeave={(event) => event.pointerType === 'mouse' && setAt(null)}
      onClick={(event) => {
        const place = pointerIn(event.nativeEvent, event.currentTarget);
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
          <g opacity={0.25} data-screen-only>
            <Marks series={placeSeries(traces, yAxis)} plot={plot} />
          </g>
          <Marks series={placed} plot={plot} />
          <Tags series={placed} plot={plot} keptClear={keptClear?.(plot) ?? []} />
        </PlotArea>
      </g>
      {handles?.(plot)}
      <Legend layout={layout} />
      {pointed?.lines && <Tooltip at={pixelOf(pointed)} lines={pointed.lines()} size={size} />}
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
