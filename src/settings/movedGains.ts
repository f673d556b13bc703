import type { MovedGain } from '../model/signal/gains';
import { listOf, matching } from './field';

const GREATEST_PART = 99;

/** Gains that were dragged, as a link holds them: `0:1.2:-0.35`. */
export const movedGainsField = listOf(
  matching(/^\d{1,2}(:-?\d{1,2}(\.\d{1,3})?){2}$/, 'antenna:real:imaginary'),
);

export function readMovedGains(texts: readonly string[]): MovedGain[] {
  return texts.map((text) => {
    const [antenna, real, imaginary] = text.split(':').map(Number);
    return [antenna, real, imaginary];
  });
}

export function withMovedGain(texts: readonly string[], [antenna, ...parts]: MovedGain): string[] {
  const rounded = parts.map((part) =>
    Number(Math.max(-GREATEST_PART, Math.min(GREATEST_PART, part)).toFixed(2)),
  );
  return [...texts.filter((text) => Number(text.split(':')[0]) !== antenna), [antenna, ...rounded].join(':')];
}
