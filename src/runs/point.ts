import { payloadBits, type Conditions } from '../model/conditions';
import { crossing, type LevelReading } from '../model/statistics/crossing';
import { errorRates, type ErrorRates, type Method, type Metric } from '../model/statistics/estimate';
import type { StopReason } from '../model/statistics/stopRule';
import type { Plan } from './plan';
import type { RunningTotal } from './chunkQueue';

export interface Point extends ErrorRates {
  ebn0: number;
  method: Method;
  /** Null while the point is rough: still being refined, or paused to save work. */
  stopped: StopReason | 'skipped' | 'interrupted' | null;
  /** Trials: frames, or coded blocks. */
  frames: number;
  symbols: number;
}

export interface BoundedPoint extends Point {
  /** On the SER. Null where it does not hold for the channel. */
  unionBound: number | null;
  /** Present where the bound comes from a sample of the pairs. */
  unionBoundIsEstimate?: true;
}

/** Whether more work would change a point. */
export function isUnfinished({ stopped }: Point): boolean {
  return stopped === null || stopped === 'interrupted';
}

/** Exact intervals are slow, and most points do not change between two reports. */
const summaries = new WeakMap<RunningTotal, Point>();

const UNKNOWN = { value: null, low: 0, high: 1 };

export function pointOf({ ebN0Db, method }: Plan, total: RunningTotal, conditions: Conditions): Point {
  const { sums, stopped } = total;
  const hasArq = conditions.codedFrames === null;
  const point = summaries.get(total) ?? {
    ebn0: ebN0Db,
    method,
    stopped,
    frames: sums.trials,
    symbols: sums.symbols,
    // The trials that did finish are the easy ones, so they would bias the rates of a hard point.
    ...(stopped === 'hard'
      ? { ser: UNKNOWN, fer: UNKNOWN, ferArq: hasArq ? UNKNOWN : null, ber: UNKNOWN }
      : errorRates(sums, method, { bits: payloadBits(conditions), hasArq })),
  };
  summaries.set(total, point);
  return point;
}

/** Above a point that saw no error, counting would see none either, so that point's upper bound is repeated. */
export function skippedPoint(ebn0: number, below: Point): Point {
  const bound = { value: null, low: 0, high: below.fer.high };
  const ser = below.ser.value === null ? bound : { ...bound, high: below.ser.high };
  return {
    ebn0,
    method: 'count',
    stopped: 'skipped',
    frames: 0,
    symbols: 0,
    ser,
    fer: bound,
    ferArq: below.ferArq && bound,
    ber: bound,
  };
}

/** Where the line through some points of a curve falls through `level`. */
export function crossingOf(points: readonly Point[], metric: Metric, level: number): LevelReading | null {
  return crossing(
    points.flatMap(({ ebn0, [metric]: rate }) => (rate ? [{ x: ebn0, ...rate }] : [])),
    level,
  );
}
