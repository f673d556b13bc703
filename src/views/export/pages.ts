/** A size to export at. Lengths are in inches, but for those in the figure's own units. */
export interface Page {
  name: string;
  width: number;
  /** The width in units, which sets the size of the type. */
  units: number;
  /** In units: a plot without its legend, and any other figure. */
  plotHeight: number;
  figureHeight: number;
  /** In units, for a page of fixed shape, which the figure fills. */
  height?: number;
  pixelsPerInch: number;
  /** A slide takes the screen's theme, and paper is white. */
  isPaper: boolean;
  /** The picture's width and the axes' height in pgfplots. */
  tex: { width: number; height: number };
}

/** The columns are the IEEE's. In TeX a slide is Beamer's, which is far smaller and is shown enlarged. */
export const PAGES = {
  column: {
    name: 'One column',
    width: 3.5,
    units: 336,
    plotHeight: 250,
    figureHeight: 400,
    pixelsPerInch: 600,
    isPaper: true,
    tex: { width: 3.5, height: 2.1 },
  },
  wide: {
    name: 'Two columns',
    width: 7.16,
    units: 687,
    plotHeight: 320,
    figureHeight: 360,
    pixelsPerInch: 600,
    isPaper: true,
    tex: { width: 7.16, height: 2.8 },
  },
  slide: {
    name: 'Slide',
    width: 13.333,
    units: 720,
    plotHeight: 200,
    figureHeight: 200,
    height: 405,
    pixelsPerInch: 288,
    isPaper: false,
    tex: { width: 5.5, height: 1.9 },
  },
} satisfies Record<string, Page>;

export interface PrintChoices {
  page: Page;
  hasCaption: boolean;
  isGrey: boolean;
}
