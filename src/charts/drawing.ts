import { createContext, type ReactNode } from 'react';
import type { PlotPoint, PlotSeries } from '../files/plots/plot';
import type { Axis } from './Axes';
import type { LegendEntry } from './layOutLegend';
import type { Look } from './looks';
import type { Size } from './size';

/** What a place says when it is pointed at, and what a click on it does. */
export interface Pointable {
  lines?: () => string[];
  onClick?: () => void;
}

export type Point = PlotPoint & Pointable;

/** One that is off has no marks, and stays in the screen's legend to be switched on again. */
export type Series = PlotSeries<Look, Point> & Pick<LegendEntry, 'detail' | 'figure' | 'isOff' | 'onToggle'>;

/** The one description of a plot. The screen, each export and the table all draw on it. */
export interface PlotContent {
  x: Axis;
  y: Axis;
  /** In the legend's order. An earlier one is drawn over a later one. */
  series: readonly Series[];
}

export const switchedOn = (series: readonly Series[]): Series[] => series.filter(({ isOff }) => !isOff);

/** All that an export needs to draw a figure anew. */
export interface Drawing {
  /** For a figure whose height follows from its width. */
  heightFor?: (width: number) => number;
  plot?: PlotContent;
  children: (size: Size) => ReactNode;
}

/** The latest drawing of each figure on the page, by the element that holds it. */
export const drawings = new WeakMap<Element, Drawing>();

/** Set while a figure is drawn for export. It gives each curve a look that needs no colour to tell it apart. */
export const Printing = createContext<((look: Look) => Look) | null>(null);

/** Set where an exported error plot keeps its level, as in a handout. */
export const PrintsLevel = createContext(false);
