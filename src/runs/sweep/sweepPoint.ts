import type { Estimate } from '../../model/statistics/estimate';
import type { Settings } from '../../settings/settings';

export interface Measurement {
  /** Null for a gap. An error rate with no error seen has no value, only its upper bound. */
  result: Estimate | null;
  /** Why there is no value. */
  note: string | null;
  /** Whether more work could change it. */
  isRough: boolean;
}

export interface SweepPoint extends Measurement {
  x: number;
  /** The settings at this value. For a gap, a compared scheme may not have been matched. */
  settings: Settings;
  /** As achieved. Null where there is no design. */
  rate: number | null;
  power: number | null;
}
