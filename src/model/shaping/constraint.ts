import type { RatePower } from './frontier';

/** What a code must keep to: at least a rate, or at most a power. */
export type Constraint = { rate: number } | { power: number };

export function meets({ rate, power }: RatePower, constraint: Constraint): boolean {
  return 'rate' in constraint ? rate >= constraint.rate : power <= constraint.power;
}

/** What the best code has least of, among those that meet the constraint. */
export function costOf({ rate, power }: RatePower, constraint: Constraint): number {
  return 'rate' in constraint ? power : 1 / rate;
}
