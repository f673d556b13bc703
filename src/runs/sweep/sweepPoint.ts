import type { Settings } from '../../settings/settings';
import type { Measurement } from '../measures/measure';

export interface SweepPoint extends Measurement {
  x: number;
  /** The settings at this value. For a gap, a compared scheme may not have been matched. */
  settings: Settings;
  /** As achieved. Null where there is no design. */
  rate: number | null;
  power: number | null;
}
