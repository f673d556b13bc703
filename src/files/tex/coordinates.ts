import type { PlotAxis } from '../plots/plot';

export interface Axes {
  x: PlotAxis;
  y: PlotAxis;
  /** In inches. */
  width: number;
  height: number;
}

export const pair = (x: number, y: number): string => `${formatNumber(x)},${formatNumber(y)}`;
export const at = (x: number, y: number): string => `(axis cs:${pair(x, y)})`;

export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}
