/** In a figure's own units, which grow with the page's type. */
export interface Size {
  width: number;
  height: number;
}

export type Pixel = readonly [x: number, y: number];

export const pixelText = ([x, y]: Pixel): string => `${x.toFixed(1)},${y.toFixed(1)}`;
