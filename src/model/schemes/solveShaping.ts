import { sizeOf, upToWeight, type Code, type Spectrum } from '../codes/code';
import { Infeasible } from '../infeasible';
import type { Constraint } from '../shaping/constraint';
import { greatestPrefixRate, leastPowerLengths } from '../shaping/guaranteed';
import type { Mapping } from '../shaping/mappings';
import {
  optimumForPower,
  optimumForRate,
  requireTwoWords,
  tooFewSymbols,
  type Optimum,
} from '../shaping/optimum';
import { achievedPower, achievedRate, assignLengths } from '../shaping/symbolGroups';
import { chooseCode } from './chooseCode';
import type { DesignSpec } from './design';

/** The optimum that meets a spec's goal on some classes of symbols. */
export function optimumFor(spectrum: Spectrum, { goal, mapping }: DesignSpec): Optimum {
  requireTwoWords(spectrum);
  // The mapping's reach is checked here, so that the best code is the best of those that it can use.
  if (mapping === 'guaranteed') requirePrefixCode(spectrum, goal);
  return 'power' in goal ? optimumForPower(spectrum, goal.power) : optimumForRate(spectrum, goal.rate);
}

function requirePrefixCode(spectrum: Spectrum, goal: Constraint): void {
  const reach = greatestPrefixRate(sizeOf(spectrum));
  if ('rate' in goal && goal.rate > reach)
    throw tooFewSymbols(sizeOf(spectrum), reach, ' with a prefix code');
  const least = achievedPower(assignLengths(spectrum, leastPowerLengths(spectrum)));
  if ('power' in goal && goal.power < least)
    throw new Infeasible(`the lightest symbols already need power ${least}`);
}

/** The target m. Under a power limit it is what the guaranteed mapping achieves, and for the others what the optimum does. */
export function targetOf({ goal, mapping }: DesignSpec, optimum: Optimum, map: () => Mapping): number {
  if ('rate' in goal) return goal.rate;
  return mapping === 'guaranteed' ? achievedRate(map().lengths) : optimum.rate;
}

/** EE-HSSK's design problem solved, before any bits are mapped. */
export function solveShaping(spec: DesignSpec): { code: Code; spectrum: Spectrum; optimum: Optimum } {
  return chooseCode(
    spec,
    (code) => {
      const spectrum = upToWeight(code.spectrum, spec.rfChains);
      return { code, spectrum, optimum: optimumFor(spectrum, spec) };
    },
    ({ optimum }) => ('power' in spec.goal ? -optimum.rate : optimum.power),
  );
}
