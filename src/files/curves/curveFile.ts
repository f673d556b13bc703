import type { Metric } from '../../model/statistics/estimate';

export interface CurveFile {
  /** Points are sorted by x. */
  curves: { name: string; points: [number, number][] }[];
  notes: string[];
  /** From the header and titles; null where the file does not say. */
  guess: { x: 'ebn0' | 'snr' | null; noise: 'paper' | 'textbook' | null; metric: Metric | null };
}

/** The message is for the user: the line, the cause and the fix. */
export class UnreadableFile extends Error {
  override readonly name = 'UnreadableFile';
}
