import { payloadBits, type Conditions } from '../model/conditions';
import { errorRates, type ErrorRates, type Method } from '../model/statistics/estimate';
import type { Plan } from './plan';
import type { RunningTotal } from './pointRun';

export interface Point extends ErrorRates {
  ebn0: number;
  method: Method;
  /** Null while the point is still being refined. */
  stopped: 'errors' | 'limit' | 'skipped' | null;
  /** Trials: frames, or coded blocks. */
  frames: number;
  symbols: number;
}

/** Exact intervals are slow, and most points do not change between two reports. */
const summaries = new WeakMap<RunningTotal, Point>();

export function pointOf({ ebN0Db, method }: Plan, prefix: RunningTotal, conditions: Conditions): Point {
  const { sums, stopped } = prefix;
  const point = summaries.get(prefix) ?? {
    ebn0: ebN0Db,
    method,
    stopped,
    frames: sums.trials,
    symbols: sums.symbols,
    ...errorRates(sums, method, { bits: payloadBits(conditions), hasArq: conditions.codedFrames === null }),
  };
  summaries.set(prefix, point);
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
