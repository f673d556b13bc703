import { color, gray, lab } from 'd3';

/**
 * A computed CSS paint and its opacity, in the terms of SVG 1.1. That has no alpha inside a colour, and editors
 * such as Inkscape paint black what they cannot read. A grey keeps the colour's lightness.
 */
export function svgPaint(paint: string, opacity: number, isGrey = false): { paint: string; opacity: number } {
  const colour = color(paint);
  if (!colour) return { paint: paint.replace(/^url\("(.*)"\)/, 'url($1)'), opacity };
  return colour.opacity === 0
    ? { paint: 'none', opacity }
    : { paint: (isGrey ? gray(lab(colour).l) : colour).formatHex(), opacity: opacity * colour.opacity };
}
