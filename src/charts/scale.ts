import type { PlotAxis } from '../files/plots/plot';

/** From a value to its place along an axis. */
export interface Scale {
  (value: number): number;
  invert: (place: number) => number;
}

/** d3's scales bring its colours with them, which would add 6 kB to the first load. */
export function scaleOf(
  { kind, domain }: Pick<PlotAxis, 'kind' | 'domain'>,
  from: number,
  to: number,
): Scale {
  const [straighten, bend] = kind === 'log' ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = [straighten(domain[0]), straighten(domain[1])];
  const shareOf = (value: number): number => (low === high ? 0.5 : (straighten(value) - low) / (high - low));
  return Object.assign((value: number) => from + (to - from) * shareOf(value), {
    invert: (place: number) => bend(low + ((high - low) * (place - from)) / (to - from)),
  });
}
