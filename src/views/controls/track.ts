export interface Track {
  min: number;
  max: number;
  step?: number;
  /** Gives the low values more of the track: a place on it follows log(value − min + knee). */
  knee?: number;
}

/** From one value to another, both included. */
export type Span = readonly [from: number, to: number];

const clamp = (share: number): number => Math.min(1, Math.max(0, share));

/** Where a value lies along a track, from 0 to 1. */
export function shareOf({ min, max, knee }: Track, value: number): number {
  const above = Math.max(0, value - min);
  if (max === min) return 0;
  return clamp(knee ? Math.log1p(above / knee) / Math.log1p((max - min) / knee) : above / (max - min));
}

/** The step nearest to a place on a track. */
export function valueAt({ min, max, step = 1, knee }: Track, share: number): number {
  const above = knee
    ? knee * Math.expm1(clamp(share) * Math.log1p((max - min) / knee))
    : clamp(share) * (max - min);
  return Number((min + Math.round(above / step) * step).toFixed(9));
}

/** Ascending whole numbers, with each run of neighbours as one span that reaches halfway to the next number. */
export function spansOf(values: readonly number[]): Span[] {
  const starts = values.filter((value) => !values.includes(value - 1));
  const ends = values.filter((value) => !values.includes(value + 1));
  return starts.map((start, i) => [start - 0.5, ends[i] + 0.5]);
}
