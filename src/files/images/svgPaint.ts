import { color } from 'd3';

/**
 * A computed CSS paint and its opacity, in the terms of SVG 1.1. That has no alpha inside a colour, and editors
 * such as Inkscape paint black what they cannot read.
 */
export function svgPaint(paint: string, opacity: number): { paint: string; opacity: number } {
  const colour = color(paint);
  if (!colour) return { paint: paint.replace(/^url\("(.*)"\)/, 'url($1)'), opacity };
  return colour.opacity === 0
    ? { paint: 'none', opacity }
    : { paint: colour.formatHex(), opacity: opacity * colour.opacity };
}
