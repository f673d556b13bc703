import type { SchemeKey } from '../../model/schemes/schemes';
import type { Estimate } from '../../model/statistics/estimate';
import type { SupplyEnergy } from '../../model/supply/joules';
import type { Display } from '../../settings/display';
import type { HardwareKeys } from '../../settings/hardwareKeys';
import type { Settings } from '../../settings/settings';
import type { WorkContext } from '../workContext';
import type { Goal } from '../goal';

/** What is asked of one design. */
export type MeasureInputs = Pick<Display, 'metric' | 'decoding' | 'sweep-ebn0'> &
  HardwareKeys & {
    goal: Goal;
    /** All the Eb/N0 at which the same design is asked about. */
    ebN0s: readonly number[];
  };

export interface Measurement {
  /** Null for a gap. An error rate with no error seen has no value, only its upper bound. */
  result: Estimate | null;
  /** Why there is no value. */
  note: string | null;
  /** Whether more work could change it. */
  isRough: boolean;
  /** What a value in joules is made of. */
  parts?: SupplyEnergy | null;
  /** Shannon's limit on the value, in its unit. Null on a channel where it does not hold. */
  shannon?: number | null;
}

/** The keys that a measure may read, beside a design's settings. */
export type Input = 'metric' | 'level' | 'sweep-ebn0' | 'throughput' | 'decoding' | 'hardware';

/** What a measure's words depend on. `isIdeal` holds where a throughput is given or varies. */
export type Context = Pick<Display, 'vary' | 'metric' | 'level' | 'throughput' | 'decoding' | 'sweep-ebn0'> &
  HardwareKeys &
  Pick<Settings, 'energy'> & { isIdeal: boolean };

/** All that the page, the command and the library know of a measure. */
export interface MeasureDefinition {
  /** `$…$` holds symbols, here and in the other words. */
  name: string;
  reads: (isIdeal: boolean) => readonly Input[];
  /** Throws a `Refusal` for a design that cannot be measured. */
  compute: (context: WorkContext, settings: Settings, inputs: MeasureInputs) => Promise<Measurement>;
  /** The fields that each of its points has beside the result. */
  extras?: (isIdeal: boolean) => readonly ('parts' | 'shannon')[];
  /** Why it cannot be asked like this, if so. */
  problem?: (context: Context) => string | null;
  /** Given where a curve can be told as its gap to another. `of` is 0 for equal values. */
  gap?: { unit: string; of: (value: number, reference: number) => number };
  /** Null for an exact value, in which no design leads. */
  better: 'less' | 'more' | null;
  /** False for a scheme whose value would say nothing beside the others'. */
  compares?: (scheme: SchemeKey) => boolean;
  /** `decades` is always a log scale, and `fromZero` turns into one where the values lie far apart. */
  scale: 'linear' | 'fromZero' | 'decades';
  /** An SI unit, whose prefix follows the size of the values. */
  prefixedUnit?: string;
  /** The unit of its reciprocal, where a table gives that too. */
  reciprocalUnit?: string;
  axisLabel: (context: Context, noise: Settings['noise']) => string;
  /** A value for the page, with its unit, and for a terminal. `more` asks for further digits. */
  write: (value: number, more?: number) => string;
  print: (value: number, more?: number) => string;
  /** How a sentence on a curve opens, and its verb. */
  words: (context: Context) => [opening: string, verb: string];
  /** What a figure of it rests on, in sentences. */
  explain: (context: Context, noise: Settings['noise'], measured: readonly Settings[]) => (string | false)[];
}

export function noResult(note: string, isRough = false): Measurement {
  return { result: null, note, isRough };
}
