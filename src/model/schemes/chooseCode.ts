import { candidateCodes } from '../codes/candidateCodes';
import type { Code } from '../codes/code';
import { paperCode } from '../codes/lexicode';
import { Infeasible } from '../infeasible';
import type { DesignSpec } from './design';

/** Builds on each code the spec allows and keeps the least costly. If all fail, it throws the error of the code that reaches the greatest rate. */
export function chooseCode<T>(spec: DesignSpec, build: (code: Code) => T, cost: (built: T) => number): T {
  const { txAntennas, minDistance } = spec;
  const codes =
    spec.code === 'best' ? candidateCodes(txAntennas, minDistance) : [paperCode(txAntennas, minDistance)];
  const built: T[] = [];
  const misses: Infeasible[] = [];
  for (const code of codes) {
    try {
      built.push(build(code));
    } catch (error) {
      if (!(error instanceof Infeasible)) throw error;
      misses.push(error);
    }
  }
  if (built.length === 0)
    throw misses.reduce((a, b) => ((b.greatestRate ?? 0) > (a.greatestRate ?? 0) ? b : a));
  return built.reduce((best, next) => (cost(next) < cost(best) - 1e-12 ? next : best));
}
