import { range, ticks } from 'd3';
import type { ReactNode } from 'react';
import type { PlotAxis } from '../files/plots/plot';
import { brief, exact } from '../settings/format';
import { SvgMaths } from './Maths';
import type { Scale } from './scale';

export type Axis = PlotAxis;

export interface Plot {
  x: Scale;
  y: Scale;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

function ticksOf(axis: Axis, scale: Scale, pixelsEach: number): readonly number[] {
  const [from, to] = axis.domain.map(scale);
  const most = Math.max(2, Math.abs(to - from) / pixelsEach);
  if (axis.ticks && axis.tickNames) return axis.ticks;
  if (axis.ticks) return axis.ticks.filter((_, i, all) => i % Math.ceil(all.length / most / 2) === 0);
  if (axis.kind !== 'log')
    return ticks(axis.domain[0], axis.domain[1], most).filter(
      (tick) => axis.kind !== 'whole' || Number.isInteger(tick),
    );
  const [low, high] = axis.domain.map(Math.log10);
  return range(Math.floor(high + 1e-9), low - 1e-9, -Math.ceil((high - low) / most / 1.5)).map(
    (exponent) => 10 ** exponent,
  );
}

function tickLabel(axis: Axis, tick: number): ReactNode {
  if (axis.ticks && axis.tickNames) return axis.tickNames[axis.ticks.indexOf(tick)];
  if (axis.kind !== 'log' || axis.ticks || tick === 1) return exact(tick);
  return (
    <>
      10
      <tspan dy={-5} className="index">
        {brief(Math.log10(tick))}
      </tspan>
    </>
  );
}

export const LABEL_LINE = 14;
const CHARACTER = 6.4;

/** A label longer than its room breaks at its last comma, or else before its bracket. */
export function labelLines(label: string, room: number): string[] {
  const space = label.includes(', ') ? label.lastIndexOf(', ') + 1 : label.lastIndexOf(' (');
  const fits = CHARACTER * label.replaceAll(/[$_]/g, '').length <= room;
  return fits || space < 0 ? [label] : [label.slice(0, space), label.slice(space + 1)];
}

export function Axes({
  plot,
  xAxis,
  yAxis,
  yLines,
}: {
  plot: Plot;
  xAxis: Axis;
  yAxis: Axis;
  yLines: readonly string[];
}): ReactNode {
  const { x, y, left, right, top, bottom } = plot;
  const [xTicks, yTicks] = [ticksOf(xAxis, x, 52), ticksOf(yAxis, y, 38)];
  return (
    <g>
      {!yAxis.tickNames && (
        <path className="grid" d={yTicks.map((tick) => `M${left},${y(tick)}H${right}`).join('')} />
      )}
      <path
        className="axis"
        d={`M${left},${top}V${bottom}H${right}${xTicks.map((tick) => `M${x(tick)},${bottom}v4`).join('')}`}
      />
      {xTicks.map((tick) => (
        <text key={tick} className="quiet x-tick" x={x(tick)} y={bottom + 17} textAnchor="middle">
          {tickLabel(xAxis, tick)}
        </text>
      ))}
      {yTicks.map((tick) => (
        <text key={tick} className="quiet" x={left - 6} y={y(tick) + 4} textAnchor="end">
          {tickLabel(yAxis, tick)}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + 33} textAnchor="middle">
        <SvgMaths>{xAxis.label}</SvgMaths>
      </text>
      {yLines.map((line, i) => (
        <text
          key={i}
          transform={`translate(${13 + LABEL_LINE * i} ${(top + bottom) / 2}) rotate(-90)`}
          textAnchor="middle"
        >
          <SvgMaths>{line}</SvgMaths>
        </text>
      ))}
    </g>
  );
}
