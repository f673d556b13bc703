import { createContext, type ReactNode } from 'react';
import type { PlotSeries } from '../files/plots/plot';
import type { Axis } from './Axes';
import type { LegendEntry } from './layOutLegend';
import type { Look } from './looks';
import type { Size } from './size';

export type Series = PlotSeries<Look>;

export interface PlotContent {
  x: Axis;
  y: Axis;
  legend?: readonly LegendEntry[];
  /** What is plotted, in the units of the axes, for CSV and pgfplots. */
  series: () => readonly Series[];
}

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
