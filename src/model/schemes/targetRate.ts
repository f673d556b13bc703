import { mappings } from '../shaping/mappings';
import type { DesignSpec } from './design';
import { solveShaping, targetOf } from './solveShaping';

/** The target m: as given, or the rate that the power limit allows. Throws `Infeasible`. */
export function targetRate(spec: DesignSpec): number {
  if ('rate' in spec.goal) return spec.goal.rate;
  const { spectrum, optimum } = solveShaping(spec);
  return targetOf(spec, optimum, () => mappings[spec.mapping](spectrum, optimum, spec.goal));
}

/** A rate rounded up, for a scheme that carries whole bits. The slack absorbs a computed rate's rounding. */
export function wholeBits(rate: number): number {
  return Math.ceil(rate - 1e-9);
}
