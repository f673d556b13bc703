import type { DesignSpec } from './design';
import { solveShaping } from './solveShaping';

/** The target m: as given, or the rate that the power limit allows. Throws `Infeasible`. */
export function targetRate(spec: DesignSpec): number {
  return 'rate' in spec.goal ? spec.goal.rate : solveShaping(spec).optimum.rate;
}

/** A rate rounded up, for a scheme that carries whole bits. The slack absorbs a computed rate's rounding. */
export function wholeBits(rate: number): number {
  return Math.ceil(rate - 1e-9);
}
